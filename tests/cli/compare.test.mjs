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

test("bad input and bad options are refused with one message", async () => {
  assertRefused(await run(["compare", "cot2"], "2 1\n1 x\n"), /line 2, column 3/);
  assertRefused(await run(["compare", "cot2", "-a", "mo,nave"]), /unknown algorithm "nave"/);
  assertRefused(await run(["compare", "cot2", "--repeats", "0"]), /expected --repeats/);
});
