// Runs the native harnesses, which `make native` builds under ASan and UBSan.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { built, run } from "./support.mjs";

test("every algorithm agrees with naive, on text and on arrays", async () => {
  assert.match((await run("native/agree")).stdout, /^[1-9]\d+ inputs\n$/);
});

test("each allocation can fail cleanly", async () => {
  assert.match((await run("native/allocations")).stdout, /^[1-9]\d+ allocations\n$/);
});

for (const [target, runs] of Object.entries({ text: 2500, arrays: 1000 }))
  test(`a short seeded pass of the ${target} fuzzer finds nothing`, async (context) => {
    if (!existsSync(built(`native/fuzz_${target}`))) return context.skip("this Clang has no libFuzzer");
    const folder = mkdtempSync(join(tmpdir(), "treeq-fuzz-"));
    context.after(() => rmSync(folder, { recursive: true }));
    for (const name of ["text", "arrays"]) mkdirSync(join(folder, name));
    await run("native/seeds", folder);
    const options = ["-seed=1", `-runs=${runs}`, "-verbosity=0", "-print_final_stats=1"];
    const findings = `-artifact_prefix=${built(`native/${target}-`)}`;
    const { stderr } = await run(`native/fuzz_${target}`, join(folder, target), findings, ...options);
    assert.match(stderr, new RegExp(`number_of_executed_units: +${runs}\n`));
  });
