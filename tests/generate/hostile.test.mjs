// The hostile shapes and the patterns are what their names say.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";

const SIZE = 1600;

/** The queries of a generated input, each with the number of edges on its path. */
function generated(shape, pattern) {
  const text = treeq.generate("cot2", { shape, pattern, size: SIZE, queries: 500 });
  const [{ edges, operations }] = treeq.parse("cot2", text);
  const tree = treeq.tree({ edges, values: new Array(SIZE).fill(1) });
  const queries = operations.map(({ u, v }) => ({ u, v, length: Number(tree.pathSum(u, v)) - 1 }));
  const degrees = new Array(SIZE).fill(0);
  for (const end of edges) degrees[end]++;
  tree.dispose();
  return { queries, withDegree: (degree) => degrees.filter((each) => each === degree).length };
}

const distinct = (items) => new Set(items).size;

test("two-legs is one path with the root inside it, and long-binary forks every tenth vertex", () => {
  assert.deepEqual([1, 2].map(generated("two-legs").withDegree), [2, SIZE - 2]);
  assert.deepEqual([1, 3].map(generated("long-binary").withDegree), [81, 79]);
});

test("far-ends asks only for long paths", () => {
  assert.ok(generated("two-legs", "far-ends").queries.every(({ length }) => length >= 0.74 * SIZE));
  assert.ok(generated("binary", "far-ends").queries.every(({ length }) => length >= 18));
});

test("alternating has two first ends, in turn", () => {
  const { queries } = generated("two-legs", "alternating");
  assert.notEqual(queries[0].u, queries[1].u);
  assert.ok(queries.every(({ u }, i) => u === queries[i % 2].u));
});

test("clustered has about the square root of n first ends, and repeated has four queries", () => {
  assert.equal(distinct(generated("chain", "clustered").queries.map(({ u }) => u)), 41);
  assert.equal(distinct(generated("chain", "repeated").queries.map(({ u, v }) => `${u} ${v}`)), 4);
});

test("rare-long has one long path in fifty", () => {
  const lengths = generated("chain", "rare-long").queries.map(({ length }) => length);
  assert.equal(lengths.filter((length) => length > SIZE / 2).length, 10);
  assert.equal(lengths.filter((length) => length < 8).length, 490);
});
