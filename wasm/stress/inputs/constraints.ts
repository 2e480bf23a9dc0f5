// Keeps edited cases inside the judge's constraints.
import type { Ball, Case, Operands, Operation, Problem } from "../../package/index.js";
import { edgeCountOf, endsOf, spanningForest } from "./spanning.js";

export const operandsOf = ({ commands }: Problem, { kind }: Operation): Operands | undefined =>
  commands.find((command) => command.kind === kind)?.operands;

export const isPath = (operands?: Operands): boolean => operands?.includes("pair") ?? false;
export const isRange = (operands?: Operands): boolean => operands?.endsWith("range") ?? false;

/** A path whose ends differ needs two vertices. */
export const leastVertices = ({ judge, structure }: Problem): number =>
  Math.max(judge.vertices.least, judge.distinctEnds && structure !== "sequence" ? 2 : 0);

/** Each centre once, with the largest of its radii. */
function mendBalls(balls: Ball[], vertexCount: number): Ball[] {
  const radii = new Map<number, number>();
  for (const { centre, radius } of balls)
    radii.set(centre, Math.min(vertexCount - 1, Math.max(radius, radii.get(centre) ?? 0)));
  return Array.from(radii, ([centre, radius]) => ({ centre, radius }));
}

function mendOperation(problem: Problem, vertexCount: number, operation: Operation): Operation | undefined {
  const { u, v, x, balls } = operation;
  const operands = operandsOf(problem, operation);
  if (balls) return balls.length > 0 ? { ...operation, balls: mendBalls(balls, vertexCount) } : undefined;
  const endsDiffer =
    operands === "closed-range" || (problem.judge.distinctEnds && (isPath(operands) || isRange(operands)));
  if (!operands || (endsDiffer && u === v)) return undefined;
  if (operands === "pair-steps" && x >= vertexCount) return { ...operation, x: BigInt(vertexCount - 1) };
  if (problem.judge.orderedEnds && isPath(operands) && u > v) return { ...operation, u: v, v: u };
  return operation;
}

/** For a connected, simple graph. An odd cycle has an edge whose ends' depths have equal parity. */
function hasOneOddCycle(testCase: Case): boolean {
  if (edgeCountOf(testCase) !== testCase.vertexCount) return false;
  const { depth } = spanningForest(testCase);
  for (let edge = 0; edge < testCase.vertexCount; edge++) {
    const [u, v] = endsOf(testCase, edge);
    if (((depth[u] as number) + (depth[v] as number)) % 2 === 0) return true;
  }
  return false;
}

/** Mends or drops the operations that an edit has spoilt. Undefined if the case is past mending. */
export function mend(problem: Problem, testCase: Case): Case | undefined {
  const { vertexCount } = testCase;
  if (vertexCount < leastVertices(problem)) return undefined;
  if (problem.structure === "ring" && !hasOneOddCycle(testCase)) return undefined;
  const operations = testCase.operations
    .map((operation) => mendOperation(problem, vertexCount, operation))
    .filter((operation) => operation !== undefined);
  return operations.length < problem.judge.operations.least ? undefined : { ...testCase, operations };
}
