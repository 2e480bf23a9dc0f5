// Past a limit the reader refuses before it allocates, and after any fault the module works on.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/treeq.js";
import { treeq } from "../support/treeq.mjs";
import { COT2, COT2_ANSWERS, errorOf, refuses } from "./support.mjs";

const MiB = 2 ** 20;

/** A fresh instance, with the memory that the package keeps to itself. */
async function loadWithMemory(context) {
  const instantiate = context.mock.method(WebAssembly, "instantiate");
  const fresh = await load();
  const { exports } = await instantiate.mock.calls.at(-1).result;
  return { fresh, exports, size: () => exports.memory.buffer.byteLength };
}

test("a count past the limit is refused", () => {
  refuses("cot2", "5000001 1", "limit", "1:1", /at most 5000000 vertices/);
  refuses("cot2", "1 5000001", "limit", "1:3", /at most 5000000 queries/);
  refuses("sadpairs", "1 99999999999", "limit", "1:3", /at most 5000000 edges/);
  refuses("qtree", "5000001", "limit", "1:1", /at most 5000000 cases/);
  refuses("btree", "1\n1\n5000001", "limit", "3:1", /at most 5000000 balls/);
  refuses("cot2", "-1 1", "range", "1:1", /at least 1/);
});

test("operations up to DONE stop at the limit", () => {
  const input = Buffer.concat([Buffer.from("1\n1\n"), Buffer.alloc(10 * 5_000_001, "QUERY 1 1\n")]);
  refuses("qtree", input, "limit", "5000003:1", /at most 5000000 operations/);
});

test("neither a text past the limit nor a header that lies takes memory", async (context) => {
  const { fresh, size } = await loadWithMemory(context);
  const before = size();
  assert.equal(errorOf(() => fresh.solve("cot2", new Uint8Array(256 * MiB + 1))).code, "limit");
  const lies = [
    ...fresh.problems.map(({ id }) => [id, "5000000 5000000 1"]),
    ["cot2", "1 5000000 1 1 1"],
    ["sadpairs", "1 5000000 1 1 1"],
    ["btree", "1 1 5000000 1 1"],
  ];
  for (const [id, input] of lies) assert.match(errorOf(() => fresh.solve(id, input)).code, /truncated|range/);
  assert.equal(size(), before);
});

test("running out of memory is a clean error, and leaks nothing", async (context) => {
  const { fresh, exports } = await loadWithMemory(context);
  const input = Buffer.from(treeq.generate("cot2", { size: 100_000, queries: 1000 }));
  const expected = treeq.solve("cot2", input).output;
  // Memory that is never touched costs the machine nothing.
  const takeAll = () => {
    const blocks = [];
    for (const bytes of [256 * MiB, 16 * MiB, MiB])
      for (let block = exports.tq_alloc(bytes); block; block = exports.tq_alloc(bytes)) blocks.push(block);
    return blocks;
  };
  const spare = exports.tq_alloc(input.length + 2 * MiB);
  const blocks = takeAll();
  assert.equal(errorOf(() => fresh.solve("cot2", input)).code, "memory", "no room for the text");

  exports.tq_free(spare);
  for (let i = 0; i < 20; i++) assert.equal(errorOf(() => fresh.solve("cot2", input)).code, "memory");
  assert.equal(fresh.solve("cot2", COT2).output, COT2_ANSWERS);
  const again = exports.tq_alloc(input.length + MiB);
  assert.notEqual(again, 0, "the failed calls gave back what they took");

  for (const block of [again, ...blocks]) exports.tq_free(block);
  assert.ok(fresh.solve("cot2", input).output === expected);
});

// Quadratic work at this size would not end. The colours are those that hurt hashing and quicksort.
test("no choice of colours holds up their compression", () => {
  const n = 200_000;
  const palettes = {
    "multiples of a table's prime": (i) => i * 107_897n,
    "equal low halves": (i) => i << 32n,
    "spread over 64 bits": (i) => BigInt.asIntN(64, i * 0x9e3779b97f4a7c15n),
    "organ pipes": (i) => (2n * i < n ? 2n * i : 2n * (BigInt(n) - i) - 1n) << 20n,
  };
  for (const [name, colour] of Object.entries(palettes)) {
    const colours = Array.from({ length: n }, (_, i) => colour(BigInt(i))).join(" ");
    const input = `${2 * n} 1\n${colours} ${colours}\n0 ${2 * n}\n`;
    assert.equal(treeq.solve("range-distinct", input).output, `${n}\n`, name);
  }
});
