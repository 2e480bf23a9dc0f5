// Unions of balls, against answers that follow from the definition.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertAnswers, chain, distances, SEED, star, textOf, times, trees } from "../support/graphs.mjs";
import { treeq } from "../support/treeq.mjs";

/** Each query is a list of [centre, radius]. */
const text = (edges, queries) =>
  textOf(
    "btree",
    edges.length + 1,
    edges,
    queries.map((balls) => ({ balls: balls.map(([centre, radius]) => ({ centre, radius })) })),
  );

const check = (edges, queries, expected) => assertAnswers("btree", text(edges, queries), expected);

function byDefinition(edges, balls) {
  const covered = new Set();
  for (const [centre, radius] of balls)
    for (const [v, distance] of distances(edges.length + 1, edges, centre).entries())
      if (distance <= radius) covered.add(v);
  return covered.size;
}

test("a ball of radius 0 is its centre", () => {
  check(
    chain(5),
    [
      [[2, 0]],
      [
        [0, 0],
        [1, 0],
      ],
      times(5, (v) => [v, 0]),
    ],
    [1, 2, 5],
  );
  check([], [[[0, 0]]], [1]);
});

test("a radius past the farthest vertex covers the tree, and one short of it does not", () => {
  check(
    chain(5),
    [3, 4, 5, 6, 2 ** 31 - 1].map((radius) => [[0, radius]]),
    [4, 5, 5, 5, 5],
  );
  assertAnswers("btree", "3  1 2  2 3  2  1 3 9223372036854775807  2 1 0 2 4294967296", [3, 3]);
});

test("no balls cover nothing, and no queries have no answers", () => {
  check(chain(3), [[], [[1, 1]], []], [0, 3, 0]);
  check(chain(3), [[]], [0]);
  check(chain(3), [], []);
});

test("a repeated centre counts with its largest radius", () => {
  const many = times(500, (i) => [4, i % 3]);
  check(
    chain(9),
    [
      [
        [4, 1],
        [4, 2],
      ],
      [
        [4, 2],
        [4, 1],
      ],
      [
        [4, 0],
        [4, 0],
      ],
      many,
    ],
    [5, 5, 1, 5],
  );
});

test("balls that miss, touch, and overlap around a vertex or an edge", () => {
  const queries = times(7, (radius) => [
    [3, 2],
    [10, radius],
  ]);
  check(chain(20), queries, [6, 8, 10, 12, 14, 15, 16]);
});

test("leaves of a star overlap at its centre only", () => {
  const leaves = (radius) => times(60, (i) => [i + 1, radius]);
  check(star(100), [leaves(0), leaves(1), leaves(2)], [60, 61, 100]);
});

test("any balls on any tree", () => {
  const radius = fc.oneof(fc.nat(2), fc.nat(7), fc.nat(40));
  const balls = fc.oneof(
    fc.array(fc.tuple(fc.nat(), radius), { maxLength: 6 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(2)), { maxLength: 70, size: "max" }),
  );
  fc.assert(
    fc.property(trees(150), fc.array(balls, { maxLength: 12, size: "max" }), (edges, drawn) => {
      const queries = drawn.map((query) => query.map(([v, r]) => [v % (edges.length + 1), r]));
      check(
        edges,
        queries,
        queries.map((query) => byDefinition(edges, query)),
      );
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test("a chain of 1,000,000 vertices", () => {
  const n = 1e6;
  const queries = [
    [[0, n - 2]],
    [[n - 1, n]],
    [
      [300000, 200000],
      [600001, 200000],
    ],
    times(1000, (i) => [1000 * i + 500, 7]),
  ];
  assertAnswers("btree", text(chain(n), queries), [n - 1, n, 700002, 15000], ["naive"]);
});

test("auto builds no index for a few queries", () => {
  const chosen = (queries) =>
    treeq.solve("btree", treeq.generate("btree", { size: 5000, queries })).algorithm;
  assert.deepEqual([chosen(10), chosen(5000)], ["sweep", "overlaps"]);
});
