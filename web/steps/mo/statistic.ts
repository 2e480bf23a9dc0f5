// What each question counts in the set of vertices, in words and as a panel.
import { html } from "lit";
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { marksOf } from "../../drawing/marks.js";
import type { Stage } from "../stage.js";
import { type Tile, tilesView } from "../tiles.js";

const MOST_QUOTED = 5;

/** A score may be too large for a `number`. */
type Total = number | bigint;

export type Change = Omit<EventOf<"change">, "total"> & { total: Total };

/** The set at one step. */
export interface Held {
  vertices: readonly number[];
  /** The statistic, as the algorithm last recorded it. */
  total: Total;
  /** Those that this step is about. */
  focus: readonly number[];
  query: number | undefined;
}

export interface Statistic {
  /** Goes between "Each query asks" and "on a path". */
  asks: string;
  /** Sentences that define the terms in `asks`, if it has any. */
  definition?: string;
  /** Whether a vertex stands for the edge above it. */
  onEdges?: boolean;
  /** A clause on what one change did. */
  effect(change: Change): string;
  /** The set's value as a noun phrase, such as "3 different colours". */
  reading(held: Held): [value: Total, meaning: string];
  /** What the tiles count. */
  key: string;
  tiles(held: Held): Tile[];
}

/** A tile for each colour. `counted` gets the held vertices that have it. */
function colourTiles(stage: Stage, held: Held, counted = (own: number[]) => `${own.length}`): Tile[] {
  const colours = stage.testCase.colours as BigInt64Array;
  const palette = BigInt64Array.from(new Set(colours.toSorted()));
  const samples = { vertexCount: palette.length, edges: new Int32Array(), colours: palette };
  return marksOf(stage.problem, samples).vertices.map(({ note = "", fill }, rank) => {
    const has = (vertex: number): boolean => colours[vertex] === palette[rank];
    return { label: note, fill, count: counted(held.vertices.filter(has)), focus: held.focus.some(has) };
  });
}

const countMoves = ({ enters, count }: Change): string => `${enters ? "rises" : "falls"} to ${count}`;

function distinct(stage: Stage): Statistic {
  const { structure, question } = stage.problem;
  const word = structure === "sequence" && question !== "range-distinct-dynamic" ? "value" : "colour";
  const meaning = (total: Total): string => `different ${word}${Number(total) === 1 ? "" : "s"}`;
  return {
    asks: `how many different ${word}s there are`,
    effect(change) {
      const { vertex, enters, count, total } = change;
      const outcome = count !== Number(enters) ? "still gives" : enters ? "makes" : "gives only";
      return `the count of ${word} ${stage.mark(vertex).note} ${countMoves(change)}, which ${total ? outcome : "gives"} ${total} ${meaning(total)}`;
    },
    reading: ({ total }) => [total, meaning(total)],
    key: `Each ${word}, over its count`,
    tiles: (held) => colourTiles(stage, held),
  };
}

function frequent(stage: Stage): Statistic {
  return {
    asks: "how many colours occur at least k times",
    effect(change) {
      const { vertex, enters, count, total } = change;
      const reach = `${plural(Number(total), "colour")} occurring ${enters ? count : count + 1} or more times`;
      return `the count of colour ${stage.mark(vertex).note} ${countMoves(change)}, which gives ${reach}`;
    },
    reading(held) {
      const least = held.query === undefined ? 1n : (stage.testCase.operations[held.query] as Operation).x;
      const { length } = colourTiles(stage, held).filter(({ count }) => Number(count) >= least);
      return [length, `colour${length === 1 ? "" : "s"} occurring ${least} or more times`];
    },
    key: "Each colour, over its count",
    tiles: (held) => colourTiles(stage, held),
  };
}

