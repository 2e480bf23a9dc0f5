// dist/treeq.js is small, carries the module exactly, and does nothing until it is loaded.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const script = read("dist/treeq.js");

test("it is at most 160 KB gzipped", () => {
  const { length } = gzipSync(script);
  assert.ok(length <= 160_000, `${length} bytes`);
});

test("it survives any usual charset, and being inlined in HTML", () => {
  const lines = script.toString("latin1").split("\n");
  assert.deepEqual(
    lines.filter((line) => /[^ -~]|<\/script|<!--/i.test(line)),
    [],
  );
});

test("importing compiles nothing, and load compiles exactly dist/treeq.wasm", async ({ mock }) => {
  const compile = mock.method(WebAssembly, "compile");
  const { load } = await import("../../dist/treeq.js");
  assert.equal(compile.mock.callCount(), 0);
  await load();
  assert.ok(read("dist/treeq.wasm").equals(compile.mock.calls[0].arguments[0]));

  const given = await load(new WebAssembly.Module(read("dist/treeq.wasm")));
  assert.equal(given.sequence([1, 1, 2]).rangeDistinct(0, 3), 2);
  assert.equal(compile.mock.callCount(), 1);
});

test("the lock file names no registry", () => {
  assert.doesNotMatch(read("package-lock.json").toString(), /"resolved"/);
});
