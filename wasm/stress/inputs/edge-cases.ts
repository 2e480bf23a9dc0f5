// Turns a generated case into the special ones that chance would seldom give.
import type { Bounds, Case, Operation, Problem } from "../../package/index.js";
import { isMark, isPath, isRange, operandsOf } from "./constraints.js";
import { boundsOf, type Family, type Rewrite, rewriteNumbers } from "./numbers.js";
import type { Random } from "./random.js";
import { keepVertices, moveOperation, upTo } from "./reshape.js";
import { farthestPair } from "./spanning.js";

const widthOf = ({ least, most }: Bounds): number => most - least + 1;

export const numberStyles = {
  equal: ({ least, most }, random) => {
    const number = random.pick([least, most, -1, 0, 1]);
    return () => number;
  },
  // Genders alternate, as that gives the most couples.
  greatest: (bounds) => (_number, index) => (widthOf(bounds) === 2 ? index % 2 : bounds.most),
  extreme:
    ({ least, most }, random) =>
    () =>
      random.pick([least, most]),
  negative: () => (number) => -Math.abs(number) - 1,
  tiny:
    ({ least }, random) =>
    () =>
      least < 0 ? random.between(-2, 2) : least + random.between(0, 2),
  wide:
    ({ least, most }, random) =>
    () =>
      random.between(least, most),
  rising: (bounds) => (_number, index) => bounds.least + (index % widthOf(bounds)),
  falling: (bounds) => (_number, index) => bounds.most - (index % widthOf(bounds)),
} satisfies Record<string, (bounds: Bounds, random: Random) => Rewrite>;
export type NumberStyle = keyof typeof numberStyles;

export function restyleNumbers(
  problem: Problem,
  testCase: Case,
  family: Family,
  style: NumberStyle,
  random: Random,
): Case {
  const bounds = boundsOf(problem, family, testCase.vertexCount);
  return bounds ? rewriteNumbers(problem, testCase, family, numberStyles[style](bounds, random)) : testCase;
}

type Restyle = (operation: Operation, index: number) => Operation;

export const operationStyles = {
  // A longest path, the whole sequence, or the root.
  widest: (problem, testCase) => {
    const [u, v] = problem.structure === "sequence" ? [0, testCase.vertexCount] : farthestPair(testCase);
    return (operation, index) => {
      const operands = operandsOf(problem, operation);
      if (isRange(operands)) return { ...operation, u, v };
      if (!isPath(operands)) return moveOperation(problem, operation, () => 0);
      return index % 2 ? { ...operation, u, v } : { ...operation, u: v, v: u };
    };
  },
  // A path from a vertex to itself, a range of one position, or a single ball.
  narrowest: (problem) => (operation) =>
    isRange(operandsOf(problem, operation))
      ? { ...operation, v: Math.min(operation.v, operation.u + 1) }
      : moveOperation(problem, operation, () => operation.balls?.[0]?.centre ?? operation.u),
  fromTheRoot: (problem) => (operation, index) =>
    isPath(operandsOf(problem, operation)) && index % 2 ? { ...operation, v: 0 } : { ...operation, u: 0 },
  // The same query before and after an update shows stale state.
  repeated:
    (_problem, { operations }) =>
    (operation, index) =>
      operations[index % 2] ?? operation,
} satisfies Record<string, (problem: Problem, testCase: Case) => Restyle>;
export type OperationStyle = keyof typeof operationStyles;

/** Changes the last operation, which is a query, and about one in `oneIn` of the others. */
export function restyleOperations(
  problem: Problem,
  testCase: Case,
  style: OperationStyle,
  oneIn: number,
  random: Random,
): Case {
  const restyle = operationStyles[style](problem, testCase);
  const operations = testCase.operations.map((operation, i, all) =>
    i === all.length - 1 || random.oneIn(oneIn) ? restyle(operation, i) : operation,
  );
  return { ...testCase, operations };
}

/** Vertex 0 is left out, since it may start marked. */
export function withMarksInOrder(testCase: Case): Case {
  let marks = 0;
  const operations = testCase.operations.map((operation) =>
    isMark(operation) ? { ...operation, u: ++marks % testCase.vertexCount } : operation,
  );
  return { ...testCase, operations };
}

/** The generator's root is the end of its chain and the centre of its star. */
export function moveRoot(problem: Problem, testCase: Case, random: Random): Case {
  if (problem.edges !== "pairs") return testCase;
  const root = random.between(0, testCase.vertexCount - 1);
  return keepVertices(problem, testCase, upTo(testCase.vertexCount).with(root, 0).with(0, root));
}
