// The steps' anchors, and their captions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readListings } from "../../web/folders.mjs";
import { treeq } from "../support/treeq.mjs";
import { tracedInputs } from "../trace/support.mjs";
import { importSource } from "../web/source.mjs";
import { stepsOf } from "./stories.mjs";

const { resolveAnchor } = await importSource("web/steps/anchors.ts");
const { LISTED_ALGORITHMS } = await importSource("web/steps/listings.ts");
const traced = tracedInputs(
  treeq.problems.flatMap(({ algorithms }) => algorithms.flatMap(({ trace }) => trace ?? [])),
);

const SAMPLE = `static int sign(int x);
static int twice(int x) { return 2 * x; }
static int sign(int x) {
  if (x < 0) { // a } in a comment
    putchar('}');
    return -1;
  } else if (x > 0) {
    return twice(
        x);
  }
  for (;;)
    return 0;
}`.split("\n");

test("an anchor names a function, a statement or a block", () => {
  for (const [anchor, lines] of Object.entries({
    twice: [1, 1],
    sign: [2, 12],
    "sign: x < 0": [3, 5],
    "sign: putchar": [4, 4],
    "sign: x > 0": [6, 9],
    "sign: twice": [7, 8],
    "sign: for (": [10, 11],
  }))
    assert.deepEqual(resolveAnchor(SAMPLE, anchor), lines, anchor);
});

test("an anchor that does not match exactly once is refused", () => {
  assert.throws(() => resolveAnchor(SAMPLE, "putchar"), /matches 0 functions/);
  assert.throws(() => resolveAnchor(SAMPLE, "twice: x < 0"), /matches 0 lines/);
  assert.throws(() => resolveAnchor(SAMPLE, "sign: return"), /matches 3 lines/);
  assert.throws(() => resolveAnchor(SAMPLE, "sign()"), /should be "function"/);
});

test("every listing has its algorithm named", () =>
  assert.deepEqual(Object.keys(LISTED_ALGORITHMS).sort(), Object.keys(readListings()).sort()));

for (const [id, text] of Object.entries(readListings()))
  test(`every anchor of every step is found in ${id}.c`, async () => {
    const { problem, algorithm, inputs } = traced.find(
      ({ problem, algorithm }) => problem.id === id && algorithm === LISTED_ALGORITHMS[id],
    );
    const anchors = new Set();
    for (const input of inputs)
      for (const { code = [] } of await stepsOf(problem, algorithm, input))
        for (const anchor of code) anchors.add(anchor);
    assert.ok(anchors.size > 0);
    for (const anchor of anchors) resolveAnchor(text.split("\n"), anchor);
  });

test("no step repeats the sentence before it", async () => {
  const repeats = new Set();
  for (const { problem, algorithm, inputs } of traced)
    for (const input of inputs.slice(0, 3)) {
      const steps = await stepsOf(problem, algorithm, input);
      for (const [i, { caption }] of steps.entries())
        if (caption === steps[i - 1]?.caption) repeats.add(`${problem.id}, ${algorithm}: ${caption}`);
    }
  assert.deepEqual([...repeats], []);
});
