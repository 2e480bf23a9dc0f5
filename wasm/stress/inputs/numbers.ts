// Reads and rewrites all the numbers of one kind in a case, in the input and the operations alike.
import type { Bounds, Case, Operands, Operation, Problem } from "../../package/index.js";
import { operandsOf } from "./constraints.js";

/** `reaches` are thresholds, counts of steps and radii. */
export const families = ["colours", "values", "weights", "reaches"] as const;
export type Family = (typeof families)[number];

/** A judge's numbers fit in 32 bits, so they need no bigint here. */
export type Rewrite = (number: number, index: number) => number;

const familyOfX: Partial<Record<Operands, Family>> = {
  "vertex-number": "values",
  "pair-number": "values",
  "edge-number": "weights",
  "vertex-threshold": "reaches",
  "pair-steps": "reaches",
};

/** Null if the problem has no such numbers. */
export function boundsOf(problem: Problem, family: Family, vertexCount: number): Bounds | null {
  if (family !== "reaches") return problem.judge[family];
  const operands = problem.commands[0]?.operands;
  if (operands === "vertex-threshold") return { least: 1, most: problem.judge.vertices.most };
  return operands === "pair-steps" || operands === "balls" ? { least: 0, most: vertexCount - 1 } : null;
}

export const clamp = (number: number, { least, most }: Bounds): number =>
  Math.min(most, Math.max(least, number));

/** What `rewrite` gives is clamped to the judge's bounds. */
export function rewriteNumbers(problem: Problem, testCase: Case, family: Family, rewrite: Rewrite): Case {
  const bounds = boundsOf(problem, family, testCase.vertexCount);
  if (!bounds) return testCase;
  let index = 0;
  const next = (number: number | bigint): number => clamp(rewrite(Number(number), index++), bounds);
  const rewriteOperation = (operation: Operation): Operation => {
    if (operation.balls && family === "reaches")
      return { ...operation, balls: operation.balls.map((ball) => ({ ...ball, radius: next(ball.radius) })) };
    const operands = operandsOf(problem, operation);
    return operands && familyOfX[operands] === family
      ? { ...operation, x: BigInt(next(operation.x)) }
      : operation;
  };
  const array =
    family === "reaches" ? {} : { [family]: testCase[family]?.map((number) => BigInt(next(number))) };
  return { ...testCase, ...array, operations: testCase.operations.map(rewriteOperation) };
}

export function numbersOf(problem: Problem, testCase: Case, family: Family): number[] {
  const numbers: number[] = [];
  rewriteNumbers(problem, testCase, family, (number, index) => {
    numbers[index] = number;
    return number;
  });
  return numbers;
}
