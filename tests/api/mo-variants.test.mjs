// Mo's algorithm with rollback and with a time axis, for the caller's own statistic.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { treeq } from "../support/treeq.mjs";
import { modelsWith, SEED, upTo } from "./trees.mjs";

/** Each way to ask about pairs of vertices: the call, and the items that a query should hold. */
function waysOn(model, pairs) {
  const tree = treeq.tree({ parents: model.parents });
  const { order } = tree.heavyPaths();
  const ranges = pairs.map((pair) => pair.toSorted((a, b) => a - b));
  return [
    [(...rest) => tree.pathStatistic(pairs, ...rest), pairs.map(([u, v]) => model.path(u, v))],
    [
      (statistic, options) => tree.pathStatistic(pairs, statistic, { ...options, over: "edges" }),
      pairs.map(([u, v]) => model.pathEdges(u, v)),
      model.n - 1,
    ],
    [
      (...rest) =>
        tree.subtreeStatistic(
          pairs.map(([u]) => u),
          ...rest,
        ),
      pairs.map(([u]) => model.subtree(u).sort((a, b) => order.indexOf(a) - order.indexOf(b))),
    ],
    [
      (...rest) => treeq.sequence(upTo(model.n)).rangeStatistic(ranges, ...rest),
      ranges.map(([begin, end]) => upTo(end).slice(begin)),
    ],
  ];
}

const onTrees = (check) =>
  fc.assert(
    fc.property(
      modelsWith(40, (vertex) => fc.tuple(vertex, vertex)),
      ([model, pairs]) => check(model, pairs),
    ),
    { seed: SEED, numRuns: 60 },
  );

const put = (items, item, end) => (end === "front" ? items.unshift(item) : items.push(item));
const take = (items, end) => (end === "front" ? items.shift() : items.pop());

test("rollback holds each query's items in order, and undoes only the latest add", () =>
  onTrees((model, pairs) => {
    for (const [ask, expected] of waysOn(model, pairs)) {
      const [items, adds] = [[], []];
      const found = ask({
        add: (item, end) => put(items, item, end) && adds.push([item, end]),
        undo(item, end) {
          assert.deepEqual([item, end], adds.pop());
          assert.equal(take(items, end), item);
        },
        answer: () => [...items],
      });
      assert.deepEqual([found, adds], [expected, []]);
    }
  }));

test("a time axis shows each query the updates before it, and says which are inside", () =>
  onTrees((model, pairs) => {
    for (const [ask, expected, itemCount = model.n] of waysOn(model, pairs)) {
      if (itemCount === 0) continue;
      const updates = pairs
        .map(([u, v]) => [u % itemCount, v % (pairs.length + 1)])
        .sort((a, b) => a[1] - b[1]);
      const items = [];
      let now = 0;
      const check = (update, inside, due) =>
        assert.deepEqual([update, inside], [due, items.includes(updates[due][0])]);
      const statistic = {
        add: (item, end) => put(items, item, end),
        remove: (item, end) => assert.equal(take(items, end), item),
        apply: (update, inside) => check(update, inside, now++),
        revert: (update, inside) => check(update, inside, --now),
        answer: () => [now, ...items],
      };
      const timeOf = (query) => updates.filter(([, first]) => first <= query).length;
      assert.deepEqual(
        ask(statistic, { updates }),
        expected.map((own, query) => [timeOf(query), ...own]),
      );
      assert.deepEqual([now, items], [0, []]);
    }
  }));

test("both keep to their stated numbers of calls, on every shape", () => {
  const n = 3000;
  for (const shape of ["chain", "caterpillar", "two-legs", "long-binary"]) {
    const [{ edges, operations }] = treeq.parse(
      "cot2",
      treeq.generate("cot2", { shape, size: n, queries: n }),
    );
    const [tree, pairs] = [treeq.tree({ edges }), operations.map(({ u, v }) => [u, v])];
    let calls = 0;
    const count = () => calls++;
    tree.pathStatistic(pairs, { add: count, undo: count, answer: count });
    assert.ok(calls <= 6 * n ** 1.5, `${shape}: ${calls} calls with rollback`);
    calls = 0;
    const timed = { add: count, remove: count, apply: count, revert: count, answer: count };
    tree.pathStatistic(pairs, timed, { updates: upTo(n).map((i) => [i, i]) });
    assert.ok(calls <= 3 * n ** (5 / 3), `${shape}: ${calls} calls with updates`);
  }
});

test("updates that are out of range or out of order, and missing callbacks, are refused", () => {
  const tree = treeq.tree({ parents: [-1, 0] });
  const plain = { add() {}, remove() {}, answer() {} };
  const timed = { ...plain, apply() {}, revert() {} };
  const ask = (statistic, options) => () => tree.pathStatistic([[0, 1]], statistic, options);
  assert.throws(ask(timed, { updates: [[2, 0]] }), /an item from 0 to 1, found 2 \(update 0\)/);
  assert.throws(ask(timed, { updates: [[1, 0]], over: "edges" }), /an item from 0 to 0/);
  assert.throws(
    ask(timed, {
      updates: [
        [0, 1],
        [0, 0],
      ],
    }),
    /a first query from 1 to 1, found 0 \(update 1\)/,
  );
  assert.throws(ask(plain, { updates: [] }), /apply to be a function/);
  assert.throws(ask({ ...timed, remove: undefined, undo() {} }, { updates: [] }), /remove to be a function/);
});