function couples(stage: Stage): Statistic {
  const gender = (vertex: number): number => Number(stage.testCase.values?.[vertex]);
  const changes: Change[] = stage.all("change");
  return {
    asks: "how many couples there are",
    definition:
      "Each vertex has a number, written beside it, and a gender: circles are 0 and squares are 1. Two vertices with the same number and different genders are partners, and make one couple.",
    effect(change) {
      const { vertex, enters, total } = change;
      const partners = Math.abs(Number(total) - Number(changes[changes.indexOf(change) - 1]?.total ?? 0));
      const outcome = partners ? (enters ? "makes" : "gives") : "still gives";
      return `it is a ${gender(vertex) ? "square" : "circle"} with number ${stage.mark(vertex).note}, and has ${partners ? plural(partners, "partner") : "no partner"} in the set, which ${outcome} ${plural(Number(total), "couple")}`;
    },
    reading: ({ total }) => [total, total === 1 ? "couple" : "couples"],
    key: "Each number, over its circles × its squares",
    tiles: (held) =>
      colourTiles(stage, held, (own) =>
        [0, 1].map((g) => own.filter((v) => gender(v) === g).length).join("×"),
      ),
  };
}

function score(stage: Stage): Statistic {
  const { colours, worths = [], factors = [] } = stage.testCase;
  const first = (numbers: Iterable<bigint>): string => {
    const all = [...numbers];
    return `${all.slice(0, MOST_QUOTED).join(", ")}${all.length > MOST_QUOTED ? " and so on" : ""}`;
  };
  const meaning = (total: Total): string => (Number(total) === 1 ? "point" : "points");
  return {
    asks: "how many points are scored",
    definition: `Each colour has a worth (${first(worths)}), and there is a list of factors (${first(factors)}). The k-th vertex of one colour in the set scores that colour’s worth times the k-th factor.`,
    effect(change) {
      const { vertex, enters, count, total } = change;
      const k = enters ? count : count + 1;
      const product = `its worth (${worths[Number(colours?.[vertex]) - 1]}) times factor ${k} (${factors[k - 1]})`;
      return `the count of colour ${stage.mark(vertex).note} ${countMoves(change)}, so ${product} is ${enters ? "added" : "subtracted"}, which gives ${total} ${meaning(total)}`;
    },
    reading: ({ total }) => [total, meaning(total)],
    key: "Each colour, over its count",
    tiles: (held) => colourTiles(stage, held),
  };
}

function leastMissing(stage: Stage): Statistic {
  const numberAbove = (vertex: number): bigint | undefined =>
    stage.testCase.weights?.[stage.edgeAbove(vertex)];
  const gapIn = (numbers: readonly unknown[]): number => {
    let gap = 0;
    while (numbers.includes(BigInt(gap))) gap++;
    return gap;
  };
  const most = gapIn([...(stage.testCase.weights ?? [])]);
  return {
    asks: "for the least number missing from the edges",
    definition:
      "The answer is the smallest of 0, 1, 2 and so on that no edge of the path has. Each vertex stands for the edge above it, so a set of vertices is also a set of edges.",
    onEdges: true,
    effect(change) {
      const number = numberAbove(change.vertex);
      if (number === undefined) return "the root has no edge above it, so no count changes";
      if (number < 0 || number > most)
        return `the edge above it has ${number}, which can never be the answer`;
      return `the edge above it has ${number}, whose count ${countMoves(change)}`;
    },
    reading: ({ vertices }) => [gapIn(vertices.map(numberAbove)), "as the least missing number"],
    key: "Each number, over its count",
    tiles: ({ vertices, focus }) =>
      Array.from({ length: most + 1 }, (_, number) => {
        const has = (vertex: number): boolean => numberAbove(vertex) === BigInt(number);
        return { label: `${number}`, count: `${vertices.filter(has).length}`, focus: focus.some(has) };
      }),
  };
}

export function statisticOf(stage: Stage): Statistic {
  const { question } = stage.problem;
  if (question === "path-couples") return couples(stage);
  if (question === "path-mex") return leastMissing(stage);
  if (question === "path-score") return score(stage);
  return question === "subtree-frequent" ? frequent(stage) : distinct(stage);
}

export function statisticPanel(statistic: Statistic, held: Held) {
  const [value, meaning] = statistic.reading(held);
  return html`
    <div>
      <p class="figure-line"><b>${value}</b>${meaning}</p>
      <p class="hint">${statistic.key}</p>
      ${tilesView("Counts", statistic.tiles(held))}
    </div>`;
}
