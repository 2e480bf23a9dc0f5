// The steps that a solution would take on a case, with one classic cause of time-outs or without it.

/** Children are in the input's order. */
function rooted({ vertexCount, edges }) {
  const children = Array.from({ length: vertexCount }, () => []);
  for (const [slot, vertex] of edges.entries()) children[vertex].push(edges[slot ^ 1]);
  const [parent, depth, size, first] = Array.from({ length: 4 }, () => new Int32Array(vertexCount));
  const preorder = [];
  for (const stack = [0]; stack.length > 0; ) {
    const vertex = stack.pop();
    first[vertex] = preorder.push(vertex) - 1;
    children[vertex] = children[vertex].filter((child) => child !== parent[vertex]);
    for (const child of children[vertex].toReversed()) {
      [parent[child], depth[child]] = [vertex, depth[vertex] + 1];
      stack.push(child);
    }
  }
  for (const vertex of preorder.toReversed())
    size[vertex] = children[vertex].reduce((sum, child) => sum + size[child], 1);
  return { children, parent, depth, size, first, preorder };
}

const largest = (items, sizeOf) => items.reduce((best, item) => (sizeOf(item) > sizeOf(best) ? item : best));
const queriesOf = ({ operations }) => operations.filter(({ kind }) => kind === "ask");

export const heavyChildren = {
  largest: (children, size) => largest(children, (child) => size[child]),
  first: (children) => children[0],
  last: (children) => children.at(-1),
};

/** A step for each heavy path that a query leaves. */
export const heavyPaths = (heavyChildOf) => (testCase) => {
  const { children, parent, depth, size, preorder } = rooted(testCase);
  const head = new Int32Array(testCase.vertexCount);
  for (const vertex of preorder) {
    const heavy = children[vertex].length > 0 && heavyChildOf(children[vertex], size);
    for (const child of children[vertex]) head[child] = child === heavy ? head[vertex] : child;
  }
  let steps = 0;
  for (let { u, v } of queriesOf(testCase))
    for (; head[u] !== head[v]; steps++)
      if (depth[head[u]] > depth[head[v]]) u = parent[head[u]];
      else v = parent[head[v]];
  return steps;
};

/** Levelling the two vertices is free, so a chain does not show it. */
export function climbing(testCase) {
  const { parent, depth, size, first } = rooted(testCase);
  let steps = 0;
  for (const { u, v } of queriesOf(testCase)) {
    const [higher, lower] = depth[u] < depth[v] ? [u, v] : [v, u];
    for (let at = higher; first[lower] < first[at] || first[lower] >= first[at] + size[at]; steps++)
      at = parent[at];
  }
  return steps;
}

/** The window's moves, over the ranges of a sequence or of a tree's preorder. Blocks of 1 sort by left end. */
export const mo = (blockFor, asksSubtrees) => (testCase) => {
  const { first, size } = testCase.edges.length > 0 ? rooted(testCase) : {};
  const block = blockFor(testCase.vertexCount);
  const ranges = queriesOf(testCase)
    .map(({ u, v }) => {
      if (asksSubtrees) return [first[u], first[u] + size[u]];
      return first ? [Math.min(first[u], first[v]), Math.max(first[u], first[v])] : [u, v];
    })
    .sort((a, b) => Math.floor(a[0] / block) - Math.floor(b[0] / block) || a[1] - b[1]);
  return ranges.reduce((steps, [left, right], i) => {
    const [leftBefore, rightBefore] = ranges[i - 1] ?? [0, 0];
    return steps + Math.abs(left - leftBefore) + Math.abs(right - rightBefore);
  }, 0);
};

/** A step for each colour that is moved. `keptOf` picks the set that takes in the others. */
export const merging = (keptOf) => (testCase) => {
  const { children, preorder } = rooted(testCase);
  const sets = [];
  let steps = 0;
  for (const vertex of preorder.toReversed()) {
    const parts = [new Set([testCase.colours[vertex]]), ...children[vertex].map((child) => sets[child])];
    const [kept, real] = [keptOf(parts), largest(parts, (part) => part.size)];
    for (const part of parts) if (part !== kept) steps += part.size;
    for (const part of parts) if (part !== real) for (const colour of part) real.add(colour);
    sets[vertex] = real;
  }
  return steps;
};

export const keptSets = {
  largest: (parts) => largest(parts, (part) => part.size),
  own: (parts) => parts[0],
  firstChild: (parts) => parts[1] ?? parts[0],
};

/** One counter for each colour that occurs. */
export const clearing = (testCase) => queriesOf(testCase).length * new Set(testCase.colours).size;

/** Keeps each vertex's distance to a mark. A step for each one that a new mark brings closer. */
export function relaxing(testCase) {
  const { children, parent, depth } = rooted(testCase);
  const distance = depth.slice();
  let steps = 0;
  for (const { u } of testCase.operations.filter(({ kind }) => kind !== "ask")) {
    const closer = [u];
    distance[u] = 0;
    for (const vertex of closer)
      for (const next of [parent[vertex], ...children[vertex]])
        if (distance[next] > distance[vertex] + 1) {
          distance[next] = distance[vertex] + 1;
          closer.push(next);
        }
    steps += closer.length;
  }
  return steps;
}
