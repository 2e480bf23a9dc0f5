// The timing method, on made-up clocks.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.mjs";

const { Comparison, splitSpreadOf } = await importSource("wasm/timing/comparison.ts");
const { takeSample } = await importSource("web/worker/sample.ts");

/** `costs` gives each algorithm's times in turn, from its trial on. The last repeats. */
async function compare(costs, outputs = {}, more = { reference: "right" }) {
  const calls = [];
  const sampler = async (id, warmUp, limitMs) => {
    const total = costs[id][calls.filter((call) => call.id === id).length] ?? costs[id].at(-1);
    calls.push({ id, warmUp, limitMs });
    if (total instanceof Error) throw total;
    const timings = { parse: 0, build: 0, query: total, write: 0 };
    return total > limitMs ? undefined : { total, timings, repeats: 1, output: outputs[id] ?? "right" };
  };
  const options = { sampler, limitMs: 10_000, rounds: 5, onProgress() {}, ...more };
  const comparison = new Comparison(Object.keys(costs), options);
  await comparison.run();
  return { calls, contenders: comparison.contenders };
}

test("algorithms are tried, warm up and take turns, and the median ignores those runs and an outlier", async () => {
  const { calls, contenders } = await compare({ a: [200, 90, 12, 10, 500, 11, 13], b: [20] });
  assert.equal(calls.map(({ id, warmUp }) => (warmUp ? id.toUpperCase() : id)).join(""), "ABABabbaabbaab");
  const { median, low, high } = splitSpreadOf(contenders[0]);
  assert.deepEqual([low, median.total, high], [11, 12, 13]);
});

test("unsteady samples get more rounds", async () => {
  const { contenders } = await compare({ noisy: [1, 1, 10, 30, 10, 30, 10, 30, 10, 30, 20], steady: [20] });
  assert.deepEqual(
    contenders.map(({ samples }) => samples.length),
    [9, 5],
  );
});

test("a stall after a run that ended in time claims no more than that run", async () => {
  const { contenders } = await compare({ a: [40, 30, 35, 1e9] });
  assert.deepEqual([contenders[0].state, contenders[0].overMs], ["timed-out", 35]);
});

test("without a reference, the odd one out is blamed even if it went first", async () => {
  const { contenders } = await compare({ a: [1], b: [1], c: [1] }, { a: "wrong" }, {});
  assert.deepEqual(
    contenders.map(({ agrees }) => agrees),
    [false, true, true],
  );
});

test("a pause in the middle sample does not skew the split", () => {
  const sample = (build, query) => ({ total: build + query, timings: { parse: 0, build, query, write: 0 } });
  const { timings } = splitSpreadOf({ samples: [sample(1, 9), sample(12, 8), sample(1, 29)] }).median;
  assert.deepEqual(timings, { parse: 0, build: 2, query: 18, write: 0 });
});

test("slow algorithms wait until the quick are done, then get the whole limit", async () => {
  const { calls, contenders } = await compare({ endless: [1e9], slow: [3000], quick: [5] });
  assert.deepEqual(
    contenders.map(({ state, samples }) => [state, samples.length]),
    [
      ["timed-out", 0],
      ["done", 1],
      ["done", 5],
    ],
  );
  assert.deepEqual(calls.at(-1), { id: "endless", warmUp: true, limitMs: 10_000 });
  const before = calls.slice(
    0,
    calls.findLastIndex(({ id }) => id === "quick"),
  );
  assert.deepEqual(
    before.filter(({ id }) => id !== "quick").map(({ limitMs }) => limitMs),
    [1000, 1000],
  );
});

test("a slow algorithm with a close rival gets three samples", async () => {
  const { contenders } = await compare({ a: [3000], b: [2000] });
  assert.deepEqual(
    contenders.map(({ samples }) => samples.length),
    [3, 3],
  );
});

test("a different output or a failure is pinned on its algorithm", async () => {
  const { contenders } = await compare({ a: [1], b: [1], c: [new Error("out of memory")] }, { b: "wrong" });
  assert.deepEqual(
    contenders.map(({ agrees, failure }) => failure ?? agrees),
    [true, false, "out of memory"],
  );
});

test("a run far shorter than the clock's tick is repeated until it can be measured", () => {
  let time = 0;
  const now = () => {
    time += 0.0001;
    return Math.floor(time);
  };
  const solve = () => {
    const start = now();
    time += 0.02;
    return { timings: { parse: 0, build: 0, query: now() - start, write: 0 } };
  };
  const { total, repeats, timings } = takeSample(solve, false, now);
  assert.ok(repeats > 2000);
  assert.equal(total.toFixed(3), "0.020");
  assert.equal(timings.query.toFixed(3), "0.020");
});
