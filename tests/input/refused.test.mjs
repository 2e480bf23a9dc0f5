// Bad input gets a TreeqError that names the cause and its place.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { treeq } from "../support/treeq.mjs";
import { COT2, COT2_ANSWERS, errorOf, refuses, utf16be, utf16le } from "./support.mjs";

const withColour = (token) => COT2.replace("30", token);
const withLine = (number, line) =>
  COT2.split("\n")
    .with(number - 1, line)
    .join("\n");

test("a token that is no integer is named for what it is", () => {
  const causes = [
    [["1.5", "2.0", ".5", "1/2"], /which is a fraction/],
    [["1e9", "1E+09", "2.5e3", "10^9"], /has an exponent/],
    [["1,000", "1,000,000", "1'000", "1_000", "1.000.000"], /thousands separator/],
    [["1,", "1,5"], /only white space between/],
    [["x", "-", "+-1", "5-", "0x1F", "3\u00b2"], /expected colour 4 of 5 \(an integer\), found "[^"]+"$/],
  ];
  for (const [tokens, message] of causes)
    for (const token of tokens) refuses("cot2", withColour(token), "syntax", "2:10", message);
});

test("a number past 64 bits is refused, and one just inside is not", () => {
  for (const token of ["9223372036854775808", "-9223372036854775809", "18446744073709551617", "9".repeat(99)])
    refuses("cot2", withColour(token), "range", "2:10", /does not fit in 64 bits/);
  for (const token of ["9223372036854775807", "-9223372036854775808"])
    assert.equal(treeq.solve("cot2", withColour(token)).output, COT2_ANSWERS);
});

test("a vertex that only fits after wrapping is refused", () => {
  for (const vertex of [2n ** 32n + 2n, 2n - 2n ** 32n, 2n ** 64n + 2n]) {
    refuses("cot2", withLine(3, `1 ${vertex}`), "range", "3:3", /a vertex from 1 to 5 in edge 1 of 4/);
    refuses("cot2", withLine(7, `${vertex} 4`), "range", "7:1", /a vertex from 1 to 5 in query 1 of 2/);
  }
});

test("input that ends early says how many of how many", () => {
  refuses("cot2", "", "truncated", "1:1", /number of vertices.*found the end of the input/);
  refuses("cot2", "5 2\n10 20", "truncated", "2:6", /colour 3 of 5/);
  refuses("cot2", COT2.slice(0, 28), "truncated", "5:2", /edge 3 of 4/);
  refuses("cot2", withLine(1, "5 3"), "truncated", "9:1", /query 3 of 3/);
  refuses("qtree", "1\n2\n1 2 7\nQUERY 1 2\n", "truncated", "5:1", /or DONE to start operation 2/);
  refuses(
    "qtree",
    "3\n1\nDONE\n2\n1 2",
    "truncated",
    "5:4",
    /in case 2 of 3, expected the weight of edge 1 of 1/,
  );
  for (const ending of ["Output\n3\n1\n", "```\n"])
    refuses(
      "cot2",
      withLine(1, "5 3") + ending,
      "truncated",
      "9:1",
      /query 3 of 3, found the end of the input/,
    );
});

test("input that a judge cut short says so", () => {
  for (const dots of ["...", "…"]) {
    refuses("cot2", `5 2\n10 20 1${dots}`, "truncated", "2:7", /colour 3 of 5.*cut short/);
    refuses("cot2", `5 2\n10 20 ${dots}\nOutput\n3`, "truncated", "2:7", /cut short/);
    refuses("cot2", COT2.trimEnd() + dots, "truncated", "8:3", /cut short/);
    refuses("qtree", `1\n2\n1 2 7\nQUE${dots}`, "truncated", "4:1", /cut short/);
  }
});

test("tokens left over are refused", () => {
  refuses("cot2", `${COT2}1 2\n`, "trailing", "9:1", /found "1"; tokens are left over/);
  refuses("cot2", `${COT2}\`\`\`\n1 2\n`, "trailing", "9:1", /left over/);
  refuses("cot2", `${COT2}\x1a\n1 2\n`, "trailing", "9:1", /left over/);
  refuses("qtree", "1\n1\nDONE\nQUERY 1 1\n", "trailing", "4:1", /found "QUERY"/);
});

