// Plain solutions, each with a classic bug that `buggy` turns on.
import { treeq } from "../support/treeq.mjs";

/** Gives a function from two vertices to their paths up to, and without, their common ancestor. */
function climber({ vertexCount, edges }) {
  const neighbours = Array.from({ length: vertexCount }, () => []);
  for (const [slot, vertex] of edges.entries()) neighbours[vertex].push([edges[slot ^ 1], slot >> 1]);
  const above = new Map([[0, { depth: 0 }]]);
  for (const [vertex, { depth }] of above)
    for (const [child, edge] of neighbours[vertex])
      if (!above.has(child)) above.set(child, { parent: vertex, edge, depth: depth + 1 });
  return (u, v) => {
    const [ends, halves] = [
      [u, v],
      [[], []],
    ];
    while (ends[0] !== ends[1]) {
      const side = above.get(ends[0]).depth < above.get(ends[1]).depth ? 1 : 0;
      halves[side].push(ends[side]);
      ends[side] = above.get(ends[side]).parent;
    }
    return {
      left: halves[0],
      right: halves[1],
      top: ends[0],
      edges: halves.flat().map((at) => above.get(at).edge),
    };
  };
}

/** Calls `step` for each operation; what it returns for a query is the answer. */
const solver = (id, step) => (input) =>
  treeq.parse(id, input).flatMap((testCase) => {
    const climb = climber(testCase);
    const results = testCase.operations.map((operation) => step(testCase, operation, climb));
    return results.filter((_, i) => testCase.operations[i].kind === "ask");
  });

function bestRun(numbers) {
  let [best, run] = [0, 0];
  for (const number of numbers) {
    run = Math.max(0, run + Number(number));
    best = Math.max(best, run);
  }
  return best;
}

const distinct = (colours, path) => new Set(path.map((vertex) => colours[vertex])).size;

export const cappedAtThree = (buggy) =>
  solver("cot2", ({ colours }, { u, v }, climb) => {
    const { left, right, top } = climb(u, v);
    return Math.min(buggy ? 3 : Number.POSITIVE_INFINITY, distinct(colours, [...left, top, ...right]));
  });

export const ancestorForgotten = (buggy) =>
  solver("cot2", ({ colours }, { u, v }, climb) => {
    const { left, right, top } = climb(u, v);
    return distinct(colours, buggy ? [...left, ...right, u, v] : [...left, ...right, top]);
  });

export const halvesMergedWrongly = (buggy) =>
  solver("gss7", ({ values }, { kind, u, v, x }, climb) => {
    const { left, right, top } = climb(u, v);
    const path = [...left, top, ...(buggy ? right : right.toReversed())];
    if (kind !== "ask") for (const vertex of path) values[vertex] = x;
    return bestRun(path.map((vertex) => values[vertex]));
  });

function heaviestEdge(id, start, weightsOf) {
  return solver(id, (testCase, { kind, u, v, x }, climb) => {
    const weights = weightsOf(testCase);
    if (kind === "set-weight") weights[u] = x;
    const { edges } = climb(u, v);
    if (kind === "flip") for (const edge of edges) weights[edge] = -weights[edge];
    return Math.max(start, ...edges.map((edge) => Number(weights[edge])));
  });
}

export const maximumStartsAtZero = (buggy) =>
  heaviestEdge("poj3237", buggy ? 0 : Number.NEGATIVE_INFINITY, ({ weights }) => weights);

/** As with a segment tree that the next case fills by taking maxima, without clearing it. */
export const stateKeptBetweenCases = (buggy) => (input) => {
  let previous;
  return heaviestEdge("qtree", 0, ({ weights }) => {
    if (buggy && previous && previous !== weights)
      for (const [edge, old] of previous.entries()) if (old > weights[edge]) weights[edge] = old;
    previous = weights;
    return weights;
  })(input);
};

export const equalEndsMishandled = (buggy) =>
  solver("vertex-add-path-sum", ({ values }, { kind, u, v, x }, climb) => {
    if (kind !== "ask") values[u] += x;
    const { left, right, top } = climb(u, v);
    const path = buggy && u === v ? [u, v] : [...left, top, ...right];
    return path.reduce((sum, vertex) => sum + values[vertex], 0n);
  });

/** Right, but with each answer cut to 32 bits. */
export const overflowing = (id) => (input) =>
  treeq
    .solve(id, input)
    .output.trim()
    .split("\n")
    .map((answer) => BigInt.asIntN(32, BigInt(answer)));
