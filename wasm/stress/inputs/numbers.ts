// Reads and rewrites all the numbers of one kind in a case, in the input and the operations alike.
import type { Bounds, Case, Operands, Operation, Problem } from "../../package/index.js";
import { operandsOf } from "./constraints.js";

/** `reaches` are thresholds, counts of steps, ranks and radii. */
const COMMON = ["colours", "values", "weights", "reaches"] as const;
export type Family = (typeof COMMON)[number] | "worths" | "factors" | "modulus";

/** Those that the problem may have. */
export const familiesOf = ({ judge }: Problem): Family[] => [
  ...COMMON,
  ...(judge.scores ? (["worths", "factors"] as const) : []),
  ...(judge.modulus ? (["modulus"] as const) : []),
];

/** A judge's numbers fit in 32 bits, so they need no bigint here. */
export type Rewrite = (number: number, index: number) => number;

const familyOfX: Partial<Record<Operands, Family>> = {
  "vertex-number": "values",
  "pair-number": "values",
  "edge-number": "weights",
  "vertex-threshold": "reaches",
  "pair-steps": "reaches",
  "pair-rank": "reaches",
  "to-root-steps": "reaches",
};

export function familyOf(problem: Problem, operation: Operation): Family | undefined {
  if (operation.kind === "set-colour" || operation.kind === "paint-path") return "colours";
  const operands = operandsOf(problem, operation);
  return operands && familyOfX[operands];
}

/** Null if the problem has no such numbers. */
export function boundsOf(problem: Problem, family: Family, vertexCount: number): Bounds | null {
  if (family === "worths" || family === "factors") return problem.judge.scores;
  if (family !== "reaches") return problem.judge[family];
  const operands = problem.commands[0]?.operands;
  if (operands === "vertex-threshold") return { least: 1, most: problem.judge.vertices.most };
  if (operands === "pair-rank" || operands === "to-root-steps") return { least: 1, most: vertexCount };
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
  if (family === "modulus") return { ...testCase, modulus: BigInt(next(testCase.modulus as bigint)) };
  const rewriteOperation = (operation: Operation): Operation => {
    if (operation.balls && family === "reaches")
      return { ...operation, balls: operation.balls.map((ball) => ({ ...ball, radius: next(ball.radius) })) };
    return familyOf(problem, operation) === family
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
