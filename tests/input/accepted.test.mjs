// However an input is pasted or saved, it reads as the clean file does.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { treeq } from "../support/treeq.mjs";
import { COT2, COT2_ANSWERS, utf16be, utf16le } from "./support.mjs";

const fullWidth = (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0);
const spacedWith = (space) => (text) => text.replaceAll(" ", space);
const under = (heading) => (text) => heading + text;

const FORMS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no final newline": (text) => text.trimEnd(),
  tabs: spacedWith("\t"),
  "blank lines": (text) => `\n\n${text.replaceAll("\n", "\n\n")}`,
  "trailing spaces": (text) => text.replaceAll("\n", "  \n"),
  "one line": (text) => text.replaceAll("\n", " "),
  "a long gap": (text) => text.replace("\n", " ".repeat(10_000)),
  "a final Ctrl-Z": (text) => `${text}\x1a`,
  "Ctrl-Z right after the last token": (text) => `${text.trimEnd()}\x1a\r\n`,
  "a UTF-8 byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "a byte-order mark in a string": under("\ufeff"),
  "UTF-16 LE, as PowerShell writes it": (text) => utf16le(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 BE": (text) => utf16be(`\ufeff${text}`),
  "UTF-16 LE without a mark": utf16le,
  "UTF-16 BE without a mark": utf16be,
  "UTF-16 with a heading, an emoji and Ctrl-Z": (text) => utf16le(`输入 🌳\n${text}\x1a`),
  "no-break spaces": spacedWith("\u00a0"),
  "narrow and thin spaces": spacedWith("\u202f\u2009"),
  "ideographic spaces": spacedWith("\u3000"),
  "zero-width spaces for spaces": spacedWith("\u200b"),
  "zero-width spaces beside spaces": (text) => text.replace(/\s/g, "\u200b$&\ufeff"),
  "one no-break space, late": (text) => text.replace(/ (?=[^ ]*$)/, "\u00a0"),
  "the byte A0": (text) => Buffer.from(text.replaceAll(" ", "\u00a0"), "latin1"),
  "a Unicode minus": (text) => text.replaceAll("-", "\u2212"),
  "an en dash": (text) => text.replaceAll("-", "\u2013"),
  "full-width characters": (text) => text.replace(/\S/g, fullWidth),
  "plus signs": (text) => text.replace(/(?<![-\d])\d/g, "+$&"),
  "leading zeros, on numeric commands too": (text) => text.replace(/\d+/g, "00$&"),
  "many leading zeros": (text) => text.replace(/\d+/g, `${"0".repeat(25)}$&`),
  "lower case": (text) => text.toLowerCase(),
  "upper case": (text) => text.toUpperCase(),
  "a heading": under("Sample Input 1:\n"),
  "a heading on the first line of data": under("Input: "),
  "a heading and all on one line": (text) => `Input ${text.replaceAll("\n", " ")}`,
  fences: (text) => `\`\`\`\n${text}\`\`\`\n`,
  "fences that touch the data": (text) => `\`\`\`${text.trimEnd()}\`\`\``,
};

// The generated input spans many of the scanner's blocks.
const inputs = treeq.problems.flatMap(({ id, example, judge }) =>
  [example, treeq.generate(id, { size: 500, queries: 500, cases: Math.min(2, judge.cases.most) })].map(
    (text) => ({ id, text, output: treeq.solve(id, text).output }),
  ),
);

for (const [name, rewrite] of Object.entries(FORMS))
  test(`every problem takes ${name}`, () => {
    for (const { id, text, output } of inputs)
      assert.ok(treeq.solve(id, rewrite(text)).output === output, id);
  });

test("headings and fences above the data are skipped", () => {
  const headings = [
    "Input\n",
    "INPUT:\n",
    "inputCopy\n",
    "Examples\nInput\nCopy\n",
    "Sample Input 1\n",
    "Sample Input 1 \nCopy\n",
    "Sample Input - 2\n",
    "Sample Input 1: ",
    "Input #1 ",
    "Example 2:\r\nInput:\r\n",
    "Test #12:\n",
    "Case 1:\n",
    "test1.txt\n",
    "### Sample Input 3\n\n```text\n",
    "**Input:** ",
    "Input\n-----\n",
    "```c++17\n",
    "~~~\n",
    "输入输出样例\n输入 #1复制\n",
    "样例输入１：\n",
    "入力例 1\n",
    "входные данныеСкопировать\n",
    "my small tree\n",
    "COT2\n",
    "Exported on 2024-03-01 12:30\n",
    "this one gives the wrong output:\n",
  ];
  for (const heading of headings)
    assert.equal(treeq.solve("cot2", heading + COT2).output, COT2_ANSWERS, heading);
});

