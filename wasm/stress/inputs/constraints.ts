// Keeps edited cases inside the judge's constraints.
import { isQuery } from "../../package/catalogue.js";
import type { Ball, Case, Operands, Operation, Problem } from "../../package/index.js";
import { edgeCountOf, endsOf, pathSizer, spanningForest } from "./spanning.js";

export const operandsOf = ({ commands }: Problem, { kind }: Operation): Operands | undefined =>
  commands.find((command) => command.kind === kind)?.operands;

export const isPath = (operands?: Operands): boolean => operands?.includes("pair") ?? false;
export const isRange = (operands?: Operands): boolean => operands?.endsWith("range") ?? false;
export const isMark = ({ kind }: Pick<Operation, "kind">): boolean => kind.endsWith("mark");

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
  if (operands === "to-root-steps" && x > vertexCount) return { ...operation, x: BigInt(vertexCount) };
  if (problem.judge.positiveAmounts && operation.kind.startsWith("add") && x < 1)
    return { ...operation, x: 1n };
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

function withRanksOnPaths(testCase: Case): Case {
  const sizeOf = pathSizer(testCase);
  const operations = testCase.operations.map((query) => ({
    ...query,
    x: BigInt(Math.min(Number(query.x), sizeOf(query.u, query.v))),
  }));
  return { ...testCase, operations };
}

function withoutSecondMarks({ rootStartsMarked }: Problem, testCase: Case): Case {
  const marked = new Set(rootStartsMarked ? [0] : []);
  const stays = ({ kind, u }: Operation): boolean =>
    kind !== "mark" || (!marked.has(u) && Boolean(marked.add(u)));
  return { ...testCase, operations: testCase.operations.filter(stays) };
}

/** Colours past `most` wrap round, so that they stay varied. */
function withColoursUpTo(most: number, testCase: Case): Case {
  const wrapped = (colour: bigint): bigint => ((colour - 1n) % BigInt(most)) + 1n;
  return {
    ...testCase,
    colours: (testCase.colours as BigInt64Array).map(wrapped),
    operations: testCase.operations.map((operation) =>
      operation.kind === "set-colour" ? { ...operation, x: wrapped(operation.x) } : operation,
    ),
  };
}

/** The promises that tie one part of a case to another. */
function mendAcrossParts(problem: Problem, testCase: Case): Case {
  const { judge, commands } = problem;
  const { worths, factors, vertexCount } = testCase;
  if (worths && factors)
    return withColoursUpTo(worths.length, { ...testCase, factors: factors.toSorted().reverse() });
  if (judge.coloursUpToN) return withColoursUpTo(vertexCount, testCase);
  if (judge.marksOnce) return withoutSecondMarks(problem, testCase);
  return commands[0]?.operands === "pair-rank" ? withRanksOnPaths(testCase) : testCase;
}

/** Mends or drops the operations that an edit has spoilt. Undefined if the case is past mending. */
export function mend(problem: Problem, testCase: Case): Case | undefined {
  const { vertexCount } = testCase;
  if (vertexCount < leastVertices(problem)) return undefined;
  if (problem.structure === "ring" && !hasOneOddCycle(testCase)) return undefined;
  const operations = testCase.operations
    .map((operation) => mendOperation(problem, vertexCount, operation))
    .filter((operation) => operation !== undefined);
  const mended = mendAcrossParts(problem, { ...testCase, operations });
  // A judge's input has some answer to check.
  const isMute = problem.commands[0]?.kind === "ask" && !mended.operations.some(({ kind }) => isQuery(kind));
  const { least } = problem.judge.operations;
  return mended.operations.length < least || (least > 0 && isMute) ? undefined : mended;
}
