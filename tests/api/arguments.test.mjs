// The forms that arguments and results take, and how each kind of bad argument is refused.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, TreeqError } from "../../dist/treeq.js";
import { treeq } from "../support/treeq.mjs";

const edges = [0, 1, 1, 2, 1, 3];
const sample = () => treeq.tree({ edges, colours: [7, 7, 8, 9], values: [1, 2, 3, 4], weights: [0, 1, 2] });

test("rows may be nested or flat, in plain or typed arrays, of numbers or bigints", () => {
  const tree = sample();
  const flat = [0, 1, 2, 3];
  const forms = [
    flat,
    flat.map(BigInt),
    [flat.slice(0, 2), Uint8Array.of(2, 3)],
    Int32Array.of(9, ...flat).subarray(1),
    Float64Array.from(flat),
    BigUint64Array.from(flat, BigInt),
  ];
  for (const pairs of forms) assert.deepEqual(tree.pathDistinct(pairs), Float64Array.of(1, 3));
  assert.equal(
    treeq
      .tree({
        edges: [
          [0, 1, 5],
          [2, 1, -2n],
        ],
      })
      .pathMax(1, 2),
    -2n,
  );
});

test("counts are numbers, sums are bigints, and both are copies", () => {
  const tree = sample();
  const [counts, sums] = [tree.subtreeDistinct(), tree.pathSum([0, 3])];
  assert.equal(tree.pathDistinct(2n, 3), 3);
  assert.equal(tree.jump(0, 1, 2n ** 60n), -1);
  assert.equal(tree.ballUnion([[2, 2 ** 40]]), 4);
  tree.dispose();
  treeq.sequence(new Int32Array(1e6)).dispose();
  assert.deepEqual([counts, sums], [Float64Array.of(3, 3, 1, 1), BigInt64Array.of(7n)]);
});

test("numbers past 32 and 53 bits stay exact", () => {
  const values = [-(2 ** 53) + 1, 2 ** 32, -1, 2n ** 63n - 1n, -(2n ** 63n)];
  const tree = treeq.tree({ parents: [-1, 0, 0, 0, 0], values });
  assert.deepEqual([...tree.pathSum(values.map((_, v) => [v, v]))], values.map(BigInt));
  const n = 100_000;
  const falling = treeq.sequence(new Int32Array(n).map((_, i) => -i));
  assert.deepEqual(falling.rangeInversions([0, n]), Float64Array.of((n * (n - 1)) / 2));
});

test("a key that is undefined counts as left out", () => {
  assert.equal(treeq.tree({ edges, parents: undefined, colours: undefined }).lca(2, 3), 1);
  assert.equal(treeq.tree({ edges: undefined, parents: [-1, 0] }).lca(1, 0, { algorithm: undefined }), 0);
});

test("a subject copies its arrays", () => {
  const values = BigInt64Array.of(1n, 2n);
  const tree = treeq.tree({ parents: [-1, 0], values });
  values.fill(9n);
  tree.setValue(0, 5);
  assert.deepEqual([tree.pathSum(0, 1), values[0]], [7n, 9n]);
});

test("one vertex, no items and empty batches", () => {
  const tree = treeq.tree({ edges: [], values: [5], weights: [] });
  assert.deepEqual(
    [tree.pathDistinct(0, 0), tree.pathMax(0, 0), tree.pathMex(0, 0), tree.ballUnion([])],
    [1, 0n, 0, 0],
  );
  for (const found of [tree.pathDistinct([]), tree.ballUnions([]), tree.lca([])])
    assert.deepEqual(found, new Float64Array(0));
  for (const found of [tree.pathSum([]), tree.batch([])]) assert.deepEqual(found, new BigInt64Array(0));
  assert.equal(treeq.sequence([]).rangeDistinct(0, 0), 0);
  assert.equal(treeq.sequence([]).rangeInversions(0, 0), 0);
  assert.deepEqual(treeq.graph({ edges: [], colours: [1, 1] }).sadPairs(), Float64Array.of(1, 1));
});

