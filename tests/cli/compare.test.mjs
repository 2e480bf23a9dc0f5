import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { algorithmsOf, problemById } from "../support/treeq.mjs";
import { assertRefused, CLI, folder, run } from "./support.mjs";

const { example } = problemById("cot2");

/** A copy of the command over a library whose runs go through `alter(run, algorithm)`. */
function commandWith(name, alter) {
  const copy = join(folder, name);
  const built = (file) => JSON.stringify(new URL(`../../dist/${file}`, import.meta.url));
  mkdirSync(copy);
  copyFileSync(CLI, join(copy, "cli.js"));
  writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
  writeFileSync(join(copy, "stress.js"), `export * from ${built("stress.js")};`);
  writeFileSync(
    join(copy, "treeq.js"),
    `import { appendFileSync } from "node:fs";
     import { load as real } from ${built("treeq.js")};
     export async function load() {
       const treeq = await real();
       return { ...treeq, solve: (...args) => (${alter})(treeq.solve(...args), args[2].algorithm) };
     }`,
  );
  return join(copy, "cli.js");
}

const statuses = ({ algorithms }) => Object.fromEntries(algorithms.map((row) => [row.algorithm, row.status]));

test("the table has a row for every algorithm", async () => {
  const { status, stdout } = await run(["compare", "cot2"], example);
  assert.equal(status, 0);
  assert.match(
    stdout,
    /^algorithm +median +spread +ratio +parse +build +query +write +memory +runs +answers\n/,
  );
  for (const id of algorithmsOf("cot2")) assert.match(stdout, new RegExp(`^${id} .* KiB +7 +agree$`, "m"));
});

test("algorithms warm up and then take turns, and the figures are the median and quartiles", async () => {
  const command = commandWith(
    "scripted",
    `(run, algorithm) => {
      appendFileSync("order.txt", algorithm[0]);
      globalThis.times ??= { mo: [900, 500, 5, 1, 4, 2, 3], naive: [900, 500, 10, 50, 40, 30, 20] };
      return { ...run, timings: { parse: 1, build: 0, query: times[algorithm].shift(), write: 0 } };
    }`,
  );
  const { stdout } = await run(
    ["compare", "cot2", "-a", "naive,mo", "--repeats", "5", "--json"],
    example,
    command,
  );
  const figures = JSON.parse(stdout).algorithms.map(({ timing }) => [
    timing.ran,
    timing.low,
    timing.median,
    timing.high,
    timing.phases.query,
  ]);
  assert.deepEqual(figures, [
    ["mo", 3, 4, 5, 3],
    ["naive", 21, 31, 41, 30],
  ]);
  assert.equal(readFileSync(join(folder, "order.txt"), "utf8"), "nm nm nm mn nm mn nm".replaceAll(" ", ""));
});

test("a difference is named, with exit status 1", async () => {
  const command = commandWith(
    "wrong",
    '(run, id) => (id === "mo" ? { ...run, output: run.output + "9" } : run)',
  );
  const { status, stdout } = await run(["compare", "cot2", "-a", "mo,naive"], example, command);
  assert.equal(status, 1);
  assert.match(stdout, /^mo .* DIFFER: from line 6$/m);
  assert.match(stdout, /^naive .* agree$/m);
});

test("a run that does not end is stopped, and the others go on", async () => {
  const command = commandWith("endless", '(run, id) => { while (id === "naive"); return run; }');
  const args = ["compare", "cot2", "-a", "naive,mo", "--time-limit", "1", "--json"];
  const { status, stdout } = await run(args, example, command);
  assert.equal(status, 0);
  assert.deepEqual(statuses(JSON.parse(stdout)), { mo: "agrees", naive: "timed-out" });
});

test("an input too small to time gets no ratios, and the offer of a race", async () => {
  const command = commandWith(
    "tiny",
    "(run) => ({ ...run, timings: { parse: 0, build: 0, query: 0.01, write: 0 } })",
  );
  const { stdout } = await run(["compare", "cot2", "-a", "mo,walk"], example, command);
  assert.doesNotMatch(stdout, /\dx/);
  assert.match(stdout, /This input is too small to time. Try: treeq compare cot2 --shapes usual\n$/);
});

