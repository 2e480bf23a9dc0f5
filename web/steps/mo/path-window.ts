// Mo's algorithm on paths, with a path window whose two ends move through the tree.
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { pathBetween } from "../../common/graph.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { ordersOf, ordersView, tellOrder } from "./orders.js";
import { changesAfter, Script, turnsOf } from "./script.js";
import type { Change } from "./statistic.js";

type Path = EventOf<"path">;
export type Ends = Pick<Path, "u" | "v">;

/** One end, v if `back`, passes some vertices that all join the set or all leave it. */
interface Leg {
  back: boolean;
  /** In the order that the end passes them. */
  vertices: number[];
  changes: Change[];
}

/** The trace goes by segments of heavy paths, which mean nothing to the reader, so they are joined. */
function legsOf(events: readonly (TraceEvent | Change)[]): Leg[] {
  const legs: Leg[] = [];
  for (const [at, event] of events.entries()) {
    if (event.kind !== "run") continue;
    const changes = changesAfter(events, at);
    const vertices = changes.map(({ vertex }) => vertex);
    if (event.upward) vertices.reverse();
    const last = legs.at(-1);
    if (last?.back === event.back && last.changes[0]?.enters === changes[0]?.enters) {
      last.vertices.push(...vertices);
      last.changes.push(...changes);
    } else legs.push({ back: event.back, vertices, changes });
  }
  return legs;
}

/** Gives the ends after it. */
function tellLeg(script: Script, ends: Ends, { back, vertices, changes }: Leg): Ends {
  const { stage } = script;
  const { enters } = changes[0] as Change;
  const [mover, rester] = back ? (["v", "u"] as const) : (["u", "v"] as const);
  const starts = script.vertices.length === 0;
  const last = vertices.at(-1) as number;
  const to = enters ? last : (pathBetween(stage.testCase, last, ends[rester]).vertices[1] as number);
  const after = { ...ends, [mover]: to };

  for (const change of changes) script.apply(change);
  const one = changes.length === 1;
  const deed = starts
    ? `Both ends start at vertex ${stage.name(to)}, which joins the set`
    : `End ${mover} moves from ${stage.name(ends[mover])} to ${stage.name(to)}, ${enters ? "away from" : "towards"} ${rester}, so ${stage.names(vertices)} ${enters ? "join" : "leave"}${one ? "s" : ""} the set`;
  const outcome = one
    ? `: ${script.statistic.effect(changes[0] as Change)}`
    : `, which gives ${script.reading}`;
  script.tags = [
    [after.u, "u"],
    [after.v, "v"],
  ];
  script.say(`${deed}${outcome}.`, {
    focus: vertices,
    tags: vertices.map((vertex) => [vertex, enters ? "+" : "−"]),
  });
  return after;
}

export const ENDS_WORDS =
  "The set is always the vertices on the path between two ends, u and v. An end walks through the tree itself, and each edge that it crosses is one move, which adds or removes one vertex.";

/** Takes the ends to those of a path, and gives them. `when` is more words about the query. */
export function tellWalk(
  script: Script,
  before: Ends | undefined,
  path: Path,
  events: readonly (TraceEvent | Change)[],
  when = "",
): Ends {
  const [u, v] = [script.stage.name(path.u), script.stage.name(path.v)];
  const moving = before
    ? `End u must get to ${u}, and then v to ${v}`
    : `End u starts at ${u}, and v must get to ${v}`;
  const plan = before?.u === path.u && before.v === path.v ? "The ends are there already" : moving;
  script.say(`Query ${(script.query as number) + 1} is the path between ${u} and ${v}${when}. ${plan}.`, {
    tags: [...new Set([path.u, path.v])].map((vertex) => [vertex, "goal"]),
  });
  let ends = before ?? { u: path.u, v: path.u };
  // The very first vertex, a `run` and its change, is a leg to itself.
  const start = before ? 0 : events.findIndex(({ kind }) => kind === "run") + 2;
  for (const leg of [events.slice(0, start), events.slice(start)].flatMap(legsOf))
    ends = tellLeg(script, ends, leg);
  return ends;
}

export function tellPathWindow(stage: Stage): Step[] {
  const paths = stage.all("path").toSorted((a, b) => a.query - b.query);
  const distance = (a: number, b: number): number => pathBetween(stage.testCase, a, b).edges.length;
  const orders = ordersOf(stage, ["place of u", "place of v"], (from, to) => {
    const [start, { u, v }] = [paths[from ?? -1], paths[to] as Path];
    return start ? distance(start.u, u) + distance(start.v, v) : distance(u, v) + 1;
  });
  const script = new Script(stage, (held) => () => ({ beside: ordersView(orders, held.query) }));
  script.introduce("on a path");
  script.say(ENDS_WORDS);
  if (paths.length) {
    script.say(
      "A vertex’s place is the moment when a depth-first search enters it, so vertices with near places are near in the tree. Each query is a point in the plot: the places of its two ends. We may answer the queries in any order.",
    );
    tellOrder(script, orders, orders.sorted.side);
  }

  let ends: Ends | undefined;
  for (const { query, events, answer } of turnsOf(stage)) {
    const path = paths[query] as Path;
    script.query = query;
    ends = tellWalk(script, ends, path, events);
    script.answerPath(answer, path);
  }
  return script.steps;
}
