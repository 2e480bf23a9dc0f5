// Cases to and from a problem's text. In a case, a masked pair has its true first vertex in u, so
// that it can be edited like any other; the mask is worked out again for each text.
import type { Case, Judge, Problem } from "../../package/index.js";
import type { Size } from "../types.js";
import { withOrderedEdges } from "./reshape.js";

const isMasked = ({ commands }: Problem): boolean => commands[0]?.operands === "masked-pair";
const UNMASKED_PROBLEM = "cot2";

/** The answer before each query, which is 0 for the first. */
const masksIn = (output: string): bigint[] => `0\n${output}`.trim().split("\n").map(BigInt);

export function readCases(treeq: Judge, problem: Problem, input: string): Case[] {
  const cases = treeq.parse(problem.id, input);
  // The text does not hold the queries about every vertex.
  if (problem.commands[0]?.kind !== "ask")
    return cases.map((testCase) => ({
      ...testCase,
      operations: testCase.operations.slice(0, -testCase.vertexCount),
    }));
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

function withMasks(treeq: Judge, problem: Problem, cases: readonly Case[]): Case[] {
  const masks = masksIn(treeq.solve(UNMASKED_PROBLEM, treeq.format(UNMASKED_PROBLEM, cases)).output);
  return cases.map((testCase) => ({
    ...testCase,
    operations: testCase.operations.map((operation, i) => ({
      ...operation,
      x: BigInt(operation.u + problem.firstVertex) ^ (masks[i] as bigint),
    })),
  }));
}

/** Line for line as the judge writes it, which `format` alone does not promise. */
export function writeCases(treeq: Judge, problem: Problem, cases: readonly Case[]): string {
  const { id, judge } = problem;
  const masked = isMasked(problem) ? withMasks(treeq, problem, cases) : cases;
  const ready = judge.orderedEdges ? masked.map(withOrderedEdges) : masked;
  if (!judge.emptyLineBeforeCase) return treeq.format(id, ready);
  // Written alone, a case follows the count 1, and without that an empty line.
  return `${cases.length}\n${ready.map((testCase) => treeq.format(id, [testCase]).slice(1)).join("")}`;
}

/** The same for a text from `generate`. Most need no change, and are too long to read for nothing. */
export function asJudgeWrites(treeq: Judge, problem: Problem, generated: string): string {
  const { orderedEdges, emptyLineBeforeCase } = problem.judge;
  if (!orderedEdges && !emptyLineBeforeCase) return generated;
  return writeCases(treeq, problem, readCases(treeq, problem, generated));
}

export const sizeOf = (cases: readonly Case[]): Size => ({
  cases: cases.length,
  vertices: cases.reduce((sum, { vertexCount }) => sum + vertexCount, 0),
  operations: cases.reduce((sum, { operations }) => sum + operations.length, 0),
});
