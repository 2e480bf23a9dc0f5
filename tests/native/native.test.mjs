// Runs the native harnesses, which `make native` builds under ASan and UBSan.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const run = (name, ...options) => promisify(execFile)(pathOf(`../../build/native/${name}`), options);

test("every algorithm agrees with naive, on text and on arrays", async () => {
  assert.match((await run("agree")).stdout, /^[1-9]\d+ inputs\n$/);
});

test("each allocation can fail cleanly", async () => {
  assert.match((await run("allocations")).stdout, /^[1-9]\d+ allocations\n$/);
});

for (const [target, runs] of Object.entries({ text: 2500, arrays: 1000 }))
  test(`a short seeded pass of the ${target} fuzzer finds nothing`, async (context) => {
    const folder = mkdtempSync(join(tmpdir(), "treeq-fuzz-"));
    context.after(() => rmSync(folder, { recursive: true }));
    for (const name of ["text", "arrays"]) mkdirSync(join(folder, name));
    await run("seeds", folder);
    const options = ["-seed=1", `-runs=${runs}`, "-verbosity=0", "-print_final_stats=1"];
    const findings = `-artifact_prefix=${pathOf(`../../build/native/${target}-`)}`;
    const { stderr } = await run(`fuzz_${target}`, join(folder, target), findings, ...options);
    assert.match(stderr, new RegExp(`number_of_executed_units: +${runs}\n`));
  });

/** Each count of a table such as work.txt, by "problem algorithm shape". */
function readCounts(table) {
  const counts = new Map();
  for (const section of table.trim().split("\n\n").slice(1)) {
    const [[problem, ...shapes], ...rows] = section.split("\n").map((line) => line.trim().split(/ +/));
    for (const [algorithm, ...numbers] of rows)
      for (const [i, shape] of shapes.entries()) counts.set(`${problem} ${algorithm} ${shape}`, +numbers[i]);
  }
  return counts;
}

test("no algorithm takes a tenth more steps than work.txt records", async () => {
  const recorded = readCounts(readFileSync(pathOf("work.txt"), "utf8"));
  const counts = readCounts((await run("work")).stdout);
  assert.ok(counts.size > 0);
  const excesses = [...counts]
    .filter(([key, count]) => !(count <= 1.1 * recorded.get(key)))
    .map(([key, count]) => `${key}: ${count} steps, recorded ${recorded.get(key)}`);
  assert.deepEqual(excesses, [], "If the change is meant, run `make record-work`.");
});
