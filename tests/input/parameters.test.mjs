// Formats with a root, a modulus, tables or ranks: what they accept at the edges, and what they refuse.
import assert from "node:assert/strict";
import { test } from "node:test";
import { algorithmsOf, answers, treeq } from "../support/treeq.mjs";

const MOST = 2n ** 63n - 1n;
const LEAST = -(2n ** 63n);
const CHAIN = "1 2\n2 3\n";

for (const [what, id, input, expected] of [
  ["the root decides the ancestor", "rooted-lca", `3 2 3\n${CHAIN}1 2\n1 1\n`, "2 1"],
  ["no level up is the vertex itself", "company-queries-1", `3 3\n1 2\n3 0\n3 2\n3 ${MOST}\n`, "3 1 -1"],
  ["one vertex has no parents", "company-queries-2", "1 1\n\n1 1\n", "1"],
  ["no paths cover nothing", "counting-paths", `3 0\n${CHAIN}`, "0 0 0"],
  ["a modulus of 1", "path-subtree-sum", `3 2 1 1\n5 6 7\n${CHAIN}2 1 3\n4 1\n`, "0 0"],
  ["a remainder is never negative", "path-subtree-sum", `3 2 3 10\n-5 -6 -7\n${CHAIN}3 2 -1\n4 2\n`, "7"],
  [
    "sums past 64 bits",
    "path-subtree-sum",
    `3 3 1 2147483647\n${MOST} ${MOST} ${MOST}\n${CHAIN}1 1 3 ${MOST}\n3 1 ${MOST}\n2 3 1\n`,
    `${(9n * MOST) % 2147483647n}`,
  ],
  ["any integer is a colour", "colour-runs", `3 3\n0 1 0\n${CHAIN}Q 1 3\nC 1 2 ${LEAST}\nQ 3 1\n`, "3 2"],
  ["the ends of 64 bits", "cot", `3 2\n${MOST} ${LEAST} 0\n${CHAIN}1 3 1\n1 3 3\n`, `${LEAST} ${MOST}`],
  ["the least value", "path-queries-2", `3 2\n1 2 3\n${CHAIN}1 1 ${LEAST}\n2 1 1\n`, `${LEAST}`],
  ["a second paint changes nothing", "xenia", `3 4\n${CHAIN}1 3\n1 3\n1 1\n2 3\n`, "0"],
  ["the last white vertex goes", "qtree5", `3\n${CHAIN}4\n0 1\n1 3\n0 1\n1 3\n`, "2 -1"],
])
  test(`${id}: ${what}`, () => {
    for (const algorithm of algorithmsOf(id))
      assert.equal(answers(id, input, algorithm), expected, algorithm);
  });

const park = (colours, operation) => `3 2 1\n5 7\n3 2 1\n${CHAIN}${colours}\n${operation}\n`;

for (const [id, input, code, line, message] of [
  ["rooted-lca", `3 1 0\n${CHAIN}1 2\n`, "range", 1, /the root \(a vertex from 1 to 3\), found "0"/],
  ["path-subtree-sum", `3 0 1 0\n5 6 7\n${CHAIN}`, "range", 1, /the modulus \(from 1 to 2147483647\)/],
  ["path-subtree-sum", `3 1 1 9\n5 6 7\n${CHAIN}5 1\n`, "syntax", 5, /to start operation 1 of 1/],
  ["candy-park", park("1 3 1", "1 1 3"), "range", 6, /colour 2 of 3 \(from 1 to 2\)/],
  ["candy-park", park("1 2 1", "0 1 3"), "range", 7, /a colour from 1 to 2 in operation 1/],
  ["candy-park", `1 1 0\n${2 ** 40}\n${2 ** 40}\n1\n`, "overflow", undefined, /might not fit in 64 bits/],
  ["cot", `3 2\n5 6 7\n${CHAIN}1 3 3\n1 2 3\n`, "range", 6, /k from 1 to 2 .* found 3/],
  ["cot", `3 1\n5 6 7\n${CHAIN}1 3 0\n`, "range", 5, /at least 1/],
  ["historical-research", "2 1\n5 -1\n1 2\n", "range", 2, /value 2 of 2 \(from 0 to 1000000000000\)/],
  ["dynamic-distinct", "3 2\n5 6 7\nQ 3 2\nQ 1 1\nQ 1 1\n", "range", 3, /the range's end from 3 to 3/],
  ["dynamic-distinct", "3 1\n5 6 7\nR 4 2\n", "range", 3, /a position from 1 to 3/],
  ["lomsat-gelral", `2\n${MOST} 1\n1 2\n`, "overflow", undefined, /does not fit in 64 bits/],
])
  test(`${id} refuses: ${message.source}`, () => {
    for (const algorithm of algorithmsOf(id))
      assert.throws(
        () => treeq.solve(id, input, { algorithm }),
        (error) => {
          assert.deepEqual([error.code, error.line], [code, line]);
          assert.match(error.message, message);
          return true;
        },
      );
  });

test("format refuses a case that lacks its root or modulus, or has one too many", () => {
  const [{ root, modulus, ...bare }] = treeq.parse("path-subtree-sum", `3 0 2 9\n5 6 7\n${CHAIN}`);
  assert.deepEqual([root, modulus], [1, 9n]);
  assert.throws(() => treeq.format("path-subtree-sum", [{ ...bare, root }]), /needs a modulus/);
  assert.throws(() => treeq.format("path-subtree-sum", [{ ...bare, modulus }]), /needs a root/);
  assert.throws(() => treeq.format("subtree-queries", [{ ...bare, root }]), /has no root/);
});

test("where many formats fit, the message names three", () => {
  assert.throws(
    () => treeq.solve("sadpairs", "3 0\n1 2 3\n1 2\n2 3\n"),
    ({ fits, message }) =>
      fits.length > 3 && message.endsWith(`fit ${fits.slice(0, 3).join(", ")} and ${fits.length - 3} more`),
  );
});
