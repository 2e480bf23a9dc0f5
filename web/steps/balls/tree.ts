// The sets of vertices that the drawing lights. The numbers in the captions come from the trace.
import type { Ball } from "../../../wasm/package/case.js";
import { Search } from "../../common/graph.js";
import type { Stage } from "../stage.js";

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
