// LCAs and jumps along a path, against answers that follow from the definition.
import { test } from "node:test";
import fc from "fast-check";
import { assertAnswers, chain, distances, SEED, star, textOf, times, trees } from "../support/graphs.mjs";

/** Each query is [u, v] or [u, v, steps]. */
function check(id, edges, queries, expected, except) {
  const operands = queries.map(([u, v, steps = 0]) => ({ u, v, x: BigInt(steps) }));
  assertAnswers(id, textOf(id, edges.length + 1, edges, operands), expected, except);
}

/** The vertices from u to v: those whose distances to the two add up to the whole way. */
function pathOf(edges, u, v) {
  const [fromU, fromV] = [u, v].map((end) => distances(edges.length + 1, edges, end));
  const path = [];
  for (const [w, distance] of fromU.entries()) if (distance + fromV[w] === fromU[v]) path[distance] = w;
  return path;
}

test("a vertex is its own LCA, and its own 0th step", () => {
  check("lca", [], [[0, 0]], [0]);
  check(
    "lca",
    star(70),
    times(70, (v) => [v, v]),
    times(70, (v) => v),
  );
  check(
    "jump-on-tree",
    [],
    [
      [0, 0, 0],
      [0, 0, 1],
    ],
    [0, -1],
  );
  check(
    "jump-on-tree",
    chain(3),
    [
      [2, 2, 0],
      [2, 2, 1],
    ],
    [2, -1],
  );
});

test("every pair of a complete binary tree", () => {
  const n = 127;
  const pairs = times(n * n, (i) => [Math.floor(i / n), i % n]);
  // Numbered from 1, a vertex's ancestors are the prefixes of its binary digits.
  const commonPrefix = (a, b) => (a === b ? a : commonPrefix(Math.min(a, b), Math.max(a, b) >> 1));
  const edges = times(n - 1, (i) => [i >> 1, i + 1]);
  check(
    "lca",
    edges,
    pairs,
    pairs.map(([u, v]) => commonPrefix(u + 1, v + 1) - 1),
  );
});

test("a jump bends at the LCA, in either direction", () => {
  const edges = [
    [0, 1],
    [1, 2],
    [2, 3],
    [1, 4],
  ];
  check(
    "jump-on-tree",
    edges,
    times(5, (steps) => [3, 4, steps]),
    [3, 2, 1, 4, -1],
  );
  check(
    "jump-on-tree",
    edges,
    times(5, (steps) => [4, 3, steps]),
    [4, 1, 2, 3, -1],
  );
});

test("steps past the path's end give -1, however many", () => {
  const steps = [3n, 2n ** 31n - 1n, 2n ** 31n, 2n ** 32n, 2n ** 32n + 1n, 2n ** 63n - 1n];
  const queries = steps.flatMap((count) => [
    [1, 2, count],
    [0, 0, count],
  ]);
  check(
    "jump-on-tree",
    star(3),
    queries,
    queries.map(() => -1),
  );
});

test("no queries have no answers", () => {
  for (const id of ["lca", "jump-on-tree"]) check(id, chain(3), [], []);
});

test("any pairs on any tree", () => {
  const draws = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 30, size: "max" });
  fc.assert(
    fc.property(trees(200), draws, (edges, drawn) => {
      const n = edges.length + 1;
      const depth = distances(n, edges, 0);
      const paths = drawn.map(([u, v]) => pathOf(edges, u % n, v % n));
      const queries = paths.map((path, i) => [path[0], path.at(-1), drawn[i][2] % (path.length + 1)]);
      const highest = (path) => path.reduce((a, b) => (depth[b] < depth[a] ? b : a));
      check("lca", edges, queries, paths.map(highest));
      check(
        "jump-on-tree",
        edges,
        queries,
        paths.map((path, i) => path[queries[i][2]] ?? -1),
      );
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test("a chain of 1,000,000 vertices", () => {
  const n = 1e6;
  const edges = chain(n);
  check(
    "lca",
    edges,
    [
      [n - 1, 0],
      [n - 1, n - 2],
      [123456, 654321],
    ],
    [0, n - 2, 123456],
  );
  const jumps = [
    [0, n - 1, n - 1],
    [n - 1, 0, n - 1],
    [n - 1, 0, n],
    [n - 1, 0, 2 ** 19 - 1],
    [5, n - 1, 7],
  ];
  check("jump-on-tree", edges, jumps, [n - 1, 0, -1, n - 2 ** 19, 12]);
});
