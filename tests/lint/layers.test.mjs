import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(new URL("../../scripts/check-layers.mjs", import.meta.url));

function checkProjectOf(file, text) {
  const cwd = mkdtempSync(join(tmpdir(), "treeq-layers-"));
  mkdirSync(join(cwd, dirname(file)), { recursive: true });
  writeFileSync(join(cwd, file), text);
  const { status, stderr } = spawnSync(process.execPath, [script], { cwd, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  return { status, fault: stderr.split("\n")[0] };
}

for (const [file, text, fault] of [
  ["src/tree/a.c", '\n#include "mo/order.h"', ":2: src/tree may not import src/mo/order.h"],
  ["src/api/a.h", '#include "judge/problem.h"', ":1: src/api may not import src/judge/problem.h"],
  [
    "wasm/package/a.ts",
    'import type { A } from "../cli/b.js";',
    ":1: wasm/package may not import wasm/cli/b.js",
  ],
  ["wasm/share/a.ts", 'await import("../stress/b.js");', ":1: wasm/share may not import wasm/stress/b.js"],
  ["src/new/a.c", "", ": is in no layer"],
])
  test(`the check of layers refuses ${file}${fault}`, () => {
    assert.deepEqual(checkProjectOf(file, text), { status: 1, fault: file + fault });
  });

test("the check of layers accepts imports from the same layer and from below", () => {
  assert.equal(checkProjectOf("src/mo/a.c", '#include "mo/b.h"\n#include "base/c.h"').status, 0);
  assert.equal(checkProjectOf("wasm/cli/a.ts", 'import "./b.js";\nimport "../package/c.js";').status, 0);
});
