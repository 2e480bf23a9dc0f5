// The Worker's side of the step-by-step view.
import type { Case } from "../../wasm/package/case.js";
import type { Trace, Tracer } from "../../wasm/package/trace/trace.js";
import type { OpenInput } from "./open-input.js";
import { rowsOf } from "./rows.js";

/** Vertices, and operations. The package traces more, but nobody could follow it. */
export const MOST_STEPPED = 100;

export interface TracedCase {
  trace: Trace;
  testCase: Case;
  /** How many operations the earlier cases have. */
  firstOperation: number;
  /** Each of the case's operations in words. */
  words: string[];
}

/** Undefined if the case is too large. */
export function traceCase(
  tracer: Tracer,
  open: OpenInput,
  algorithm: string,
  caseIndex: number,
): TracedCase | undefined {
  const testCase = open.cases[caseIndex] as Case;
  const { length } = testCase.operations;
  if (Math.max(testCase.vertexCount, length) > MOST_STEPPED) return undefined;
  const firstOperation = open.cases.slice(0, caseIndex).flatMap(({ operations }) => operations).length;
  return {
    trace: tracer.trace(open.problem.id, open.input, { algorithm, case: caseIndex }),
    testCase,
    firstOperation,
    words: rowsOf(open, firstOperation, length).rows.map(({ words }) => words),
  };
}
