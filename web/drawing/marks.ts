// How vertices and edges look, and the marks that show a case with one operation lit.
import type { Problem } from "../../wasm/package/catalogue.js";
import { edgeCountOf, type Graph } from "../common/graph.js";
import { compact } from "../common/words.js";
import type { Highlight } from "../worker/highlight.js";

/** Each is a class in drawing.css. `named` is `lit` with a heavier ring. */
export type Tone = "lit" | "named" | "dim" | "cut";

export interface VertexMark {
  /** Inside the vertex. */
  label: string;
  /** Beside it. */
  note?: string | undefined;
  /** A word or two in a badge, for the part that it plays. */
  tag?: string | undefined;
  /** Shown on hover. */
  title?: string | undefined;
  /** A light colour, to go under dark text. */
  fill?: string | undefined;
  square?: boolean | undefined;
  tone?: Tone | undefined;
}

export interface EdgeMark {
  /** Drawn thick, as on a heavy path. */
  heavy?: boolean | undefined;
  dashed?: boolean | undefined;
  label?: string | undefined;
  title?: string | undefined;
  tone?: Tone | undefined;
}

export interface Marks {
  vertices: VertexMark[];
  edges: EdgeMark[];
}

const PALETTE = "#ffd479 #9fd0f5 #f7a9a0 #b5e0a0 #d3b8f2 #fbc0dd #8fe0d4 #e3c9a5 #c3ccd9 #e9ec8f".split(" ");
const GOLDEN_ANGLE = 137.5;
const MOST_DIGITS = 4;

/** The fill of the `rank`-th smallest colour. */
export const fillOf = (rank: number): string =>
  PALETTE[rank] ?? `hsl(${(rank * GOLDEN_ANGLE) % 360} 65% 79%)`;

const isLong = (number: bigint): boolean => String(number < 0 ? -number : number).length > MOST_DIGITS;
const shortened = (number: bigint): string =>
  (isLong(number) ? compact(number) : `${number}`).replace("-", "−");

/** A to Z, then AA. */
export const letters = (rank: number): string =>
  (rank < 26 ? "" : letters(Math.floor(rank / 26) - 1)) + String.fromCharCode(65 + (rank % 26));

function wordsOf({ question, structure }: Problem) {
  if (question === "path-couples") return { colour: "number", value: "gender" };
  return {
    colour: structure === "sequence" && question !== "range-distinct-dynamic" ? "value" : "colour",
    value: "value",
  };
}

const markWordOf = ({ question }: Problem): string => (question === "nearest-marked" ? "white" : "red");

/** Says what the labels of `marksOf` mean. */
export function legendOf(problem: Problem, { colours, values, weights, marked, root }: Graph): string {
  const { colour, value } = wordsOf(problem);
  const gendered = value === "gender";
  const noted = [
    colours && (colours.some(isLong) ? `${colour} (as a letter)` : colour),
    !gendered && values && value,
  ]
    .filter(Boolean)
    .join(" : ");
  return [
    noted && `Beside each ${problem.structure === "sequence" ? "position" : "vertex"}: its ${noted}.`,
    problem.question === "ball-union" && "Heavy rings mark the centres.",
    marked && `Squares are the ${markWordOf(problem)} vertices.`,
    root !== undefined && `The root is ${root + problem.firstVertex}.`,
    gendered && "Squares are gender 1.",
    weights && "On each edge: its weight.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** The case's own labels and colours, with no tones. A part of a case says what its vertices and edges are called. */
export function marksOf(problem: Problem, graph: Graph, labels?: number[], edgeIndices?: number[]): Marks {
  const { colours, values, weights } = graph;
  const words = wordsOf(problem);
  const gendered = words.value === "gender";
  const ranked = [...new Set(colours?.toSorted())];
  const lettered = ranked.some(isLong);
  const vertices = Array.from({ length: graph.vertexCount }, (_, v): VertexMark => {
    const label = `${labels?.[v] ?? v + problem.firstVertex}`;
    const [colour, value] = [colours?.[v], values?.[v]];
    const rank = ranked.indexOf(colour as bigint);
    const notes = colour === undefined ? [] : [lettered ? letters(rank) : shortened(colour)];
    if (value !== undefined && !gendered) notes.push(shortened(value));
    const facts = [`${problem.structure === "sequence" ? "Position" : "Vertex"} ${label}`];
    if (colour !== undefined) facts.push(`${words.colour} ${colour}`);
    if (value !== undefined) facts.push(`${words.value} ${value}`);
    if (graph.marked?.[v]) {
      const word = markWordOf(problem);
      return {
        label,
        title: `${facts[0]}, ${word}`,
        fill: word === "red" ? fillOf(2) : "#fff",
        square: true,
      };
    }
    const fill = rank < 0 ? undefined : fillOf(rank);
    return { label, note: notes.join(":"), title: facts.join(", "), fill, square: gendered && value === 1n };
  });
  const edges = Array.from({ length: edgeCountOf(graph) }, (_, edge): EdgeMark => {
    const weight = weights?.[edge];
    return weight === undefined
      ? {}
      : { label: shortened(weight), title: `Edge ${(edgeIndices?.[edge] ?? edge) + 1}: ${weight}` };
  });
  return { vertices, edges };
}

export function withHighlight(
  marks: Marks,
  { vertices, edges, named, cut }: Highlight,
  dimRest: boolean,
): Marks {
  const rest = dimRest ? "dim" : undefined;
  return {
    vertices: marks.vertices.map((mark, v) => ({
      ...mark,
      tone: named.includes(v) ? "named" : vertices.includes(v) ? "lit" : rest,
    })),
    edges: marks.edges.map((mark, edge) => ({
      ...mark,
      tone: cut.includes(edge) ? "cut" : edges.includes(edge) ? "lit" : rest,
    })),
  };
}

export const withPicked = ({ vertices, edges }: Marks, picked: string): Marks => ({
  vertices: vertices.map((mark) => (mark.label === picked ? { ...mark, tone: "named" } : mark)),
  edges,
});