test("values stand in for colours until one is updated", () => {
  const tree = treeq.tree({ edges, values: [1, 1, 0, 1] });
  assert.equal(tree.pathDistinct(0, 2), 2);
  assert.throws(() => tree.pathCouples(0, 2), /path-couples needs colours/);
  assert.throws(() => tree.setValue(9, 0), { code: "range" });
  assert.equal(tree.pathDistinct(0, 3), 1);
  tree.setValue(0, 5);
  assert.throws(() => tree.pathDistinct(0, 2), /path-distinct needs colours/);
});

const tree = sample();
const none = { add() {}, remove() {}, answer() {} };
const REFUSALS = {
  range: [
    [() => tree.pathDistinct(0, 4), "expected a vertex from 0 to 3, found 4"],
    [() => tree.pathDistinct([0, 1, -1, 2]), "found -1 (operation 1)"],
    [() => tree.pathDistinct(0, 1.5), "expected v to be an integer, found 1.5"],
    [
      () =>
        tree.lca([
          [0, 1],
          [Number.NaN, 1],
        ]),
      "queries[1][0] to be an integer, found NaN",
    ],
    [() => tree.lca(2 ** 32, 1), "u to fit in 32 bits"],
    [() => tree.lca(Uint32Array.of(0, 2 ** 32 - 1)), "queries[1] to fit in 32 bits"],
    [() => tree.setValue(0, 2 ** 53), "value to be a safe integer or a bigint"],
    [() => tree.setValue(0, 2n ** 63n), "value to fit in 64 bits"],
    [() => tree.setWeight(3, 1), "an edge from 0 to 2, found 3"],
    [() => tree.subtreeFrequent(0, 0), "at least 1, found 0"],
    [() => tree.jump(0, 1, -1), "at least 0, found -1"],
    [
      () =>
        tree.ballUnions([
          [0, 1],
          [0, -1],
        ]),
      "a radius from 0 to 2147483647, found -1 (operation 1)",
    ],
    [() => tree.pathCouples(0, 1), "0 or 1"],
    [() => tree.pathDistinctOnline(4, 0), "xor the previous answer"],
    [() => tree.virtualTree([4]), "a vertex from 0 to 3"],
    [() => tree.pathStatistic([0, 4], none), "a vertex from 0 to 3"],
    [() => treeq.tree({ edges: [1, 2, 2, 3] }), "a vertex from 0 to 2, found 3 (edge 1)"],
    [() => treeq.tree({ edges, root: 4 }), "a root from 0 to 3"],
    [() => treeq.tree({ edges, values: [1, 2, Infinity, 4] }), "values[2] to be an integer"],
    [() => treeq.tree({ parents: [-1, 2] }), "a parent from -1 to 1, found 2 (vertex 1)"],
    [() => treeq.tree({ parents: [] }), "1 to 5000000 vertices, found 0"],
    [() => treeq.sequence([1, 2]).rangeDistinct(2, 1), "a position from 2 to 2, found 1"],
  ],
  argument: [
    [() => tree.pathDistinct(0), "v to be an integer, found undefined"],
    [() => tree.pathDistinct("0", 1), 'u to be an integer, found "0"'],
    [() => tree.pathDistinct([0, 1, 2]), "rows of 2 numbers, found an array of 3"],
    [() => tree.pathDistinct([[0, 1], [2]]), "queries[1] to be an array of 2"],
    [() => tree.pathDistinct(0, 1, "mo"), "the options as a plain object"],
    [() => tree.pathDistinct(0, 1, { algo: "mo" }), 'only algorithm in the options, found "algo"'],
    [() => tree.subtreeSum(undefined), "v to be an integer"],
    [() => tree.subtreeSum(new Set([1])), "found a Set"],
    [() => tree.flip(0, 1, 2), "no more arguments"],
    [
      () => tree.batch([["flip", 0, 1]], { algoritm: "x" }),
      'only algorithm in the options, found "algoritm"',
    ],
    [() => tree.batch([["flip", 0, 1]], "hld"), "the options as a plain object"],
    [() => tree.batch([["flip", 0, 1]], { algorithm: 7 }), "found 7"],
    [() => tree.batch([], { algoritm: "x" }), 'found "algoritm"'],
    [() => tree.batch([["lca", 0, 1]]), "operations[0][0] to be one of"],
    [() => tree.batch([["flip", 0]]), '["flip", u, v]'],
    [
      () =>
        tree.batch([
          ["pathSum", 0, 1],
          ["subtreeSum", 0],
        ]),
      "every query of the batch to be pathSum",
    ],
    [
      () =>
        tree.batch([
          ["flip", 0, 1],
          ["pathSum", 0, 1],
        ]),
      "flip cannot be in one batch with path-sum",
    ],
    [() => tree.pathStatistic([0, 1], { add() {} }), "remove to be a function"],
    [() => tree.pathStatistic([0, 1], none, { over: "nodes" }), '"vertices" or "edges"'],
    [() => treeq.tree(edges), "a tree's arrays as a plain object"],
    [() => treeq.tree({}), "edges as an array, found undefined"],
    [() => treeq.tree({ edges, colors: [] }), 'found "colors"'],
    [() => treeq.tree({ edges, parents: [-1] }), 'from parents, found "edges"'],
    [() => treeq.tree({ edges, colours: [1, 2, 3] }), "4 colours, one for each vertex"],
    [() => treeq.tree({ edges, weights: [1, 2, 3, 4] }), "3 weights, one for each edge"],
    [() => treeq.tree({ edges }).pathMex(0, 1), "path-mex needs weights"],
    [() => treeq.tree({ edges }).addValue(0, 1), "add-value needs values"],
    [() => treeq.sequence({ colours: [1] }).rangeInversions(0, 1), "needs values"],
  ],
  structure: [
    [() => treeq.tree({ edges: [0, 1, 1, 2, 2, 0] }), "closes a cycle (edge 2)"],
    [() => treeq.tree({ edges, vertexCount: 5 }), "a tree of 5 vertices, found 3 edges"],
    [() => treeq.tree({ parents: [0, 0, 1] }), "one root, whose parent is -1, found 0"],
    [() => treeq.tree({ parents: [-1, 2, 1] }), "the edges of a tree"],
    [() => treeq.ring({ edges }), "no cycle"],
    [() => treeq.ring({ edges: [0, 1, 1, 2, 2, 3, 3, 0] }), "even cycle"],
  ],
  limit: [
    [() => treeq.graph({ edges: [], vertexCount: 5_000_001 }), "5000000 vertices"],
    [() => treeq.graph({ edges: [0, 2 ** 31 - 1] }), "5000000 vertices"],
    [() => treeq.sequence(new Array(5_000_001)), "at most 5000000"],
    [() => tree.lca(new Array(10_000_002)), "at most 5000000 queries"],
  ],
  unknown: [[() => tree.pathDistinct(0, 1, { algorithm: "mo-wlak" }), "mo-walk"]],
};

for (const [code, refusals] of Object.entries(REFUSALS))
  test(`refusals with the code ${code} say why, and change nothing`, () => {
    for (const [call, words] of refusals)
      assert.throws(call, (error) => {
        assert.ok(
          error instanceof TreeqError && error.code === code && error.message.includes(words),
          `${call}: ${error.code}: ${error.message}`,
        );
        return true;
      });
    assert.deepEqual([tree.pathDistinct(2, 3), tree.pathSum(0, 3), tree.pathMax(0, 3)], [3, 7n, 2n]);
  });

test("load refuses what is no module", () => assert.rejects(load("treeq.wasm"), { code: "argument" }));
