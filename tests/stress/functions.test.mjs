// Each way that a function can fail, and the report on it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { stress } from "../../dist/stress.js";
import { TreeqError } from "../../dist/treeq.js";
import { treeq } from "../support/treeq.mjs";
import { cappedAtThree } from "./planted.mjs";
import { errorFrom, failureOf } from "./support.mjs";

const right = (input) => treeq.solve("cot2", input).output;
const SMALL = { runs: 10, fullSize: false };

test("answers may be text with any spacing, a list, or a promise of either", async () => {
  for (const solution of [
    (input) => ` ${right(input).replaceAll("\n", " \r\n")}`,
    async (input) => Int32Array.from(right(input).trim().split("\n")),
  ]) {
    const { slowest, ...passed } = await stress("cot2", solution, SMALL);
    const counts = { smallRuns: 10, fullSizeRuns: 0 };
    assert.deepEqual(passed, { problem: "cot2", seed: 1, ...counts, complete: true, timeLimit: 5000 });
    assert.match(slowest.description, /^[\w-]+ of size \d+$/);
  }
});

test("the report has the input, both answers, the seed and a link that holds them", async () => {
  const { message, failure } = await errorFrom("cot2", cappedAtThree(true), { seed: 12 });
  for (const part of [`Input:\n${failure.input}`, "Expected:\n4\n", "Actual:\n3\n", "seed 12", failure.link])
    assert.ok(message.includes(part), part);
  const [, payload] = /^http:\/\/127\.0\.0\.1:8080\/#v1\.(.+)$/.exec(failure.link);
  const state = JSON.parse(inflateSync(Buffer.from(payload, "base64url")));
  assert.deepEqual(state, { problem: "cot2", input: failure.input, ownOutput: "3\n" });
});

test("each way to fail has its verdict", async () => {
  function* endless() {
    for (;;) yield 1234567890;
  }
  for (const [solution, verdict, detail, timeLimit] of [
    [() => "", "wrong-answer", /at answer 1, expected 1, found nothing/],
    [(input) => `${right(input)}7`, "wrong-answer", /after the last answer, expected nothing, found 7/],
    [() => assert.fail("oops"), "crash", /threw .*oops/],
    [() => Promise.reject(null), "crash", /threw null/],
    [() => {}, "crash", /returned undefined/],
    [endless, "output-limit", /more than \d+ bytes/],
    [() => new Promise(() => {}), "time-out", /after 0.03 s/, 30],
    [
      () => {
        for (;;);
      },
      "time-out",
      /after 0.03 s/,
      30,
    ],
  ]) {
    const failure = await failureOf("cot2", solution, { timeLimit });
    assert.equal(failure.verdict, verdict);
    assert.match(failure.detail, detail);
    assert.equal(failure.input, "1 1\n1\n1 1\n");
  }
});

test("a run that is late only once is no time-out", async () => {
  let calls = 0;
  const solution = (input) => (calls++ === 0 ? new Promise(() => {}) : right(input));
  assert.equal((await stress("cot2", solution, { runs: 1, fullSize: false, timeLimit: 300 })).smallRuns, 1);
  assert.equal(calls, 2);
});

test("a function that is stopped without having had the processor is not judged", async () => {
  const blocked = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  await assert.rejects(stress("cot2", blocked, { runs: 1, fullSize: false, timeLimit: 30 }), (error) => {
    assert.ok(error instanceof TreeqError);
    assert.match(error.message, /could not be judged/);
    return true;
  });
});

test("the search and the shrinking stop when their time is up", async () => {
  const passed = await stress("cot2", right, { runs: 1e9, searchTime: 1, fullSize: false });
  assert.equal(passed.complete, false);
  const failure = await failureOf("cot2", cappedAtThree(true), { shrinkTime: 0 });
  assert.deepEqual(failure.size, failure.found.size);
  assert.equal(failure.fullyShrunk, false);
});

test("aborting stops the search, but still reports a failure that was found", async () => {
  const abortingAt = (stage) => {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: (now) => now.stage === stage && controller.abort() };
  };
  await assert.rejects(stress("cot2", right, abortingAt("small")), { name: "AbortError" });
  assert.equal((await failureOf("cot2", cappedAtThree(true), abortingAt("shrinking"))).fullyShrunk, false);
});

test("a candidate that the format refuses does not cost the failure", async (t) => {
  const { instantiate } = WebAssembly;
  let refusing = false;
  let refused = 0;
  t.mock.method(WebAssembly, "instantiate", async (...args) => {
    const { exports } = await instantiate(...args);
    const tq_format = (context, problem, words, count) => {
      if (refusing) refused++;
      return exports.tq_format(context, problem, words, refusing ? 1 : count);
    };
    return { exports: { ...exports, tq_format } };
  });
  const solution = (input) => {
    const output = right(input);
    refusing = output.includes("4");
    return refusing ? "" : output;
  };
  const failure = await failureOf("cot2", solution);
  assert.ok(refused > 0);
  assert.deepEqual([failure.verdict, failure.size], ["wrong-answer", failure.found.size]);
});

test("misuse is a TreeqError", async () => {
  for (const args of [
    ["cot3", right],
    ["cot2", "./a.out"],
    ["cot2", []],
    ["cot2", null],
    ["cot2", { source: "solution.rs" }],
    ["cot2", { source: "solution.cpp", flags: "-O3" }],
    ["cot2", right, { seed: -1 }],
    ["cot2", right, { runs: 0, fullSize: false }],
    ["cot2", right, { timeLimit: Number.NaN }],
    ["cot2", right, { playground: "here" }],
    ["cot2", right, { fullsize: false }],
  ])
    await assert.rejects(stress(...args), TreeqError);
});