test("numbering that looks shifted is pointed out", () => {
  refuses("cot2", withLine(3, "0 1"), "range", "3:1", /looks shifted, since cot2 counts from 1/);
  refuses("cot2", withLine(8, "4 0"), "range", "8:3", /looks shifted/);
  refuses("dquery", "2\n5 5\n1\n0 1\n", "range", "4:1", /looks shifted/);
  refuses("jump-on-tree", "2 0\n1 2\n", "range", "2:3", /looks shifted, since jump-on-tree counts from 0/);
  refuses("lca", "3 1\n1 1\n1 2\n", "range", "2:1", /looks shifted/);
  refuses("lca", "3 1\n0 0\n1 3\n", "range", "3:3", /looks shifted/);
  for (const [problem, input] of [
    ["cot2", withLine(3, "6 1")],
    ["range-distinct", "3 1\n1 1 1\n2 1\n"],
    ["range-distinct", "3 1\n1 1 1\n0 4\n"],
    ["dquery", "3\n1 1 1\n1\n3 2\n"],
  ])
    assert.doesNotMatch(errorOf(() => treeq.solve(problem, input)).message, /shifted/);
});

test("the edge that spoils a tree is named", () => {
  refuses("cot2", withLine(5, "4 4"), "structure", "5:1", /found 4 4, which is a self-loop/);
  refuses("cot2", withLine(5, "2 1"), "structure", "5:1", /found 2 1, which repeats an earlier edge/);
  refuses("cot2", withLine(6, " 2 3"), "structure", "6:2", /found 2 3, which closes a cycle/);
  refuses("qtree", "2\n1\nDONE\n3\n1 2 5\n2 1 5\nDONE", "structure", "6:1", /in case 2 of 2, .*2 1/);
});

test("a graph that is no ring is refused at an edge", () => {
  refuses("qtree-flip", "3\n1 2 5\n2 3 5\n3 3 5\n0\n", "structure", "4:1", /self-loop/);
  const even = errorOf(() => treeq.solve("qtree-flip", "4\n1 2 5\n2 3 5\n3 4 5\n4 1 5\n0\n"));
  assert.match(even.message, /^line [2-5], column 1: .*odd/);
});

test("a wrong command or operand is refused", () => {
  refuses("qtree", "1\n2\n1 2 7\nNEGATE 1 2\nDONE", "syntax", "4:1", /QUERY or CHANGE or DONE/);
  refuses("qtree", "1\n2\n1 2 7\nCHANGE 2 2\nDONE", "range", "4:8", /an edge from 1 to 1/);
  refuses("gss7", "1\n5\n1\n3 1 1\n", "syntax", "4:1", /1 or 2 to start operation 1 of 1/);
  refuses("dating", "1\n2\n7\n0\n", "range", "2:1", /gender 1 of 1 \(0 or 1\)/);
  refuses("tree-and-queries", "1 1\n7\n1 0\n", "range", "3:3", /at least 1/);
});

test("a fault that shows only in the answers is placed at its operation", () => {
  refuses("cot2-online", withLine(8, "  64 5"), "range", "8:3", /vertex/);
  const big = 2n ** 62n;
  refuses(
    "vertex-add-path-sum",
    `2 3\n${big} 0\n0 1\n1 0 1\n0 1 ${big}\n1 0 1\n`,
    "overflow",
    "6:1",
    /64 bits/,
  );
});

test("damaged data is never skipped as a heading", () => {
  // Were the first line skipped, each would be a valid input, with answers to the wrong question.
  for (const line of [
    "l0 5",
    "8 x",
    "N Q",
    "n = 5",
    "lOO 5",
    "lOO",
    "NaN 5",
    "5 2 edges",
    "tree 5 2",
    "? ?",
    "-",
  ])
    assert.equal(errorOf(() => treeq.solve("cot2", `${line}\n${COT2}`)).line, 1, line);
  refuses("cot2", withLine(1, "l0 5"), "syntax", "1:1", /found "l0"/);
  refuses("cot2", withLine(1, "8 x"), "syntax", "1:3", /found "x"/);
  refuses("cot2", withLine(1, "N Q"), "syntax", "1:1", /found "N"/);
  refuses("cot2", withLine(5, "three four"), "syntax", "5:1", /found "three"/);
});

test("a heading is never data, and one that may have held data is mentioned", () => {
  assert.equal(treeq.solve("distinct-colors", "Sample Input 2\n1\n7\n").output, "1\n");
  refuses("distinct-colors", "Input 2\n7 7\n1 2\n", "truncated", "4:1", /"Input 2" was skipped as a heading/);
  refuses("cot2", `Output\n${COT2}`, "truncated", "1:1", /the end of the input at an Output heading/);
});

test("rules and headings are measured in characters, whatever the encoding", () => {
  for (const encode of [String, utf16le, utf16be]) {
    refuses("dating", encode("\ufeff32767\n-*"), "syntax", "2:1", /found "-\*"/);
    refuses("cot2", encode(`\ufeff\u2212\n${COT2}`), "syntax", "1:1", /found "\u2212"/);
    assert.equal(
      treeq.solve("cot2", encode(`\ufeff${"words ".repeat(150)}\n---\n${COT2}`)).output,
      COT2_ANSWERS,
    );
  }
});

