// The race on a made-up machine, and every problem's plan.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { importSource } from "./source.mjs";

const { limitAfter, Race } = await importSource("wasm/timing/race.ts");
const { agreementOn, cellsOf } = await importSource("wasm/timing/cells.ts");
const { usualAlgorithms, usualColumns } = await importSource("wasm/timing/plan.ts");

const SIZE = 40_000;

/** `cost(id, input, run)` is the time of an algorithm's `run`-th run in the whole race, from 0. */
async function race(cost, signal) {
  const runs = {};
  const samplerFor = (input) => async (id, _warmUp, limitMs) => {
    signal?.throwIfAborted();
    runs[id] = (runs[id] ?? -1) + 1;
    const total = cost(id, input, runs[id]);
    const algorithm = id === "auto" ? "mo" : id;
    return total > limitMs ? undefined : { total, repeats: 1, algorithm, output: input.shape };
  };
  const columns = ["random", "chain"].map((shape) => ({ name: shape, shape }));
  const algorithms = ["walk", "mo"];
  const held = new Race({ algorithms, columns, size: SIZE, samplerFor, signal, onProgress() {} });
  await held.run();
  const words = ({ time, ratio, note }) => `${time} ${ratio} ${note}`.trim();
  return {
    held,
    table: held.lanes.map((lane) => [...cellsOf(lane, algorithms).map(words), agreementOn(lane)]),
  };
}

const usualCost = (id, { shape }) => (id !== "walk" ? 34 : shape === "chain" ? 1e6 : 10);
const USUAL_TABLE = [
  ["10 ms 1.0× fastest", "34 ms 3.4×", "2 agree"],
  ["over 1 s >29×", "34 ms 1.0× fastest", "unchecked"],
];

test("a quadratic algorithm is cut off, and one alone is not said to agree", async () => {
  const { held, table } = await race(usualCost);
  assert.deepEqual(table, USUAL_TABLE);
  assert.deepEqual(held.lesson.sentences, [
    "walk is fastest on random; mo on chain.",
    "walk collapses on chain (more than 29× the fastest time).",
  ]);
});

test("a cold start, or one stall at any moment, changes nothing", async () => {
  for (let stalled = 0; stalled < 10; stalled++) {
    const stall = (id, run) => (id === "walk" && run === stalled ? 2000 : 0);
    const { table } = await race((id, input, run) => usualCost(id, input) + stall(id, run));
    assert.deepEqual(table, USUAL_TABLE, `run ${stalled}`);
  }
});

test("the limit grows with the machine's slowness", () => {
  assert.deepEqual([0, 30, 400, 1000, 3000].map(limitAfter), [1000, 1000, 3000, 4000, 9000]);
});

test("a cancelled race draws no lesson from the input that it was on", async () => {
  const stop = new AbortController();
  let runsOnChain = 0;
  const { held, table } = await race((id, input) => {
    if (input.shape === "chain" && ++runsOnChain === 6) stop.abort();
    return usualCost(id, input);
  }, stop.signal);
  assert.equal(held.state, "cancelled");
  assert.doesNotMatch(table[1].join(), /fastest/);
  assert.doesNotMatch(held.lesson.sentences.join(), /chain/);
});

test("every problem has rivals, and three or more inputs that differ", () => {
  for (const problem of treeq.problems) {
    const algorithms = usualAlgorithms(problem);
    assert.ok(algorithms.length >= 2 && !algorithms.some((id) => /auto|naive|128/.test(id)), problem.id);
    const columns = usualColumns(problem);
    const texts = columns.map(({ shape, pattern }) =>
      treeq.generate(problem.id, { shape, pattern, size: 200 }),
    );
    assert.ok(columns.length >= 3 && new Set(texts).size === columns.length, problem.id);
  }
});