test("a heading in a legacy code page is skipped", () => {
  const gbk = Buffer.from([0xca, 0xe4, 0xc8, 0xeb, 0x0a]);
  assert.equal(treeq.solve("cot2", Buffer.concat([gbk, Buffer.from(COT2)])).output, COT2_ANSWERS);
});

test("an Output heading ends the input, and what follows is kept", () => {
  const endings = {
    "Output\n3\n1\n": "3\n1\n",
    "outputCopy\r\n3\r\n7": "3\n7\n",
    "Output\nCopy\n3\n1\nNote\nIn the first query 3 4\n": "3\n1\n",
    "\nSample Output 1:\n3\n1\n\nSample Input 2\n1 0\n5\n": "3\n1\n",
    "Output: 3\u00a01": "3 1\n",
    "Output -1 -1": "-1 -1\n",
    "```\n\n**Expected output**\n```text\n3\n1```\nThanks!": "3\n1\n",
    "输出 #1复制\n3\n1\n说明/提示\n": "3\n1\n",
    "样例输出 1\n3\n1\n": "3\n1\n",
    "Sample Output\nCase 1:\n3\nCase 2:\n1\n": "Case 1:\n3\nCase 2:\n1\n",
    "Output\n": "",
  };
  for (const [ending, pastedOutput] of Object.entries(endings))
    for (const encode of [String, utf16be]) {
      const run = treeq.solve("cot2", encode(`Input\n${COT2}${ending}`));
      assert.deepEqual([run.output, run.pastedOutput], [COT2_ANSWERS, pastedOutput], ending);
    }
  assert.equal(treeq.solve("cot2", `${COT2.replaceAll("\n", " ")}Output 3 1`).pastedOutput, "3 1\n");
});

test("the run says how many bytes stand before the Output heading", () => {
  const above = `Why is my output wrong?\r\n输入\r\n${COT2}\r\n`;
  for (const heading of ["Output", "### Expected:", "输出 #1"])
    for (const encode of [Buffer.from, utf16be])
      assert.equal(
        treeq.solve("cot2", encode(`${above}${heading}\r\n3\r\n1`)).outputHeadingAt,
        encode(above).length,
      );
});

test("without an Output heading there is no pasted output", () => {
  for (const input of [COT2, `\`\`\`\n${COT2}\`\`\`\nWhat is wrong here?`])
    assert.equal("pastedOutput" in treeq.solve("cot2", input), false);
});

test("numbers of every length and sign are read exactly, wherever they stand in a block", () => {
  const number = fc.integer({ min: 1, max: 64 }).chain((bits) => {
    const half = 1n << BigInt(bits - 1);
    return fc.bigInt({ min: -half, max: half - 1n });
  });
  const gap = fc.constantFrom(" ", " ", " ", "\n", "\r\n", "\t\t");
  fc.assert(
    fc.property(fc.array(fc.tuple(number, gap), { minLength: 1, maxLength: 900, size: "max" }), (items) => {
      const values = items.flat().join("");
      const sets = items.map(([x, space]) => `1 0 ${x}${space}`).join("");
      const expected = items.map(([x]) => x);
      const [sequence] = treeq.parse("range-inversions", `${items.length} 0 ${values}`);
      assert.deepEqual([...sequence.values], expected);
      const [{ operations }] = treeq.parse("aladdin", `1 1 0 ${items.length} ${sets}`);
      assert.deepEqual(
        operations.map(({ x }) => x),
        expected,
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});

// Blocks of digits alone, and long runs of answers, have loops of their own for each range of lengths.
test("long runs of numbers up to each length are read and written exactly", () => {
  const n = 2500;
  for (const signed of [false, true])
    for (let bits = 1n; bits <= 62n; bits++) {
      const edges = [
        2n ** bits,
        2n ** bits - 1n,
        10n ** ((bits * 3n) / 10n),
        10n ** ((bits * 3n) / 10n) - 1n,
      ];
      const values = Array.from({ length: n }, (_, i) => {
        const magnitude = edges[i % 4] >> (BigInt(i % 7 ? 0 : i) % (bits + 1n));
        return signed && i % 3 ? -magnitude : magnitude;
      });
      const asks = values.map((_, i) => `1 ${i} ${i}`);
      const star = values.slice(1).map((_, i) => `0 ${i + 1}`);
      const text = [`${n} ${n}`, values.join(" "), ...star, ...asks].join(signed ? "\n" : "\r\n");
      assert.equal(treeq.solve("vertex-add-path-sum", text).output, `${values.join("\n")}\n`, `${bits} bits`);
    }
});
