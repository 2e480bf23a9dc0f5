// Binary lifting: the table of ancestors, and the jumps of each query.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { list, plural } from "../../common/words.js";
import { fillOf } from "../../drawing/marks.js";
import { depthOf } from "../heavy/decomposition.js";
import { heading, sumsView } from "../panels.js";
import type { Lighting, Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { swatch } from "../tiles.js";
import {
  answerWords,
  askingWords,
  endTags,
  openingStep,
  type Query,
  queriesOf,
  wayBetween,
} from "./queries.js";
import { Tour, tourSteps } from "./tour.js";

type Jump = EventOf<"jump">;
type Entry = [level: number, vertex: number];

const lengthOf = (level: number): string => plural(2 ** level, "edge");

class Table {
  /** By level, then by vertex. */
  readonly levels: number[][] = [];

  constructor(readonly tour: Tour) {
    for (const { vertex, level, ancestor } of tour.stage.all("ancestor")) {
      this.levels[level] ??= [];
      this.levels[level][vertex] = ancestor;
    }
  }

  at(level: number, vertex: number): number {
    return this.levels[level]?.[vertex] as number;
  }

  /** The drawing over the table's first `height` rows, with some entries coloured. */
  scene(lighting: Lighting, used: readonly Entry[], height = this.levels.length): Scene {
    const { stage } = this.tour;
    const rows = this.levels.slice(0, height).map((ancestors, level) => [
      `${2 ** level}\u00a0up`,
      ...ancestors.map((ancestor, vertex) => {
        const inUse = used.some((entry) => entry[0] === level && entry[1] === vertex);
        return inUse ? swatch(stage.name(ancestor), fillOf(0)) : stage.name(ancestor);
      }),
    ]);
    const columns = ["vertex", ...stage.plain.vertices.map(({ label }) => label)];
    return {
      ...this.tour.scene(stage.light(lighting)),
      below: html`${heading("Table of ancestors", "coloured: in use")}${sumsView("Table of ancestors", { columns, rows })}`,
    };
  }
}

/** The first two rows get a step each, and the rest share one. */
function tableSteps(table: Table): Step[] {
  const { stage } = table.tour;
  const vertices = [...stage.plain.vertices.keys()];
  const deepest = vertices.reduce((a, b) => (depthOf(stage, b) > depthOf(stage, a) ? b : a));
  const last = table.levels.length - 1;
  const doubling = (level: number): Step => {
    const [halfway, end] = [table.at(level - 1, deepest), table.at(level, deepest)];
    const lighting = { vertices: wayBetween(stage, deepest, end), named: [deepest, halfway, end] };
    const used: Entry[] = [
      [level - 1, deepest],
      [level - 1, halfway],
      [level, deepest],
    ];
    const enough =
      level === last
        ? ` No vertex is ${lengthOf(level + 1)} below the root, so no more rows are needed.`
        : "";
    return {
      caption: `${level > 1 ? "Each further row is made in the same way. " : ""}A jump of ${lengthOf(level)} is two jumps of ${2 ** (level - 1)}, which the row before gives: from ${stage.name(deepest)} to ${stage.name(halfway)}, and from there to ${stage.name(end)}.${enough}`,
      code: ["fill_ancestor_table: for (int k = 1"],
      scene: () => table.scene(lighting, used, level + 1),
    };
  };
  const parents: Step = {
    caption: `Binary lifting keeps a table of jumps up the tree. The first row is for 1 edge, so it holds the parents: ${stage.name(deepest)} jumps to ${stage.name(table.at(0, deepest))}. A jump that would pass the root stops at the root.`,
    code: ["fill_ancestor_table: ancestor[0][v]"],
    scene: () => table.scene({ vertices: [deepest, table.at(0, deepest)] }, [[0, deepest]], 1),
  };
  return [parents, ...[...new Set([1, last])].filter((level) => 1 <= level && level <= last).map(doubling)];
}

/** Each jump that is taken stands alone. Refused jumps that follow each other stand together. */
function runsOf(jumps: readonly Jump[]): Jump[][] {
  const runs: Jump[][] = [];
  for (const [i, jump] of jumps.entries())
    if (jump.taken || jumps[i - 1]?.taken !== false) runs.push([jump]);
    else runs.at(-1)?.push(jump);
  return runs;
}

function jumpStep(table: Table, { query, u }: Query, run: readonly Jump[]): Step {
  const { tour } = table;
  const { stage } = tour;
  const { from, level, to, taken } = run.at(-1) as Jump;
  const landings = run.map((jump) => jump.to);
  const times = `Its times ${tour.interval(to)} ${taken ? "do not " : ""}enclose u’s ${tour.interval(u)}`;
  const tried =
    run.length > 1
      ? `Jumps of ${list(run.map((jump) => `${2 ** jump.level}`))} edges from ${stage.name(from)} land on ${list(landings.map((vertex) => stage.name(vertex)))}. Each of those is an ancestor of u`
      : `A jump of ${lengthOf(level)} from ${stage.name(from)} lands on ${stage.name(to)}. ${times}, so it is ${taken ? "not " : ""}an ancestor of u`;
  const lighting: Lighting = {
    vertices: wayBetween(stage, from, landings[0] as number),
    named: landings,
    tags: endTags(u, taken ? to : from),
  };
  return {
    caption: `${tried}: ${taken ? "it is still below the LCA, and v moves there" : "the LCA or something above it. So v stays"}.`,
    query,
    code: ["lowest_common_ancestor: int landing", "lowest_common_ancestor: if (!is_ancestor(landing"],
    scene: () =>
      table.scene(
        lighting,
        run.map((jump) => [jump.level, from]),
      ),
  };
}

function querySteps(table: Table, asked: Query): Step[] {
  const { tour } = table;
  const { stage } = tour;
  const { query, u, v, lca, nested } = asked;
  const outcome = nested
    ? `enclose v’s ${tour.interval(v)}, so u is an ancestor of v, and ${answerWords(stage, asked)}`
    : `do not enclose v’s ${tour.interval(v)}, so the LCA is above both. Jumps from v are tried, longest first.`;
  const opening: Step = {
    caption: `${askingWords(stage, asked)} The times of u, ${tour.interval(u)}, ${outcome}`,
    query,
    code: ["lowest_common_ancestor: if (time_in[u]", "lowest_common_ancestor: if (is_ancestor(u, v))"],
    scene: () => ({
      ...tour.scene(
        stage.light({ vertices: nested ? wayBetween(stage, v, u) : [], named: [u, v], tags: endTags(u, v) }),
      ),
      below: tour.view(tour.timesOf(u)),
    }),
  };
  if (nested) return [opening];
  const jumps = asked.events.filter((event) => event.kind === "jump");
  const end = jumps.findLast(({ taken }) => taken)?.to ?? v;
  const lighting: Lighting = {
    vertices: [...wayBetween(stage, u, lca), end],
    named: [lca],
    tags: [...endTags(u, end), [lca, "LCA"]],
  };
  const closing: Step = {
    caption: `Every length has been tried, so v = ${stage.name(end)} is as high as it can be without being an ancestor of u. Its parent is the LCA: ${answerWords(stage, asked)}`,
    query,
    code: ["lowest_common_ancestor: return parent[v]"],
    scene: () => table.scene(lighting, [[0, end]]),
  };
  return [opening, ...runsOf(jumps).map((run) => jumpStep(table, asked, run)), closing];
}

export function tellLifting(stage: Stage): Step[] {
  const table = new Table(new Tour(stage));
  const queries = queriesOf(stage).flatMap((query) => querySteps(table, query));
  return [openingStep(stage), ...tourSteps(table.tour), ...tableSteps(table), ...queries];
}
