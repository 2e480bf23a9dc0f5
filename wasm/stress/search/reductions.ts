// The ways to make a case smaller or plainer. Each works on a row of items, a stretch at a time.
import type { Case, Operation, Problem } from "../../package/index.js";
import { boundsOf, clamp, type Family, familiesOf, numbersOf, rewriteNumbers } from "../inputs/numbers.js";
import {
  contract,
  dropPositions,
  inPreorder,
  keepVertices,
  moveOperation,
  upTo,
  withEdges,
} from "../inputs/reshape.js";
import { edgeCountOf, spanningForest } from "../inputs/spanning.js";
import { foldUpdate } from "./fold-update.js";

export interface Reduction<Whole = Case> {
  /** Whether it removes items. The others only make them plainer. */
  removes: boolean;
  count(whole: Whole): number;
  /** What to try in place of `whole`, changing items `from` to `to - 1`. */
  candidates(whole: Whole, from: number, to: number): Iterable<Whole>;
}

const MOST_EDGES_FOR_PAIRS = 20;
const MOST_VERTICES_FOR_LIFTING = 100;
const STEP_BY_ONE_BELOW = 64;

const dropOperations: Reduction = {
  removes: true,
  count: ({ operations }) => operations.length,
  candidates: (testCase, from, to) => [
    { ...testCase, operations: testCase.operations.toSpliced(from, to - from) },
  ],
};

const foldUpdates = (problem: Problem): Reduction => ({
  removes: true,
  count: ({ operations }) => operations.length,
  *candidates(testCase, from, to) {
    const update = testCase.operations[from] as Operation;
    if (to - from > 1) return;
    const folded = foldUpdate(
      problem,
      { ...testCase, operations: testCase.operations.toSpliced(from, 1) },
      update,
    );
    if (folded) yield folded;
  },
});

const dropBalls: Reduction = {
  removes: true,
  count: ({ operations }) => operations.reduce((sum, { balls = [] }) => sum + balls.length, 0),
  candidates(testCase, from, to) {
    let index = -1;
    const stays = (): boolean => ++index < from || index >= to;
    const thin = (query: Operation): Operation => ({ ...query, balls: (query.balls ?? []).filter(stays) });
    return [{ ...testCase, operations: testCase.operations.map(thin) }];
  },
};

const dropFromSequence: Reduction = {
  removes: true,
  count: ({ vertexCount }) => vertexCount,
  candidates: (testCase, from, to) => [dropPositions(testCase, from, to)],
};

/** Mending wraps round any colour that is left without a worth. */
const dropWorths: Reduction = {
  removes: true,
  count: ({ worths }) => worths?.length ?? 0,
  *candidates(testCase, from, to) {
    const worths = testCase.worths?.filter((_, i) => i < from || i >= to);
    if (!worths?.length) return;
    const moved = (colour: bigint): bigint => (colour > to ? colour - BigInt(to - from) : colour);
    const operations = testCase.operations.map((operation) => ({ ...operation, x: moved(operation.x) }));
    yield { ...testCase, worths, colours: (testCase.colours as BigInt64Array).map(moved), operations };
  },
};

const dropEdges: Reduction = {
  removes: true,
  count: edgeCountOf,
  candidates: (testCase, from, to) => [
    withEdges(testCase, upTo(edgeCountOf(testCase)).toSpliced(from, to - from)),
  ],
};

const dropVertices = (problem: Problem): Reduction => ({
  removes: true,
  count: ({ vertexCount }) => vertexCount,
  candidates: (testCase, from, to) => [
    keepVertices(
      problem,
      testCase,
      spanningForest(testCase)
        .preorder.toSpliced(from, to - from)
        .sort((a, b) => a - b),
    ),
  ],
});

/** Keeps the upper end's numbers, then the lower's; then shortens steps and radii along with the paths. */
function* contractions(
  problem: Problem,
  testCase: Case,
  edges: number[],
  preorder: number[],
): Iterable<Case> {
  const contracted = contract(problem, testCase, edges, preorder.toReversed());
  yield contracted;
  if (testCase.colours || testCase.values) yield contract(problem, testCase, edges, preorder);
  if (boundsOf(problem, "reaches", testCase.vertexCount))
    yield rewriteNumbers(problem, contracted, "reaches", (reach) => reach - edges.length);
}

/** Edges are taken in preorder, so that a stretch of them is a piece of the tree. */
const contractEdges = (problem: Problem): Reduction => ({
  removes: true,
  count: edgeCountOf,
  candidates(testCase, from, to) {
    const { preorder, parentEdge } = spanningForest(testCase);
    const edges = preorder.map((vertex) => parentEdge[vertex] as number).filter((edge) => edge !== -1);
    const ordered =
      edges.length < edgeCountOf(testCase) ? [...new Set([...edges, ...upTo(edgeCountOf(testCase))])] : edges;
    return contractions(problem, testCase, ordered.slice(from, to), preorder);
  },
});

