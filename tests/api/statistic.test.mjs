// A statistic's window is a true double-ended queue that holds exactly the query's items.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { treeq } from "../support/treeq.mjs";
import { modelsWith, SEED, upTo } from "./trees.mjs";

const check = (arbitrary, predicate) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: SEED, numRuns: 150 });

class Queue {
  items = [];
  add(item, end) {
    assert.ok(!this.items.includes(item));
    if (end === "front") this.items.unshift(item);
    else this.items.push(item);
  }
  remove(item, end) {
    assert.equal(end === "front" ? this.items.shift() : this.items.pop(), item);
  }
  answer(query) {
    return [query, ...this.items];
  }
}

test("over a path's vertices or edges, the window runs from u to v", () =>
  check(
    modelsWith(40, (vertex) => fc.tuple(vertex, vertex)),
    ([model, pairs]) => {
      const tree = treeq.tree({ edges: model.edges, root: model.root });
      const queue = new Queue();
      assert.deepEqual(
        tree.pathStatistic(pairs, queue),
        pairs.map((pair, i) => [i, ...model.path(...pair)]),
      );
      assert.deepEqual(
        tree.pathStatistic(pairs.flat(), queue, { over: "edges" }),
        pairs.map((pair, i) => [i, ...model.pathEdges(...pair)]),
      );
      assert.deepEqual(queue.items, []);
    },
  ));

test("over subtrees, the window is in preorder", () =>
  check(
    modelsWith(40, (vertex) => vertex),
    ([model, vertices]) => {
      const tree = treeq.tree({ parents: model.parents });
      const { position } = tree.heavyPaths();
      const queue = new Queue();
      const preorder = (v) => model.subtree(v).sort((a, b) => position[a] - position[b]);
      assert.deepEqual(
        tree.subtreeStatistic(vertices, queue),
        vertices.map((v, i) => [i, ...preorder(v)]),
      );
      assert.deepEqual(queue.items, []);
    },
  ));

test("over ranges, empty ones included", () =>
  check(fc.tuple(fc.nat(33), fc.array(fc.tuple(fc.nat(), fc.nat()))), ([n, ends]) => {
    const ranges = ends.map((pair) => pair.map((end) => end % (n + 1)).sort((a, b) => a - b));
    const found = treeq.sequence(upTo(n)).rangeStatistic(ranges, new Queue());
    assert.deepEqual(
      found,
      ranges.map((range, i) => [i, ...upTo(n).slice(...range)]),
    );
  }));

const N = 40_000;
const chain = () => treeq.tree({ parents: upTo(N).map((v) => v - 1), values: upTo(N) });
const PAIRS = upTo(900).map((i) => [(i * 7919) % N, (i * i * 104729) % N]);

/** Sums the window's vertices, and calls `during` before each answer. */
function summing(during = () => {}) {
  const statistic = {
    total: 0,
    moves: 0,
    add(v) {
      statistic.total += v;
      statistic.moves++;
    },
    remove(v) {
      statistic.total -= v;
      statistic.moves++;
    },
    answer(query) {
      during(query);
      return statistic.total;
    },
  };
  return statistic;
}

test("a long schedule is right across its chunks, and within Mo's bound", () => {
  const tree = chain();
  const statistic = summing();
  assert.deepEqual(tree.pathStatistic(PAIRS, statistic), Array.from(tree.pathSum(PAIRS), Number));
  assert.ok(statistic.moves < 3 * N * Math.sqrt(PAIRS.length), `${statistic.moves} moves`);
});

test("a callback may use the tree, start another statistic and grow the memory", () => {
  const tree = chain();
  const found = tree.pathStatistic(
    PAIRS,
    summing((query) => {
      assert.equal(tree.lca(query, N - 1), query);
      if (query % 300) return;
      assert.deepEqual(tree.pathStatistic([1, 3], summing()), [6]);
      treeq.sequence(new Int32Array(1000 * (query + 100)));
    }),
  );
  assert.deepEqual(found, Array.from(tree.pathSum(PAIRS), Number));
});

test("an exception passes through, leaks nothing and leaves the tree usable", () => {
  const tree = chain();
  tree.pathStatistic([], summing());
  const { held } = treeq.memoryUse();
  const fault = new Error("mine");
  const failing = summing((query) => {
    if (query === 500) throw fault;
  });
  assert.throws(
    () => tree.pathStatistic(PAIRS, failing),
    (error) => error === fault,
  );
  assert.equal(treeq.memoryUse().held, held);
  assert.deepEqual(tree.pathStatistic([[2, 4]], summing()), [9]);
});

test("disposing of the tree from a callback ends the run with a clear error", () => {
  const tree = chain();
  assert.throws(
    () =>
      tree.pathStatistic(
        PAIRS,
        summing(() => tree.dispose()),
      ),
    { code: "disposed" },
  );
});
