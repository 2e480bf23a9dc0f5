// The memory budget, measured as the size that a fresh module's memory grows to.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../../dist/treeq.js";
import { treeq } from "../support/treeq.mjs";

const MiB = 2 ** 20;
const module = new WebAssembly.Module(readFileSync("dist/treeq.wasm"));

for (const { id, group, shapes } of treeq.problems) {
  const budget = group === "Library Checker" || id === "rooted-lca" ? 128 : 64;
  test(`${id}: auto stays within ${budget} MiB at the judge's size`, async () => {
    // Between them these reach the algorithms for short paths, long paths and two long arms.
    for (const shape of shapes.filter((name) => ["random", "chain", "comb"].includes(name))) {
      const fresh = await load(module);
      fresh.solve(id, treeq.generate(id, { shape }));
      const used = fresh.memoryUse().reserved / MiB;
      assert.ok(used <= budget, `${shape} took ${used} MiB`);
    }
  });
}

test("a large text takes no memory, as a string or as bytes", () => {
  const text = treeq.generate("dating", { size: 50_000, queries: 50_000 });
  const padded = text.replaceAll("\n", `${" ".repeat(20)}\r\n`);
  const peakOf = (input) => treeq.solve("dating", input).peakMemory;
  assert.deepEqual([padded, Buffer.from(padded)].map(peakOf), [peakOf(text), peakOf(text)]);
});

test("the queries of a question that is answered in pieces take only the memory of their output", () => {
  const { output, peakMemory } = treeq.solve("lca", treeq.generate("lca", { size: 100, queries: 1e6 }));
  assert.ok(peakMemory < 1.5 * output.length + MiB / 2, `${peakMemory} bytes`);
});
