// Inputs built to mislead `auto` into an algorithm that is far slower there than its rival.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const chain = (n) => times(n, (i) => i - 1);

function choiceOf(arrays, question, pairs) {
  const tree = treeq.tree(arrays);
  tree[question](pairs);
  const { lastAlgorithm } = tree;
  tree.dispose();
  return lastAlgorithm;
}

test("many colours are not taken for few, though a multiplicative hash sends them to one slot", () => {
  const n = 50_000;
  const inverseOfGoldenRatio = 0xf1de83e19937733dn;
  const colours = BigInt64Array.from(times(n, (i) => BigInt.asIntN(64, BigInt(i) * inverseOfGoldenRatio)));
  const pairs = times(n, (i) => [(i * 7919) % n, (i * 104729) % n]);
  const values = times(n, () => 1);
  assert.equal(choiceOf({ parents: chain(n), colours, values }, "pathGaps", pairs), "mo-walk");
  assert.equal(choiceOf({ parents: chain(n), colours }, "pathDistinct", pairs), "mo-walk");
  assert.equal(choiceOf({ parents: chain(n), colours: values, values }, "pathGaps", pairs), "prefix");
  assert.equal(choiceOf({ parents: chain(n), colours: values }, "pathDistinct", pairs), "bitset");
});

test("a few long paths among many short ones are not walked for their inversions", () => {
  const n = 50_000;
  const arrays = { parents: chain(n), values: times(n, (i) => (i * 7919) % n) };
  const withLongOnes = (every) => times(n, (i) => (i % every === 0 ? [0, n - 1] : [i, i]));
  assert.equal(choiceOf(arrays, "pathInversions", withLongOnes(1000)), "mo-sweep");
  assert.equal(choiceOf(arrays, "pathInversions", withLongOnes(n)), "walk");
});

test("a tree that is shallow but for two legs is not walked vertex by vertex when every path spans them", () => {
  const [n, leg] = [5000, 120];
  const edges = times(n - 1, (i) => `${i < 2 * leg && i !== leg ? i + 1 : 1} ${i + 2}`);
  const text = (query) => [n, ...times(n, () => 1), ...edges, 100, ...times(100, () => query)].join("\n");
  assert.equal(treeq.solve("gss7", text(`1 ${leg + 1} ${2 * leg + 1}`)).algorithm, "strand-walk");
  assert.equal(treeq.solve("gss7", text(`1 ${n - 1} ${n}`)).algorithm, "walk");
});

test("a sample decides whether a shallow tree is walked, but cannot hide paths that are very long", () => {
  const choice = (leg, isLong) => {
    const edges = times(2 * leg, (i) => `${i === leg ? 1 : i + 1} ${i + 2} 1`);
    const queries = times(1000, (i) => (isLong(i) ? `QUERY ${leg + 1} ${2 * leg + 1}` : "QUERY 1 2"));
    return treeq.solve("qtree", [1, 2 * leg + 1, ...edges, ...queries, "DONE"].join("\n")).algorithm;
  };
  const [never, always, fiveTimes] = [() => false, () => true, (i) => i >= 1 && i <= 5];
  assert.deepEqual(
    [choice(30, never), choice(30, always), choice(4000, never), choice(4000, fiveTimes)],
    ["walk", "hld-blocks", "walk", "hld-blocks"],
  );
});

test("the first queries of a long text do not decide whether heavy paths are climbed", () => {
  const [n, queries] = [20_000, 40_000];
  const edges = times(n - 1, (i) => `${(i + 2) >> 1} ${i + 2}`);
  const pairs = times(queries, (i) => (i < 5000 ? "1 1" : `${1 + ((i * 7919) % n)} ${n - (i % n)}`));
  const text = [`${n} ${queries}`, ...edges, ...pairs].join("\n");
  assert.equal(treeq.solve("distance-queries", text).algorithm, "sparse-blocks");
});

test("hld-128 is reported when it stands in, even for the smaller of two cases", () => {
  const small = (weight) => `2\n1 2 ${weight}\nQUERY 1 2\nDONE\n`;
  const large = "3\n1 2 5\n2 3 6\nQUERY 1 3\nDONE\n";
  for (const algorithm of ["walk", "hld", "auto", "hld-128"]) {
    const run = treeq.solve("qtree", `2\n${small(2n ** 60n + 1n)}${large}`, { algorithm });
    assert.deepEqual([run.algorithm, run.output], ["hld-128", `${2n ** 60n + 1n}\n6\n`]);
  }
  assert.equal(treeq.solve("qtree", `2\n${small(7)}${large}`, { algorithm: "hld" }).algorithm, "hld");
});

test("jumps build a record for each vertex only if the tree is large and the queries many", () => {
  const choice = (size, queries) =>
    treeq.solve("jump-on-tree", treeq.generate("jump-on-tree", { shape: "chain", size, queries })).algorithm;
  assert.deepEqual(
    [choice(140_000, 140_000), choice(140_000, 1000), choice(1000, 140_000)],
    ["depth-blocks", "hld", "hld"],
  );
});
