// The heavy paths of a traced tree, the way up it, and words for both.
import { plural } from "../../common/words.js";
import type { Stage } from "../stage.js";

/** Each from its top down. */
export const heavyPathsOf = ({ preorder }: Stage): number[][] =>
  preorder
    .filter(({ vertex, top }) => vertex === top)
    .map(({ top }) => preorder.filter((place) => place.top === top).map(({ vertex }) => vertex));

/** A vertex and its ancestors, up to the root. */
export function wayUp(stage: Stage, vertex: number): number[] {
  const way = [];
  for (let v = vertex; v >= 0; v = stage.place(v).parent) way.push(v);
  return way;
}

export const depthOf = (stage: Stage, vertex: number): number => wayUp(stage, vertex).length - 1;

/** "u = 4", which no line may break. */
export const endWords = (stage: Stage, end: "u" | "v", vertex: number): string =>
  `${end}\u00a0=\u00a0${stage.name(vertex)}`;

export const bothEndsWords = (stage: Stage, u: number, v: number): string =>
  `${endWords(stage, "u", u)} and ${endWords(stage, "v", v)}`;

export const HEAVY_EDGE_WORDS =
  "The small numbers count the vertices in each subtree. The edge from a vertex to the child with the largest subtree is heavy, and drawn thick. The other edges are light.";

export function heavyPathWords(stage: Stage): string {
  const { length } = stage.preorder;
  return `Heavy edges link the vertices into ${plural(heavyPathsOf(stage).length, "heavy path")}; the top of each is its vertex nearest the root. Going up a light edge at least doubles the subtree, so with ${plural(length, "vertex", "vertices")} no way to the root has more than ${plural(Math.floor(Math.log2(length)), "light edge")}.`;
}
