// parse and format are inverses, and a call with odd arguments gets a TreeqError.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { treeq } from "../support/treeq.mjs";
import { COT2, COT2_ANSWERS, errorOf } from "./support.mjs";

const ODD = [null, 5, true, Symbol("odd"), Object.create(null), [], () => {}];

test("format undoes parse", () => {
  for (const { id, judge } of treeq.problems) {
    const text = treeq.generate(id, { size: 30, queries: 20, cases: Math.min(2, judge.cases.most) });
    assert.equal(treeq.format(id, treeq.parse(id, text)), text, id);
  }
});

test("input may be any kind of bytes", () => {
  const { buffer } = new TextEncoder().encode(`xx${COT2}`);
  const foreign = runInNewContext("Uint8Array.from(bytes).buffer", { bytes: Buffer.from(COT2) });
  for (const input of [buffer.slice(2), new Uint8Array(buffer, 2), new DataView(buffer, 2), foreign])
    assert.equal(treeq.solve("cot2", input).output, COT2_ANSWERS);
});

test("arguments of the wrong type are refused", () => {
  for (const odd of [...ODD, undefined]) {
    assert.equal(errorOf(() => treeq.solve(odd, COT2)).code, "argument");
    assert.equal(errorOf(() => treeq.solve("cot2", odd)).code, "argument");
    assert.equal(errorOf(() => treeq.parse("cot2", odd)).code, "argument");
    assert.equal(errorOf(() => treeq.format("cot2", odd)).code, "argument");
    assert.equal(errorOf(() => treeq.format("cot2", [odd])).code, "argument");
  }
  for (const options of ["mo", null, 5]) {
    assert.equal(errorOf(() => treeq.solve("cot2", COT2, options)).code, "argument");
    assert.equal(errorOf(() => treeq.generate("cot2", options)).code, "argument");
  }
  for (const size of [-1, 1.5, "5\n", 5n, Number.NaN, 2 ** 32 + 5, Symbol("odd")])
    assert.equal(errorOf(() => treeq.generate("cot2", { size })).code, "range");
  assert.equal(errorOf(() => treeq.generate("cot2", { shape: "a\nb" })).code, "unknown");
});

test("a misspelt option is refused, not ignored", () => {
  assert.match(errorOf(() => treeq.generate("cot2", { colors: 3 })).message, /colours.*found "colors"/);
  assert.match(errorOf(() => treeq.solve("cot2", COT2, { algoritm: "mo" })).message, /found "algoritm"/);
});

test("format refuses cases that would not read back", () => {
  const [valid] = treeq.parse("cot2", COT2);
  const ask = valid.operations[0];
  const faults = [
    [{ edges: [0, 1, 0, 2, 2, 3] }, /expected 4 edges/],
    [{ edges: [0, 1, 0] }, /even number/],
    [{ edges: [0, 1, 0, 2, 2, 3, 2, 9] }, /a vertex from 1 to 5/],
    [{ edges: [0, 1, 0, 2, 2, 3, 1, 2] }, /closes a cycle/],
    [{ edges: undefined }, /edges as an array/],
    [{ colours: undefined }, /needs colours/],
    [{ colours: [1n] }, /expected 5 colours/],
    [{ colours: [1, 2, 3, 4, 2n ** 63n] }, /64-bit integer/],
    [{ weights: [1, 2, 3, 4] }, /has no weights/],
    [{ operations: [{ ...ask, kind: "flip" }] }, /no command/],
    [{ operations: [{ ...ask, kind: "jump" }] }, /kind of an operation/],
    [{ operations: [{ ...ask, v: 5 }] }, /a vertex from 1 to 5/],
    [{ operations: [{ ...ask, u: -1 }] }, /found -1/],
    [{ operations: [null] }, /to be objects/],
  ];
  for (const [change, message] of faults)
    assert.match(errorOf(() => treeq.format("cot2", [{ ...valid, ...change }])).message, message);
  assert.match(errorOf(() => treeq.format("cot2", [valid, valid])).message, /exactly one case/);
});
