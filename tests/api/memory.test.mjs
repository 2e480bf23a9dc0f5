// Subjects give their memory back, whether they are disposed of or forgotten.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { load } from "../../dist/treeq.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

const ARRAYS = {
  parents: Int32Array.of(-1, 0, 0, 1, 1, 2),
  values: BigInt64Array.of(1n, 2n, 1n, 3n, 2n, 5n),
};

function useTree(treeq) {
  const tree = treeq.tree(ARRAYS);
  assert.equal(tree.pathDistinct(3, 5), 4);
  return tree;
}

/** Collects until the instance holds no more than `held`, or it is plain that it never will. */
async function settle(treeq, held) {
  for (let round = 0; round < 50 && treeq.memoryUse().held > held; round++) {
    collectGarbage();
    await setImmediate();
  }
}

test("building and disposing of 100,000 trees leaves the memory flat", async () => {
  const treeq = await load();
  useTree(treeq).dispose();
  const before = treeq.memoryUse();
  for (let i = 0; i < 100_000; i++) useTree(treeq).dispose();
  assert.deepEqual(treeq.memoryUse(), before);
});

test("so does forgetting 100,000, given turns of the event loop to collect them", async () => {
  const treeq = await load();
  useTree(treeq).dispose();
  const { held } = treeq.memoryUse();
  const reserved = [];
  for (let round = 0; round < 20; round++) {
    for (let i = 0; i < 5000; i++) useTree(treeq);
    await settle(treeq, held);
    assert.equal(treeq.memoryUse().held, held);
    reserved.push(treeq.memoryUse().reserved);
  }
  assert.equal(reserved.at(-1), reserved[0]);
});

test("a method keeps its tree alive", async () => {
  const treeq = await load();
  const { pathSum } = useTree(treeq);
  collectGarbage();
  await setImmediate();
  useTree(treeq).setValue(0, 100);
  assert.equal(pathSum(0, 1), 3n);
});

test("every method refuses a disposed subject, and disposing twice is harmless", async () => {
  const treeq = await load();
  const triangle = [0, 1, 1, 2, 2, 0];
  const subjects = [
    useTree(treeq),
    treeq.ring({ edges: triangle }),
    treeq.graph({ edges: triangle }),
    treeq.sequence([1]),
  ];
  const statistic = { add() {}, remove() {}, answer() {} };
  for (const subject of subjects) {
    subject[Symbol.dispose]();
    subject.dispose();
    for (const [name, method] of Object.entries(subject).filter(([, value]) => typeof value === "function"))
      assert.throws(
        () => (name.endsWith("Statistic") ? method([], statistic) : method([])),
        { code: "disposed" },
        name,
      );
  }
  assert.equal(treeq.memoryUse().held, 0);
});
