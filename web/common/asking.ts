// What it takes to ask a problem's query.
import type { Operands, Problem } from "../../wasm/package/catalogue.js";

export interface QueryForm {
  vertices: 1 | 2;
  /** The name of the number that follows the vertices, if one does. */
  number: string | undefined;
}

/** Undefined where the input holds no queries, because every vertex is asked about. */
export const queryOperands = ({ commands: [first] }: Problem): Operands | undefined =>
  first?.kind === "ask" ? first.operands : undefined;

export function queryFormOf(problem: Problem): QueryForm {
  const operands = queryOperands(problem) ?? "vertex";
  const counted = /threshold|rank/.test(operands) ? "k" : /steps/.test(operands) ? "steps" : undefined;
  return { vertices: /pair|range/.test(operands) ? 2 : 1, number: operands === "balls" ? "radius" : counted };
}