test("a stand-in's time goes under its own name", async () => {
  const huge = "4000000000000000000";
  const input = `3 1\n${huge} ${huge} -${huge}\n0 1\n1 2\n1 1 2\n`;
  const { stdout } = await run(["compare", "vertex-add-path-sum", "-a", "fenwick,naive"], input);
  assert.match(stdout, /^hld-128 \(for fenwick\) .* agree$/m);
  assert.doesNotMatch(stdout, /^fenwick/m);
  assert.match(stdout, /hld-128 stood in for fenwick/);
});

test("--shapes prints algorithms by shapes, with ratios, agreement and the lesson", async () => {
  // A path of a star has at most three colours.
  const command = commandWith(
    "race",
    `(run, id) => {
      const deep = run.output.split("\\n").some((answer) => answer > 3);
      const query = id === "walk" ? (deep ? 800 : 10) : 34;
      return { ...run, timings: { parse: 0, build: 0, query, write: 0 } };
    }`,
  );
  const args = [
    "compare",
    "cot2",
    "--shapes",
    "star,chain/far-ends",
    "-n",
    "300",
    "-a",
    "mo,walk",
    "--time-limit",
    "60",
  ];
  const { status, stdout } = await run(args, "", command);
  assert.equal(status, 0);
  const lines = stdout.split("\n").map((line) => line.replace(/ +/g, " "));
  assert.deepEqual(lines.slice(0, 4), [
    "algorithm star chain/far-ends",
    "mo 34 ms 3.4× 34 ms 1.0× fastest",
    "walk 10 ms 1.0× fastest 800 ms 24×",
    "answers 2 agree 2 agree",
  ]);
  assert.deepEqual(lines.slice(-3, -1), [
    "walk is fastest on star; mo on chain/far-ends.",
    "walk collapses on chain/far-ends (24× the fastest time).",
  ]);
});

test("--shapes pins a difference on the odd one out, in JSON too", async () => {
  const command = commandWith("race-wrong", '(run, id) => (id === "mo" ? { ...run, output: "9" } : run)');
  const args = ["compare", "cot2", "--shapes", "chain", "-n", "50", "-a", "mo,bitset,walk", "--json"];
  const { status, stdout } = await run(args, "", command);
  const { agree, lesson, inputs } = JSON.parse(stdout);
  assert.deepEqual([status, agree, inputs[0].shape, inputs[0].pattern], [1, false, "chain", "uniform"]);
  assert.deepEqual(statuses(inputs[0]), { mo: "differs", bitset: "agrees", walk: "agrees" });
  assert.match(lesson[0], /^The answers differ: on chain, mo against/);
});

test("bad input and bad options are refused with one message", async () => {
  assertRefused(await run(["compare", "cot2"], "2 1\n1 x\n"), /line 2, column 3/);
  assertRefused(await run(["compare", "cot2", "-a", "mo,nave"]), /unknown algorithm "nave"/);
  assertRefused(await run(["compare", "dquery", "--shapes", "chain"]), /dquery has no shape "chain"/);
  assertRefused(await run(["compare", "cot2", "--shapes", "chain/far"]), /no pattern "far"; choose from/);
  assertRefused(await run(["compare", "cot2", "in.txt", "--shapes", "chain"]), /either FILE or --shapes/);
  assertRefused(await run(["compare", "cot2", "--size", "9"]), /--size needs --shapes/);
  assertRefused(await run(["compare", "cot2", "--repeats", "0"]), /expected --repeats/);
});

test("a stall after a quick first run does not make an algorithm the slower one", async () => {
  const command = commandWith(
    "stalling",
    `(run, algorithm) => {
      if (algorithm === "mo" && globalThis.hasRun) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      globalThis.hasRun ||= algorithm === "mo";
      return { ...run, timings: { parse: 0, build: 0, query: 100, write: 0 } };
    }`,
  );
  const words = ["compare", "cot2", "-a", "mo,naive", "--time-limit", "1", "--json"];
  const { conclusion } = JSON.parse((await run(words, example, command)).stdout);
  assert.equal(conclusion, "The spread is too wide to rank mo and naive.");
});
