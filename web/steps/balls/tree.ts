// The sets of vertices that the drawing lights, and the words for balls.
import type { Ball } from "../../../wasm/package/case.js";
import { Search } from "../../common/graph.js";
import type { Stage, Tag } from "../stage.js";

export function ballOf(stage: Stage, { centre, radius }: Ball): number[] {
  const { order, depth } = new Search(stage.testCase).from([centre]);
  return order.filter((vertex) => (depth[vertex] as number) <= radius);
}

export const unionOf = (stage: Stage, balls: readonly Ball[]): number[] => [
  ...new Set(balls.flatMap((ball) => ballOf(stage, ball))),
];

export function subtreeOf(stage: Stage, top: number): number[] {
  const { position, size } = stage.place(top);
  return stage.preorder.slice(position, position + size).map(({ vertex }) => vertex);
}

/** With a true minus sign. */
export const signed = (number: number): string => `${number}`.replace("-", "−");

/** Such as "radius 2 around 5". */
export const ballName = (stage: Stage, { centre, radius }: Ball): string =>
  `radius ${radius} around ${stage.name(centre)}`;

/** An empty ball gets none. */
export const radiusTags = (balls: readonly Ball[]): Tag[] =>
  balls.flatMap(({ centre, radius }): Tag[] => (radius < 0 ? [] : [[centre, `r=${radius}`]]));
