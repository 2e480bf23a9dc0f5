// A large text passes through a small buffer. It must read exactly as it would whole.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { load } from "../../dist/treeq.js";
import { treeq } from "../support/treeq.mjs";
import { errorOf, refuses, utf16le } from "./support.mjs";

const BUFFER_BYTES = 2 ** 17;

/** An instance on a host that compiles nothing at run time, and so cannot stream. */
async function loadUnstreamed({ mock }) {
  const refusing = mock.method(WebAssembly, "Module", () => assert.fail("no compiling here"));
  const instance = await load();
  refusing.mock.restore();
  return instance;
}

function outcomeOf(instance, problem, input) {
  try {
    const { output, pastedOutput, outputHeadingAt } = instance.solve(problem, input);
    return { output, pastedOutput, outputHeadingAt };
  } catch ({ code, message, line, column, fits }) {
    return { code, message, line, column, fits };
  }
}

const ODDITIES = [
  ...[" ", "\r\n", "\u00a0", "\u3000 ", "\x1a", "\x1a\n", "\0", "-", "+", "7", "x", "```", "🌳"],
  ...["\nOutput\n1\n", " ".repeat(20_000), "\u00a0".repeat(9000), "0".repeat(900), "=".repeat(BUFFER_BYTES)],
];

for (const problem of ["lca", "aladdin", "poj3237", "dquery"])
  test(`${problem}: an oddity anywhere has the same outcome as in a whole text`, async (context) => {
    const whole = await loadUnstreamed(context);
    const cases = Math.min(2, treeq.problems.find(({ id }) => id === problem).judge.cases.most);
    const text = treeq.generate(problem, { size: 900, queries: 36_000 / cases, cases });
    assert.ok(text.length > 2 * BUFFER_BYTES);
    assert.ok(treeq.solve(problem, text).peakMemory < whole.solve(problem, text).peakMemory);

    const near = (place) => fc.integer({ min: place - 40, max: place + 40 });
    const places = fc.oneof(fc.nat(40), near(BUFFER_BYTES), near(text.length), fc.nat(text.length));
    const edits = fc.tuple(places, fc.constantFrom(...ODDITIES), fc.boolean(), fc.boolean());
    fc.assert(
      fc.property(edits, ([place, oddity, atSpace, asBytes]) => {
        const at = atSpace ? text.lastIndexOf("\n", place) + 1 : place;
        const odd = text.slice(0, at) + oddity + text.slice(at);
        const input = asBytes ? Buffer.from(odd) : odd;
        assert.deepEqual(outcomeOf(treeq, problem, input), outcomeOf(whole, problem, input));
      }),
      { numRuns: 150, seed: 1 },
    );
  });

const manyQueries = (count) => `3 ${count}\n0 0\n${"1 2\n".repeat(count)}`;

test("a number is never cut in two by the end of the buffer", () => {
  for (let shift = 0; shift < 8; shift++) {
    const head = `2 2\n0\n1 1${"\u00a0".repeat(BUFFER_BYTES / 2 - 8)}${" ".repeat(shift)}`;
    const error = errorOf(() => treeq.solve("lca", Buffer.from(`${head}0000000001${" ".repeat(99)}`)));
    assert.equal(error.code, "truncated");
  }
});

test("UTF-16, a view into a larger buffer and a pasted output all work at this size", () => {
  const [text, output] = [manyQueries(50_000), "0\n".repeat(50_000)];
  const larger = Buffer.from(`junk${text}junk`);
  const view = new DataView(larger.buffer, larger.byteOffset + 4, text.length);
  for (const input of [utf16le(text), view]) assert.equal(treeq.solve("lca", input).output, output);
  const pasted = treeq.solve("lca", `${text}Output\n${output}`);
  assert.deepEqual(
    [pasted.output, pasted.pastedOutput, pasted.outputHeadingAt],
    [output, output, text.length],
  );
});

test("a fault after many answers has its line, and comes before a fault of the graph", () => {
  refuses("lca", manyQueries(50_000).replace(/2\n$/, "3\n"), "range", "50002:3", /query 50000 of 50000/);
  refuses("lca", `${manyQueries(50_000)}1`, "trailing", "50003:1", /left over/);
  const withCycle = `3 50000\n1 2\n2 1\n${"1 2\n".repeat(49_999)}1 x\n`;
  refuses("distance-queries", withCycle, "syntax", "50003:3", /query 50000/);
});

test("numbers that grow large only late are still summed exactly", () => {
  const huge = 2n ** 62n;
  const late = `0 1 ${huge}\n0 2 ${huge}\n0 0 ${-huge}\n1 0\n`;
  const text = (last) => `3 50004\n1 1 1\n0 0\n${"1 0\n".repeat(50_000)}${last}`;
  const { output, algorithm } = treeq.solve("vertex-add-subtree-sum", text(late));
  assert.deepEqual([output, algorithm], [`${"3\n".repeat(50_000)}${huge + 3n}\n`, "hld-128"]);
  refuses("vertex-add-subtree-sum", text(late.replace("-", "")), "overflow", "50007:1", /64 bits/);
});

test("a valid text is solved only once, whatever stands around its data", async ({ mock }) => {
  const instantiate = mock.method(WebAssembly, "instantiate", async function streamOnly(module, imports) {
    const { exports } = new WebAssembly.Instance(module, imports);
    return { exports: { ...exports, tq_solve: () => assert.fail("it was solved again") } };
  });
  const instance = await load();
  instantiate.mock.restore();
  const [text, output] = [manyQueries(50_000), "0\n".repeat(50_000)];
  const gap = " ".repeat(2 * BUFFER_BYTES);
  const forms = [
    `${text}输出\n${output}`,
    `${text.trimEnd()}\x1a`,
    gap + text,
    text + gap,
    text.replace("\n", gap),
  ];
  for (const input of [...forms.map((form) => Buffer.from(form)), utf16le(`${text}\x1a`)])
    assert.equal(instance.solve("lca", input).output, output);
});

test("a header that promises more operations than there are costs no memory", async () => {
  const instance = await load();
  const text = `3 5000000\n${10n ** 17n} 1 1\n0 0\n${"1 0\n".repeat(40_000)}`;
  assert.equal(errorOf(() => instance.solve("vertex-add-subtree-sum", text)).code, "truncated");
  assert.ok(instance.memoryUse().reserved <= 8 * 2 ** 20);
});

test("the answers take the memory that the edges and values had", async () => {
  const size = 200_000;
  const tree = `${"999999999 ".repeat(size)}\n${"0 ".repeat(size - 1)}\n`;
  const memoryFor = async (queries) => {
    const instance = await load();
    instance.solve("vertex-add-subtree-sum", `${size} ${queries}\n${tree}${"1 199999\n".repeat(queries)}`);
    return instance.memoryUse().reserved;
  };
  assert.equal(await memoryFor(size), await memoryFor(size / 2));
});
