// The trace call itself: its defaults, its limits and its refusals.
import assert from "node:assert/strict";
import { test } from "node:test";
import { problemById, treeq } from "../support/treeq.mjs";
import { solved } from "./support.mjs";

const { example } = problemById("cot2");
const refuses = (code, message, ...call) =>
  assert.throws(() => treeq.trace(...call), { name: "TreeqError", code, message });

test("exactly the algorithms that the catalogue marks can be traced, and no field is missing", () => {
  for (const { id, example, algorithms } of treeq.problems)
    for (const { id: algorithm, trace: family } of algorithms) {
      if (!family) {
        refuses("argument", /has no trace.*have: \w/, id, example, { algorithm });
        continue;
      }
      const trace = treeq.trace(id, example, { algorithm });
      assert.deepEqual([trace.algorithm, trace.family], [algorithm, family]);
      assert.deepEqual(trace.answers, solved(id, example).slice(0, trace.answers.length));
      assert.ok(trace.events.some(({ kind }) => kind !== "vertex"));
      for (const event of trace.events) assert.ok(!Object.values(event).some(Number.isNaN));
    }
});

test("the default is the tutorial's algorithm", () => {
  for (const id of ["cot2", "dating", "sinatra", "subtree-distinct", "tree-and-queries", "dquery"])
    assert.equal(treeq.trace(id, problemById(id).example).algorithm, "mo");
});

test("a lone vertex and an input with no queries have traces", () => {
  for (const algorithm of ["mo", "mo-hilbert", "mo-walk"]) {
    assert.deepEqual(treeq.trace("cot2", "1 1\n5\n1 1\n", { algorithm }).answers, [1n]);
    assert.deepEqual(treeq.trace("cot2", "2 0\n5 6\n1 2\n", { algorithm }).answers, []);
  }
});

test("a large input is refused, and the largest allowed is not", () => {
  const sized = (size, queries) => treeq.generate("cot2", { size, queries });
  assert.equal(treeq.trace("cot2", sized(1000, 1000)).answers.length, 1000);
  refuses("limit", /too large to trace.*1000 vertices/, "cot2", sized(1001, 1));
  refuses("limit", /too large to trace/, "cot2", sized(5, 1001));
});

test("bad arguments and bad text are refused, and the module works as before", () => {
  const before = treeq.trace("cot2", example);
  refuses("unknown", /cot2/, "cot3", example);
  refuses("unknown", /mo-walk/, "cot2", example, { algorithm: "mo-wlak" });
  refuses("range", /no case 1/, "cot2", example, { case: 1 });
  refuses("range", /whole number/, "cot2", example, { case: -1 });
  refuses("argument", /options/, "cot2", example, "mo");
  refuses("argument", /string or bytes/, "cot2", 7);
  refuses("structure", /line 4/, "cot2", "3 1\n1 1 1\n1 2\n2 1\n1 2\n");
  refuses("trailing", /line/, "cot2", `${example}1 2\n`);
  assert.deepEqual(treeq.trace("cot2", new TextEncoder().encode(example)), before);
});
