// Edits to a case's vertices and edges. The operations follow along, but may need mending.
import type { Case, Operation, Problem } from "../../package/index.js";
import { isPath, operandsOf } from "./constraints.js";
import type { Random } from "./random.js";
import { edgeCountOf, endsOf, spanningForest } from "./spanning.js";

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

const pick = (numbers: BigInt64Array, indices: number[]): BigInt64Array =>
  new BigInt64Array(indices.length).map((_, i) => numbers[indices[i] as number] as bigint);

/** New vertex i has the numbers of the old vertex `sources[i]`. */
const withVertices = ({ colours, values, factors, ...rest }: Case, sources: number[]): Case => ({
  ...rest,
  vertexCount: sources.length,
  ...(colours && { colours: pick(colours, sources) }),
  ...(values && { values: pick(values, sources) }),
  ...(factors && { factors: factors.slice(0, sources.length) }),
});

/** Keeps these edges, in this order. An update goes with its edge. */
export function withEdges(testCase: Case, kept: number[]): Case {
  const place = new Int32Array(edgeCountOf(testCase)).fill(-1);
  const edges = new Int32Array(2 * kept.length);
  for (const [i, edge] of kept.entries()) {
    place[edge] = i;
    edges.set(endsOf(testCase, edge), 2 * i);
  }
  const operations = testCase.operations
    .map((operation) =>
      operation.kind === "set-weight" ? { ...operation, u: place[operation.u] as number } : operation,
    )
    .filter(({ u }) => u !== -1);
  return {
    ...testCase,
    edges,
    operations,
    ...(testCase.weights && { weights: pick(testCase.weights, kept) }),
  };
}

/** Names the smaller end of each edge first. */
export const withOrderedEdges = (testCase: Case): Case => ({
  ...testCase,
  edges: testCase.edges.map((end, slot, ends) =>
    (slot % 2 ? Math.max : Math.min)(end, ends[slot ^ 1] as number),
  ),
});

export function withShuffledEdges(testCase: Case, random: Random): Case {
  const order: number[] = [];
  for (const edge of upTo(edgeCountOf(testCase))) {
    const place = random.between(0, edge);
    order.push(order[place] ?? edge);
    order[place] = edge;
  }
  return withEdges(testCase, order);
}

export function moveOperation(
  problem: Problem,
  operation: Operation,
  move: (vertex: number) => number,
): Operation {
  const { u, v, balls, kind } = operation;
  if (balls) return { ...operation, balls: balls.map((ball) => ({ ...ball, centre: move(ball.centre) })) };
  if (kind === "set-weight") return operation;
  return { ...operation, u: move(u), v: isPath(operandsOf(problem, operation)) ? move(v) : 0 };
}

/** Old vertex v becomes `names[v]`, or goes if that is -1. The graph stays simple. */
function rename(problem: Problem, testCase: Case, names: Int32Array, sources: number[]): Case {
  const nameOf = (vertex: number): number => names[vertex] as number;
  const renamed = {
    ...withVertices(testCase, sources),
    ...(testCase.root !== undefined && { root: nameOf(testCase.root) }),
    edges: testCase.edges.map(nameOf),
    operations: testCase.operations.map((operation) => moveOperation(problem, operation, nameOf)),
  };
  const seen = new Set<number>();
  const isWanted = (edge: number): boolean => {
    const [u, v] = endsOf(renamed, edge);
    if (u === v || u === -1 || v === -1) return false;
    if (problem.structure === "tree") return true;
    const key = Math.min(u, v) * sources.length + Math.max(u, v);
    return !seen.has(key) && Boolean(seen.add(key));
  };
  return withEdges(renamed, upTo(edgeCountOf(renamed)).filter(isWanted));
}

/** Keeps these vertices, in this order. Operations must not name any other. */
export function keepVertices(problem: Problem, testCase: Case, kept: number[]): Case {
  const names = new Int32Array(testCase.vertexCount).fill(-1);
  for (const [name, vertex] of kept.entries()) names[vertex] = name;
  return rename(problem, testCase, names, kept);
}

/** Removes positions `from` to `to - 1` of a sequence. */
export function dropPositions(testCase: Case, from: number, to: number): Case {
  const shift = (boundary: number): number => Math.max(Math.min(boundary, from), boundary - (to - from));
  return {
    ...withVertices(testCase, upTo(testCase.vertexCount).toSpliced(from, to - from)),
    operations: testCase.operations
      .filter(({ kind, u }) => kind === "ask" || u < from || u >= to)
      .map((operation) => ({ ...operation, u: shift(operation.u), v: shift(operation.v) })),
  };
}

/**
 * Merges the ends of each of `edges`, which for a leaf's edge removes the leaf. A merged vertex has
 * the numbers of its member that comes last in `byPriority`. It takes the place of its smallest
 * member, so vertex 0 stays first, and parents stay before their children.
 */
export function contract(problem: Problem, testCase: Case, edges: number[], byPriority: number[]): Case {
  const smaller = Int32Array.from(upTo(testCase.vertexCount));
  const smallestWith = (vertex: number): number => {
    let at = vertex;
    for (; smaller[at] !== at; at = smaller[at] as number)
      smaller[at] = smaller[smaller[at] as number] as number;
    return at;
  };
  for (const edge of edges) {
    const ends = endsOf(testCase, edge).map(smallestWith);
    smaller[Math.max(...ends)] = Math.min(...ends);
  }
  const names = new Int32Array(testCase.vertexCount);
  let count = 0;
  for (const vertex of names.keys())
    names[vertex] = smaller[vertex] === vertex ? count++ : (names[smallestWith(vertex)] as number);
  const sources = upTo(count);
  for (const vertex of byPriority) sources[names[vertex] as number] = vertex;
  return rename(problem, testCase, names, sources);
}

/** Numbers the vertices in preorder, and lists the edges in the same order, smaller end first. */
export function inPreorder(problem: Problem, testCase: Case): Case {
  if (problem.structure === "sequence") return testCase;
  const renamed = withOrderedEdges(keepVertices(problem, testCase, spanningForest(testCase).preorder));
  const { vertexCount } = renamed;
  const keys = upTo(edgeCountOf(renamed)).map((edge) => {
    const [smaller, larger] = endsOf(renamed, edge);
    return larger * vertexCount + smaller;
  });
  return withEdges(
    renamed,
    upTo(keys.length).sort((a, b) => (keys[a] as number) - (keys[b] as number)),
  );
}