test("lines and columns are those of the original text", () => {
  const text = "输入\n5 2\n１０\u300020\u00a010 🌳 20";
  for (const newline of ["\n", "\r\n", "\r"])
    for (const encode of [String, Buffer.from, utf16le, utf16be])
      refuses("cot2", encode(`\ufeff${text.replaceAll("\n", newline)}`), "syntax", "3:10", /found "🌳"/);
  refuses("cot2", "\ufeffx", "syntax", "1:1", /found "x"/);
  refuses("cot2", Buffer.from("5\u00a02\u00a0x", "latin1"), "syntax", "1:5", /found "x"/);
});

test("any token of any problem, once spoiled, is found where it stands", () => {
  for (const { id } of treeq.problems) {
    const text = treeq.generate(id, { size: 700, queries: 700 });
    const tokens = [...text.matchAll(/\S+/g)];
    const spoil = (token, bad) => {
      const lines = text.slice(0, token.index).split("\n");
      const input = text.slice(0, token.index) + bad + text.slice(token.index + token[0].length);
      refuses(id, input, "syntax", `${lines.length}:${lines.at(-1).length + 1}`, /found/);
    };
    const bad = fc.constantFrom("x", "1x", "12345678:", "--1", "é");
    fc.assert(fc.property(fc.constantFrom(...tokens), bad, spoil), { seed: 1, numRuns: 20 });
  }
});

test("messages are short printable UTF-8, whatever the bytes", () => {
  refuses("cot2", withColour("1\x001\x1b"), "syntax", "2:10", /found "1\\u00001\\u001B"/);
  refuses("cot2", Buffer.from(withColour("1\xff\xc3"), "latin1"), "syntax", "2:10", /found "1\ufffd\ufffd"/);
  refuses("cot2", withColour(`1${"語".repeat(5000)}`), "syntax", "2:10", /found "1語{13}" and so on$/);
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1 }), (bytes) => {
      const input = Buffer.concat([Buffer.from("5 2\n1"), bytes]);
      assert.ok(errorOf(() => treeq.solve("cot2", input)).message.length < 300);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("input that fits other problems suggests them", () => {
  const error = errorOf(() => treeq.solve("dating", `Input\n${COT2}Output\n3\n1\n`));
  assert.deepEqual(error.fits, ["tree-and-queries", "cot2", "path-inversions"]);
  assert.match(error.message, /the input does fit tree-and-queries, cot2, path-inversions$/);
  assert.deepEqual(errorOf(() => treeq.solve("cot2", withColour("1.5"))).fits, []);
  assert.deepEqual(errorOf(() => treeq.solve("cot2", withLine(7, "0 4"))).fits, []);
});

test("each problem's example is suggested for it wherever it is refused", () => {
  for (const owner of treeq.problems)
    for (const { id } of treeq.problems) {
      try {
        treeq.solve(id, owner.example);
      } catch (error) {
        assert.ok(error.fits.includes(owner.id), `${owner.id} as ${id}: ${error.message}`);
        for (const fit of error.fits) treeq.solve(fit, owner.example);
      }
    }
});

test("an unknown problem or algorithm lists the near ones", () => {
  const message = (problem, algorithm) => {
    const error = errorOf(() => treeq.solve(problem, COT2, { algorithm }));
    assert.deepEqual([error.code, error.line], ["unknown", undefined]);
    return error.message;
  };
  assert.equal(message("COT2"), 'unknown problem "COT2"; did you mean cot2 or cot2-online or cot?');
  assert.equal(message("aladin"), 'unknown problem "aladin"; did you mean aladdin?');
  assert.match(message("distinct-colours"), /did you mean distinct-colors\?/);
  assert.ok(message("a\nb".repeat(99)).endsWith(treeq.problems.map(({ id }) => id).join(", ")));
  assert.match(message("cot2", "hilbert"), /did you mean mo-hilbert\? There are auto, mo, .*naive$/);
});

test("a fault's line and column are right after any run of white space", () => {
  const gap = fc.constantFrom(" ", "\t", "\n", "\r", "\r\n", " ".repeat(17), "\r\n".repeat(9), "\u3000");
  const check = (gaps) => {
    const before = `${gaps.join("")}5 2 ${gaps.join("")}`;
    const lines = before.split(/\r\n?|\n/);
    refuses("cot2", `${before}1.5`, "syntax", `${lines.length}:${lines.at(-1).length + 1}`, /fraction/);
  };
  fc.assert(fc.property(fc.array(gap, { maxLength: 40, size: "max" }), check), { seed: 1, numRuns: 500 });
});
