// Cases to and from a problem's text. In a case, a masked pair has its true first vertex in u, so
// that it can be edited like any other; the mask is worked out afresh for each text.
import type { Case, Problem, Treeq } from "../package/index.js";
import type { Size } from "./types.js";

const isMasked = ({ commands }: Problem): boolean => commands[0]?.operands === "masked-pair";
const UNMASKED_PROBLEM = "cot2";

/** The answer before each query, which is 0 for the first. */
const masksIn = (output: string): bigint[] => `0\n${output}`.trim().split("\n").map(BigInt);

export function readCases(treeq: Treeq, problem: Problem, input: string): Case[] {
  const cases = treeq.parse(problem.id, input);
  if (problem.commands.length === 0) return cases.map((testCase) => ({ ...testCase, operations: [] }));
  if (!isMasked(problem)) return cases;
  const masks = masksIn(treeq.solve(problem.id, input).output);
  return cases.map((testCase) => ({
    ...testCase,
    operations: testCase.operations.map((operation, i) => ({
      ...operation,
      u: Number(operation.x ^ (masks[i] as bigint)) - problem.firstVertex,
      x: 0n,
    })),
  }));
}

export function writeCases(treeq: Treeq, problem: Problem, cases: readonly Case[]): string {
  if (!isMasked(problem)) return treeq.format(problem.id, cases);
  const masks = masksIn(treeq.solve(UNMASKED_PROBLEM, treeq.format(UNMASKED_PROBLEM, cases)).output);
  const masked = cases.map((testCase) => ({
    ...testCase,
    operations: testCase.operations.map((operation, i) => ({
      ...operation,
      x: BigInt(operation.u + problem.firstVertex) ^ (masks[i] as bigint),
    })),
  }));
  return treeq.format(problem.id, masked);
}

export const sizeOf = (cases: readonly Case[]): Size => ({
  cases: cases.length,
  vertices: cases.reduce((sum, { vertexCount }) => sum + vertexCount, 0),
  operations: cases.reduce((sum, { operations }) => sum + operations.length, 0),
});
