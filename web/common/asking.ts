// What it takes to ask a problem's query.
import type { Operands, Problem } from "../../wasm/package/catalogue.js";

export interface QueryForm {
  vertices: 1 | 2;
  /** The name of the number that follows the vertices, if one does. */
  number?: string;
}

/** Undefined where the input holds no queries, because every vertex is asked about. */
export const queryOperands = ({ commands: [first] }: Problem): Operands | undefined =>
  first?.kind === "ask" ? first.operands : undefined;

/** One vertex, where there is no entry. */
const FORMS: Partial<Record<Operands, QueryForm>> = {
  "vertex-threshold": { vertices: 1, number: "k" },
  "to-root-steps": { vertices: 1, number: "steps" },
  balls: { vertices: 1, number: "radius" },
  pair: { vertices: 2 },
  "masked-pair": { vertices: 2 },
  "closed-range": { vertices: 2 },
  "half-open-range": { vertices: 2 },
  "pair-steps": { vertices: 2, number: "steps" },
  "pair-rank": { vertices: 2, number: "k" },
};

export const queryFormOf = (problem: Problem): QueryForm =>
  FORMS[queryOperands(problem) ?? "vertex"] ?? { vertices: 1 };
