import type { Case } from "../../package/index.js";

/** A depth-first forest of a case's graph. A root's parent is itself, and its edge is -1. */
export interface Forest {
  preorder: number[];
  parent: Int32Array;
  parentEdge: Int32Array;
  depth: Int32Array;
}

export const edgeCountOf = ({ edges }: Case): number => edges.length / 2;

export const endsOf = ({ edges }: Case, edge: number): [number, number] => [
  edges[2 * edge] as number,
  edges[2 * edge + 1] as number,
];

/** Tries the edges at a vertex in the input's order. */
export function spanningForest({ vertexCount, edges }: Case, firstRoot = 0): Forest {
  // A slot is a position in `edges`, so slot ^ 1 holds the edge's other end.
  const untried = new Int32Array(vertexCount).fill(-1);
  const nextSlot = new Int32Array(edges.length);
  for (let slot = edges.length - 1; slot >= 0; slot--) {
    const vertex = edges[slot] as number;
    nextSlot[slot] = untried[vertex] as number;
    untried[vertex] = slot;
  }

  const preorder: number[] = [];
  const parent = new Int32Array(vertexCount).fill(-1);
  const parentEdge = new Int32Array(vertexCount).fill(-1);
  const depth = new Int32Array(vertexCount);
  for (let i = 0; i < vertexCount; i++) {
    const root = (firstRoot + i) % vertexCount;
    if (parent[root] !== -1) continue;
    parent[root] = root;
    preorder.push(root);
    for (let at = root; at !== root || untried[at] !== -1; ) {
      const slot = untried[at] as number;
      if (slot === -1) {
        at = parent[at] as number;
        continue;
      }
      untried[at] = nextSlot[slot] as number;
      const child = edges[slot ^ 1] as number;
      if (parent[child] !== -1) continue;
      parent[child] = at;
      parentEdge[child] = slot >> 1;
      depth[child] = (depth[at] as number) + 1;
      preorder.push(child);
      at = child;
    }
  }
  return { preorder, parent, parentEdge, depth };
}

/** The ends of a longest path in the forest. */
export function farthestPair(testCase: Case): [number, number] {
  const farthestFrom = (root: number): number => {
    const { depth } = spanningForest(testCase, root);
    return depth.indexOf(depth.reduce((most, each) => Math.max(most, each), 0));
  };
  const first = farthestFrom(0);
  return [first, farthestFrom(first)];
}

/** For a tree: how many vertices a path has, in O(log n). Each vertex has one far jump, to an ancestor. */
export function pathSizer(testCase: Case): (u: number, v: number) => number {
  const { preorder, parent, depth } = spanningForest(testCase);
  const jump = new Int32Array(testCase.vertexCount);
  const depthOf = (vertex: number): number => depth[vertex] as number;
  for (const vertex of preorder) {
    const above = parent[vertex] as number;
    const [once, twice] = [jump[above] as number, jump[jump[above] as number] as number];
    jump[vertex] = depthOf(above) - depthOf(once) === depthOf(once) - depthOf(twice) ? twice : above;
  }
  return (u, v) => {
    let [low, high] = depthOf(u) > depthOf(v) ? [u, v] : [v, u];
    while (depthOf(low) > depthOf(high))
      low = (depthOf(jump[low] as number) >= depthOf(high) ? jump : parent)[low] as number;
    while (low !== high) {
      const step = jump[low] === jump[high] ? parent : jump;
      [low, high] = [step[low] as number, step[high] as number];
    }
    return depthOf(u) + depthOf(v) - 2 * depthOf(low) + 1;
  };
}
