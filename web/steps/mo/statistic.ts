// What each question counts in the set of vertices, in words and as a panel.
import { html } from "lit";
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import type { Stage } from "../stage.js";
import { type Tile, tilesView } from "../tiles.js";

export type Change = EventOf<"change">;

/** The set at one step. */
export interface Held {
  vertices: readonly number[];
  /** The statistic, as the algorithm last recorded it. */
  total: number;
  /** Those that this step is about. */
  focus: readonly number[];
  query: number | undefined;
}

export interface Statistic {
  /** Goes between "Each query asks" and "on a path". */
  asks: string;
  /** Whether a vertex stands for the edge above it. */
  onEdges?: boolean;
  /** A clause on what one change did. */
  effect(change: Change): string;
  /** The set's value as a noun phrase, such as "3 different colours". */
  reading(held: Held): [value: number, meaning: string];
  /** What the tiles count. */
  key: string;
  tiles(held: Held): Tile[];
}

/** A tile for each colour. `counted` gets the held vertices that have it. */
function colourTiles(stage: Stage, held: Held, counted = (own: number[]) => `${own.length}`): Tile[] {
  const colours = stage.testCase.colours as BigInt64Array;
  return [...new Set(colours.toSorted())].map((colour) => {
    const { note = "", fill } = stage.mark(colours.indexOf(colour));
    const has = (vertex: number): boolean => colours[vertex] === colour;
    return { label: note, fill, count: counted(held.vertices.filter(has)), focus: held.focus.some(has) };
  });
}

const countMoves = ({ enters, count }: Change): string => `${enters ? "rises" : "falls"} to ${count}`;

function distinct(stage: Stage): Statistic {
  const word = stage.problem.structure === "sequence" ? "value" : "colour";
  return {
    asks: `how many different ${word}s there are`,
    effect(change) {
      const { vertex, enters, count, total } = change;
      const colour = `${word} ${stage.mark(vertex).note}`;
      if (count !== Number(enters))
        return `the count of ${colour} ${countMoves(change)}, so the total stays ${total}`;
      return enters
        ? `${colour} is new, so the total rises to ${total}`
        : `it was the last of ${colour}, so the total falls to ${total}`;
    },
    reading: ({ total }) => [total, `different ${word}${total === 1 ? "" : "s"}`],
    key: `Each ${word}, over its count`,
    tiles: (held) => colourTiles(stage, held),
  };
}

function frequent(stage: Stage): Statistic {
  return {
    asks: "how many colours occur at least k times",
    effect(change) {
      const { vertex, enters, count, total } = change;
      const reach = `${plural(total, "colour")} occurring ${enters ? count : count + 1} or more times`;
      return `the count of colour ${stage.mark(vertex).note} ${countMoves(change)}, which leaves ${reach}`;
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
  const changes = stage.all("change");
  return {
    asks: "how many couples (same number, different gender) there are",
    effect(change) {
      const { vertex, enters, total } = change;
      const partners = Math.abs(total - (changes[changes.indexOf(change) - 1]?.total ?? 0));
      const sort = `number ${stage.mark(vertex).note} and gender ${1 - gender(vertex)}`;
      const outcome = partners ? (enters ? "rises to" : "falls to") : "stays";
      const tie = partners
        ? `${enters ? "gains" : "loses"} ${plural(partners, "partner")}`
        : "has no partner there";
      return `it ${tie} (${sort}), so the total ${outcome} ${total}`;
    },
    reading: ({ total }) => [total, total === 1 ? "couple" : "couples"],
    key: "By number: gender 0 × gender 1",
    tiles: (held) =>
      colourTiles(stage, held, (own) =>
        [0, 1].map((g) => own.filter((v) => gender(v) === g).length).join("×"),
      ),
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
