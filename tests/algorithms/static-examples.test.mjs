// Worked examples for the subtree, range and path problems. Each answer follows from the definition.
import assert from "node:assert/strict";
import { test } from "node:test";
import { algorithmsOf, answers } from "../support/treeq.mjs";

//       1
//     2   3
//    4 5   6
//      7
const EDGES = "1 2  3 1  2 4  5 2  3 6  7 5";
const [LEAST, MOST] = [-(2n ** 63n), 2n ** 63n - 1n];

const EXAMPLES = [
  [
    "subtree-distinct",
    "the root, inner vertices and leaves",
    `7 4  1 2 1 2 3 1 2  ${EDGES}  1 2 3 7`,
    "3 2 1 1",
  ],
  ["distinct-colors", "every vertex in turn", `7  1 2 1 2 3 1 2  ${EDGES}`, "3 2 1 1 2 1 1"],
  ["distinct-colors", "one vertex", "1 5", "1"],
  [
    "tree-and-queries",
    "thresholds up to far past N",
    `7 6  1 2 1 2 3 1 2  ${EDGES}  1 1  1 3  1 4  2 2  3 8  1 ${MOST}`,
    "3 2 0 1 0 0",
  ],
  ["dquery", "both ends are included", "5  4 9 4 4 1  4  1 5  1 2  3 4  5 5", "3 2 1 1"],
  ["range-distinct", "empty ranges, even at the end", "3 4  7 7 8  0 3  1 1  3 3  0 2", "2 0 0 1"],
  ["range-distinct", "an empty sequence", "0 1  0 0", "0"],
  ["range-inversions", "ties are no inversions", "4 4  3 3 1 2  0 4  0 2  1 3  4 4", "4 0 1 0"],
  ["range-inversions", "an empty sequence", "0 1  0 0", "0"],
  ["cot2", "the LCA has a colour of its own", `7 4  9 1 1 1 1 1 1  ${EDGES}  7 6  4 7  1 7  4 4`, "2 1 2 1"],
  [
    "cot2",
    "colours that differ only in their high bits",
    `4 2  ${LEAST} ${MOST} 0 ${2n ** 32n}  1 2  2 3  3 4  1 4  3 4`,
    "4 2",
  ],
  // 7 6 gives 3; then 7 xor 3 = 4, and 4 7 gives 2; then 0 xor 2 = 2, and 2 2 gives 1.
  ["cot2-online", "each answer unmasks the next", `7 3  1 2 1 2 3 1 2  ${EDGES}  7 6  7 7  0 2`, "3 2 1"],
  ["dating", "the LCA counts once", `7  1 0 0 1 0 0 1  5 5 5 5 8 5 8  ${EDGES}  3  4 6  7 4  3 3`, "6 2 0"],
  [
    "sinatra",
    "the edge above the LCA is not on the path",
    "5 5  1 2 0  2 3 1  2 4 2  4 5 1000000000  3 4  1 3  1 5  2 2  2 1",
    "0 2 1 0 1",
  ],
  ["sinatra", "every small number is present", "4 1  1 2 2  2 3 0  3 4 1  4 1", "3"],
  // From 7 to 6 the values are 2 6 1 4 5 3.
  ["path-inversions", "direction matters", `7 4  4 1 5 1 6 3 2  ${EDGES}  7 6  6 7  4 2  1 1`, "7 8 0 0"],
  // From 7 to 6 the colours are 2 3 2 1 1 2, and colour 2 has the values 10, 7 and 1.
  [
    "vlb",
    "the LCA's colour is left out",
    `7  1 2 1 3 3 2 2  50 7 90 4 6 1 10  ${EDGES}  3  7 6  4 7  2 2`,
    "45 4 0",
  ],
  [
    "vlb",
    "an answer just inside 64 bits",
    "3  1 2 2  0 0 3037000499  1 2  2 3  1  1 3",
    `${3037000499n ** 2n}`,
  ],
  ["vlb", "a huge gap in the colour left out", `3  1 1 2  ${LEAST} ${MOST} 0  1 2  2 3  1  1 3`, "0"],
];

for (const [id, name, input, expected] of EXAMPLES)
  test(`${id}: ${name}`, () => {
    for (const algorithm of algorithmsOf(id))
      assert.equal(answers(id, input, algorithm), expected, algorithm);
  });

const REFUSALS = [
  ["vlb", "a square past 64 bits", "3\n1 2 2\n0 0 3037000500\n1 2\n2 3\n3\n1 2\n1 3\n3 1", "overflow", 8],
  ["vlb", "a sum past 64 bits", "4\n1 2 2 2\n0 0 3000000000 0\n1 2\n2 3\n3 4\n1\n4 1", "overflow", 8],
  ["cot2-online", "a masked vertex outside the tree", "2 2\n1 2\n1 2\n1 2\n2 1", "range", 5],
];

for (const [id, name, input, code, line] of REFUSALS)
  test(`${id}: refuses ${name}`, () => {
    for (const algorithm of algorithmsOf(id))
      assert.throws(() => answers(id, input, algorithm), { code, line, column: 1 }, algorithm);
  });
