// Sad pairs, against answers that follow from the definition.
import { test } from "node:test";
import fc from "fast-check";
import { assertAnswers, chain, distances, SEED, star, textOf, times, trees } from "../support/graphs.mjs";

const text = (colours, edges) => textOf("sadpairs", colours.length, edges, [], colours);
const check = (colours, edges, expected, except) =>
  assertAnswers("sadpairs", text(colours, edges), expected, except);
const pairsOf = (count) => (count * (count - 1)) / 2;

function byDefinition(colours, edges, removed) {
  const kept = edges.filter((edge) => !edge.includes(removed));
  let sad = 0;
  for (const [u, colour] of colours.entries())
    for (const [v, distance] of distances(colours.length, kept, u).entries())
      if (v < u && colours[v] === colour && distance === Infinity) sad++;
  return sad;
}

test("pairs that include the vertex count", () => {
  check([7, 7], [[0, 1]], [1, 1]);
  check(
    [7, 7, 7],
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
    [2, 2, 2],
  );
  check([1, 2, 1], chain(3), [1, 1, 1]);
});

test("with no edges, every pair is sad", () => {
  check([5], [], [0]);
  check(
    [1, 2, 1, 1, 2, 3],
    [],
    times(6, () => 4),
  );
});

test("pairs that were apart already count, and count once", () => {
  check(
    [1, 1, 1, 1, 1, 2],
    [
      [0, 1],
      [1, 2],
      [3, 4],
    ],
    [8, 9, 8, 7, 7, 6],
  );
});

test("loops and repeated edges change nothing", () => {
  const noisy = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
    [1, 2],
    [2, 3],
    [1, 2],
    [4, 4],
    [4, 4],
  ];
  for (const edges of [chain(4), noisy]) check([1, 1, 1, 1, 1], edges, [7, 9, 9, 7, 4]);
});

test("a vertex that two cycles share parts them, wherever the search starts", () => {
  for (let shared = 0; shared < 5; shared++) {
    const edges = [
      [0, 1],
      [1, 2],
      [2, 0],
      [0, 3],
      [3, 4],
      [4, 0],
    ].map((edge) => edge.map((v) => (v + shared) % 5));
    check(
      times(5, () => 1),
      edges,
      times(5, (v) => (v === shared ? 8 : 4)),
    );
  }
});

test("colours are compared in all 64 bits", () => {
  check([2n ** 63n - 1n, -1n, -(2n ** 63n), 0n, 2n ** 32n, -1n], chain(6), [0, 1, 1, 1, 1, 1]);
});

test("more than 2^32 sad pairs", () => {
  const n = 1e5;
  const colours = times(n, () => 1);
  check(
    colours,
    star(n),
    times(n, (v) => (v ? n - 1 : pairsOf(n))),
    ["naive"],
  );
  check(
    colours,
    [],
    times(n, () => pairsOf(n)),
    ["naive"],
  );
});

test("any multigraph", () => {
  // Edges drawn at random soon make one block, so half the graphs start from a tree.
  const graphs = fc.record({
    tree: trees(24),
    keepTree: fc.boolean(),
    extra: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 30, size: "medium" }),
    palette: fc.integer({ min: 1, max: 6 }),
    picks: fc.array(fc.nat(), { minLength: 24, maxLength: 24 }),
  });
  fc.assert(
    fc.property(graphs, ({ tree, keepTree, extra, palette, picks }) => {
      const n = tree.length + 1;
      const colours = times(n, (v) => picks[v] % palette);
      const edges = [...extra.map((edge) => edge.map((v) => v % n)), ...(keepTree ? tree : [])];
      check(
        colours,
        edges,
        times(n, (v) => byDefinition(colours, edges, v)),
      );
    }),
    { seed: SEED, numRuns: 400 },
  );
});

test("a chain and a cycle of 1,000,000 vertices", () => {
  const n = 1e6;
  const half = n / 2;
  // The first half has one colour, and the rest have a colour for each two neighbours.
  const colours = times(n, (v) => (v < half ? 0 : v >> 1));
  const onChain = (v) => (v < half ? half - 1 + v * (half - 1 - v) : 1);
  check(colours, chain(n), times(n, onChain), ["naive", "auto"]);
  check(
    colours,
    [...chain(n), [n - 1, 0]],
    times(n, (v) => (v < half ? half - 1 : 1)),
    ["naive", "auto"],
  );
});