/** Some edges can go only two at a time: a cycle must stay odd, and a heavy child heavy. */
const contractPairs = (problem: Problem): Reduction => ({
  removes: true,
  count: (testCase) => (edgeCountOf(testCase) <= MOST_EDGES_FOR_PAIRS ? 1 : 0),
  *candidates(testCase) {
    const { preorder } = spanningForest(testCase);
    for (const second of upTo(edgeCountOf(testCase)))
      for (const first of upTo(second)) yield* contractions(problem, testCase, [first, second], preorder);
  },
});

/** Moves a vertex that an operation names one step towards the root. */
const liftOperations = (problem: Problem): Reduction => ({
  removes: false,
  count: ({ vertexCount, operations }) => (vertexCount <= MOST_VERTICES_FOR_LIFTING ? operations.length : 0),
  *candidates(testCase, from, to) {
    if (to - from > 1) return;
    const operation = testCase.operations[from] as Operation;
    const { parent } = spanningForest(testCase);
    for (const lifted of operation.balls?.map(({ centre }) => centre) ?? [operation.u, operation.v]) {
      const moved = moveOperation(problem, operation, (vertex) =>
        vertex === lifted ? (parent[vertex] as number) : vertex,
      );
      yield { ...testCase, operations: testCase.operations.with(from, moved) };
    }
  },
});

/** Keeps the order and the signs, and closes the gaps. */
function ranked(numbers: number[]): (number: number) => number {
  const sizes = [...new Set([0, ...numbers.map(Math.abs)])].sort((a, b) => a - b);
  const ranks = new Map(sizes.map((size, rank) => [size, rank]));
  return (number) => Math.sign(number) * (ranks.get(Math.abs(number)) as number);
}

/** Keeps only which numbers are equal. */
function byFirstUse(numbers: number[]): (number: number) => number {
  const labels = new Map([...new Set(numbers)].map((number, i) => [number, i + 1]));
  return (number) => labels.get(number) as number;
}

/** Numbers that are plainer than `number`, the plainest first. */
function plainerThan(number: number): number[] {
  const sign = Math.sign(number);
  const fractions = [1 / 2, 3 / 4, 7 / 8].map((fraction) => Math.trunc(number * fraction));
  return [
    0,
    sign,
    Math.abs(number),
    ...fractions,
    Math.abs(number) < STEP_BY_ONE_BELOW ? number - sign : number,
  ];
}

const lowerNumbers = (problem: Problem, family: Family): Reduction => ({
  removes: false,
  count: (testCase) => numbersOf(problem, testCase, family).length,
  *candidates(testCase, from, to) {
    const numbers = numbersOf(problem, testCase, family);
    const lower = (change: (number: number) => number): Case =>
      rewriteNumbers(problem, testCase, family, (number, i) =>
        i >= from && i < to ? change(number) : number,
      );
    yield lower(() => 0);
    if (to - from === numbers.length) {
      if (family === "colours") yield lower(byFirstUse(numbers));
      yield lower(ranked(numbers));
    }
    if (to - from > 1) return;

    const old = numbers[from] as number;
    const bounds = boundsOf(problem, family, testCase.vertexCount) ?? { least: old, most: old };
    for (const plainer of new Set(plainerThan(old).map((number) => clamp(number, bounds)))) {
      if (plainer === old) continue;
      // Equal numbers may have to stay equal.
      yield rewriteNumbers(problem, testCase, family, (number) => (number === old ? plainer : number));
      yield lower(() => plainer);
    }
  },
});

const renumber = (problem: Problem): Reduction => ({
  removes: false,
  count: () => 1,
  candidates: (testCase) => [inPreorder(problem, testCase)],
});

/** Those that take away the most come first. */
export function reductionsFor(problem: Problem): Reduction[] {
  const lowering = familiesOf(problem)
    .filter((family) => boundsOf(problem, family, 1))
    .map((family) => lowerNumbers(problem, family));
  if (problem.structure === "sequence")
    return [dropOperations, foldUpdates(problem), dropFromSequence, ...lowering];
  return [
    ...(problem.structure === "graph"
      ? [dropVertices(problem), dropEdges]
      : [dropOperations, foldUpdates(problem), dropBalls]),
    contractEdges(problem),
    contractPairs(problem),
    dropWorths,
    renumber(problem),
    ...lowering,
    liftOperations(problem),
  ];
}
