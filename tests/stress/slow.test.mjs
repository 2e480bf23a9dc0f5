// The large inputs catch the classic causes of time-outs. Time is a count of steps here, so the search is
// bundled as for a browser, and given a submission of its own.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { assertWithinJudge } from "../generate/constraints.mjs";
import { problemById, treeq } from "../support/treeq.mjs";
import {
  clearing,
  climbing,
  heavyChildren,
  heavyPaths,
  keptSets,
  merging,
  mo,
  relaxing,
} from "./step-counts.mjs";

const { outputFiles } = await build({
  stdin: {
    contents: ["search", "settings", "report"].map((name) => `export * from "./${name}.ts";`).join(""),
    resolveDir: fileURLToPath(new URL("../../wasm/stress/search", import.meta.url)),
  },
  bundle: true,
  platform: "browser",
  globalName: "portable",
  write: false,
});
const { Search, settingsFrom, describe } = runInNewContext(`${outputFiles[0].text}; portable`, {
  performance,
  URL,
  Int32Array,
  BigInt64Array,
});

/** The judge's size is scaled down to this, to keep the counting quick. */
const SIZE = 3000;
/** Above n √n for Mo's algorithm, and far below n². */
const MOST_STEPS = SIZE ** 2 / 20;

function search(id, run) {
  const { judge, ...rest } = problemById(id);
  const scaled = { vertices: { ...judge.vertices, most: SIZE }, cases: { least: 1, most: 1 } };
  const problem = { ...rest, judge: { ...judge, ...scaled } };
  const settings = settingsFrom({ runs: 0, timeLimit: MOST_STEPS, searchTime: 1e6 });
  return new Search(treeq, problem, { run }, settings, new AbortController().signal).run();
}

const searchCounting = (id, stepsOn) =>
  search(id, async (input, { milliseconds: mostSteps }) => {
    const [testCase] = assertWithinJudge(problemById(id), input);
    const operations = testCase.operations.slice(0, SIZE);
    const steps = stepsOn({ ...testCase, operations });
    const ending = steps > mostSteps ? { verdict: "time-out", detail: `${steps} steps` } : undefined;
    return { output: treeq.solve(id, input).output, diagnostics: "", milliseconds: steps, ending };
  });

const byLeftEnd = () => 1;
const CAUSES = [
  ["climbing one step at a time", "lca", climbing, /^two-legs/],
  ["climbing one step at a time", "vertex-add-path-sum", climbing, /^two-legs/],
  ["the first child as the heavy one", "lca", heavyPaths(heavyChildren.first), /^caterpillar/],
  ["the last child as the heavy one", "lca", heavyPaths(heavyChildren.last), /^caterpillar/],
  ["the first child as the heavy one", "jump-on-tree", heavyPaths(heavyChildren.first), /^caterpillar/],
  ["sorting by left end alone", "range-inversions", mo(byLeftEnd), /^random/],
  ["sorting by left end alone", "dating", mo(byLeftEnd), /^random/],
  ["sorting by left end alone", "tree-and-queries", mo(byLeftEnd, true), /^caterpillar/],
  ["merging large into small", "distinct-colors", merging(keptSets.own), /^chain.*in order/],
  ["merging into the first child's set", "distinct-colors", merging(keptSets.firstChild), /^caterpillar/],
  ["clearing every counter for each query", "subtree-distinct", clearing, /^random/],
  ["spreading each new mark's distances", "xenia", relaxing, /^chain.*marks in order/],
  ["spreading each new mark's distances", "qtree5", relaxing, /^chain.*marks in order/],
];
const CURES = [
  ["lca", heavyPaths(heavyChildren.largest)],
  ["range-inversions", mo(Math.sqrt)],
  ["dating", mo(Math.sqrt)],
  ["tree-and-queries", mo(Math.sqrt, true)],
  ["distinct-colors", merging(keptSets.largest)],
];

for (const [cause, id, stepsOn, shape] of CAUSES)
  test(`${id}: ${cause} is a time-out`, async () => {
    const failure = await searchCounting(id, stepsOn);
    assert.equal(failure.verdict, "time-out");
    assert.match(failure.found.description, shape);
    assert.equal(failure.size.vertices, SIZE);
    assert.ok(describe(problemById(id), failure).includes(failure.found.description));
  });

for (const [id, stepsOn] of CURES)
  test(`${id}: the sound method passes, and its slowest input is named`, async () => {
    let most = 0;
    const { complete, slowest } = await searchCounting(id, (testCase) => {
      const steps = stepsOn(testCase);
      most = Math.max(most, steps);
      return steps;
    });
    assert.deepEqual([complete, slowest.milliseconds], [true, most]);
    assert.match(slowest.description, /at the judge's size/);
  });

test("every problem's large inputs are its judge's kind", async () => {
  for (const { id } of treeq.problems) assert.ok((await searchCounting(id, () => 0)).fullSizeRuns >= 4, id);
});

test("a run that could not be judged is neither a failure nor a pass", async () => {
  const outcome = { output: "", diagnostics: "", milliseconds: 0, unjudged: "the engine's stack ended" };
  const { unjudged } = await search("range-inversions", async () => outcome);
  assert.deepEqual({ ...unjudged }, { description: "random at the judge's size", reason: outcome.unjudged });
});
