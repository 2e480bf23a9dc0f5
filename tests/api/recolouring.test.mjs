// Colour updates, additions to paths and subtrees, and marks: every query on a live tree sees them.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { treeq } from "../support/treeq.mjs";
import { modelsWith, SEED, upTo } from "./trees.mjs";

const WORTHS = [3, -1, 4, 10];
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

/** Each method's operands, and what it does to plain arrays or reads from them. */
function definitions(model, { colours, values, marks, factors }, u, v, x) {
  const path = model.path(u, v);
  const on = (array, vertices = path) => vertices.map((at) => array[at]);
  const change = (array, vertices, to) => () => {
    for (const at of vertices) array[at] = to(array[at]);
  };
  const earlier = (colour, i, all) => all.slice(0, i).filter((own) => own === colour).length;
  const distances = upTo(model.n)
    .filter((at) => marks[at])
    .map((at) => model.path(u, at).length - 1);
  return {
    setColour: [[u, x], change(colours, [u], () => x)],
    paintPath: [[u, v, x], change(colours, path, () => x)],
    addPath: [[u, v, x - 2], change(values, path, (old) => old + x - 2)],
    addSubtree: [[u, x], change(values, model.subtree(u), (old) => old + x)],
    assignPath: [[u, v, x], change(values, path, () => x)],
    mark: [[u], change(marks, [u], () => true)],
    toggleMark: [[u], change(marks, [u], (old) => !old)],
    pathDistinct: [[u, v], () => new Set(on(colours)).size],
    pathColourRuns: [[u, v], () => on(colours).filter((own, i, all) => own !== all[i - 1]).length],
    pathScore: [
      [u, v],
      () => total(on(colours).map((own, i, all) => WORTHS[own] * factors[earlier(own, i, all)])),
    ],
    pathSum: [[u, v], () => total(on(values))],
    subtreeSum: [[u], () => total(on(values, model.subtree(u)))],
    pathMaxValue: [[u, v], () => Math.max(...on(values))],
    pathKth: [[u, v, 1], () => Math.min(...on(values))],
    nearestMarked: [[u], () => (distances.length ? Math.min(...distances) : -1)],
  };
}

test("any mix of updates and queries agrees with plain arrays", () => {
  const stepsOf = (vertex) => fc.tuple(fc.nat(14), vertex, vertex, fc.nat(WORTHS.length - 1));
  // So many steps outlast the journal of a small tree.
  const property = fc.property(modelsWith(12, stepsOf, 500), ([model, steps]) => {
    const each = (make) => upTo(model.n).map(make);
    const arrays = { colours: each((v) => v % 4), values: each((v) => 5 - v), factors: each((k) => 9 - k) };
    const tree = treeq.tree({ parents: model.parents, worths: WORTHS, ...arrays });
    const state = { ...arrays, marks: [] };
    for (const [which, ...operands] of steps) {
      const [name, [given, define]] = Object.entries(definitions(model, state, ...operands))[which];
      assert.equal(`${tree[name](...given)}`, `${define()}`, name);
    }
    tree.dispose();
  });
  fc.assert(property, { seed: SEED, numRuns: 30 });
});

test("an addition that takes one value past 64 bits is refused whole", () => {
  const tree = treeq.tree({ parents: [-1, 0, 1], values: [0n, 0n, 2n ** 63n - 1n] });
  assert.throws(() => tree.addSubtree(0, 1), { code: "overflow" });
  assert.throws(() => tree.addPath(0, 2, 1), { code: "overflow" });
  assert.equal(tree.pathSum(0, 1), 0n);
});

test("a colour must have a worth, and updates need real colours", () => {
  const arrays = { parents: [-1, 0], colours: [0, 1], worths: [5, 7], factors: [1, 1] };
  const tree = treeq.tree(arrays);
  assert.throws(() => tree.paintPath(0, 1, 2), /a colour with a worth from 0 to 1, found 2/);
  assert.equal(tree.pathScore(0, 1), 12n);
  assert.throws(() => treeq.tree({ ...arrays, worths: [5] }), /found 1 at vertex 1/);
  assert.throws(() => treeq.tree({ ...arrays, factors: undefined }), /factors to go with the worths/);
  const plain = treeq.tree({ parents: [-1, 0], values: [0, 1] });
  assert.throws(() => plain.pathScore(0, 1), /needs worths and factors/);
  assert.throws(() => plain.setColour(0, 1), /set-colour needs colours/);
  assert.throws(() => treeq.sequence([-1]).rangeWeightedMode(0, 1), /from 0 to 1000000000000, found -1/);
});
