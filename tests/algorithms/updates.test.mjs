// The problems with updates, where solutions usually go wrong. Each answer follows from the input.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAnswers, times } from "../support/graphs.mjs";
import { algorithmsOf, treeq } from "../support/treeq.mjs";
import { LEAST, MOST } from "./updates-model.mjs";

function assertRefused(id, input, expected) {
  for (const algorithm of algorithmsOf(id))
    assert.throws(() => treeq.solve(id, input, { algorithm }), expected, algorithm);
}

test("the halves of a path that bends at the LCA are joined in opposite directions", () => {
  // 5-4-1-2-3 holds -9 4 1 5 -9. Reversing either half would part the 4 or the 5 from the 1.
  const edges = "1 2  2 3  1 4  4 5";
  assertAnswers("gss7", `5  1 5 -9 4 -9  ${edges}  2  1 5 3  1 3 5`, [10, 10]);
  // Its edges hold -9 4 5 -9, and after the flip 9 -4 -5 9.
  const ring = "7  1 6 0  6 7 0  7 1 0  1 2 5  2 3 -9  1 4 4  4 5 -9";
  assertAnswers("qtree-flip", `${ring}  5  ? 5 3  ? 3 5  f 4 2  ? 5 3  ? 4 2`, [9, 9, 0, 0]);
  assertAnswers("qtree-flip", `${ring}  3  f 3 5  ? 5 3  ? 5 2`, [9, 9]);
});

test("the edge above the LCA is no part of the path", () => {
  const tree = "1  4  1 2 100  2 3 1  2 4 2";
  assertAnswers("poj3237", `${tree}  QUERY 3 4  NEGATE 3 4  QUERY 3 4  QUERY 1 3  DONE`, [2, -1, 100]);
});

test("a path takes the short way round the cycle, whichever edge closes it", () => {
  // Powers of two, so that a sum names its edges. Vertex 6 hangs from 1, and 7 from 4.
  const edges = ["1 2 1", "2 3 2", "3 4 4", "4 5 8", "5 1 16", "6 1 32", "4 7 64"];
  const operations = "? 1 3  ? 1 4  ? 4 1  ? 5 2  ? 2 5  ? 6 7  ? 7 2  f 2 5  ? 6 7  ? 7 6  ? 1 3  ? 3 5";
  for (const turn of edges.keys()) {
    const turned = [...edges.slice(turn), ...edges.slice(0, turn)].join("  ");
    assertAnswers(
      "qtree-flip",
      `7  ${turned}  12  ${operations}`,
      [3, 24, 24, 17, 17, 120, 70, 88, 88, 2, 12],
    );
  }
});

test("a path from a vertex to itself has one vertex and no edge", () => {
  assertAnswers("qtree-flip", "3  1 2 5  2 3 5  3 1 5  3  f 2 2  ? 2 2  ? 1 2", [0, 5]);
  assertAnswers("poj3237", "1  2  1 2 -7  NEGATE 2 2  QUERY 2 2  QUERY 1 2  DONE", [0, -7]);
  assertAnswers("qtree", "1  1  QUERY 1 1  DONE", [0]);
  assertAnswers("gss7", "2  3 4  1 2  4  1 2 2  2 2 2 6  1 2 2  1 1 1", [4, 6, 3]);
  assertAnswers("vertex-add-path-sum", "1 3  5  1 0 0  0 0 2  1 0 0", [5, 7]);
});

test("with only negative numbers the best run is empty, but the heaviest edge is negative", () => {
  assertAnswers("qtree-flip", "3  1 2 -1  2 3 -2  3 1 -3  3  ? 1 2  f 1 3  ? 3 1", [0, 3]);
  assertAnswers("gss7", "3  -1 -2 -3  1 2  2 3  3  1 1 3  2 1 3 -5  1 3 1", [0, 0]);
  assertAnswers("qtree", "1  3  1 2 -4  2 3 -6  QUERY 1 3  CHANGE 1 -8  QUERY 3 1  DONE", [-4, -6]);
});

test("nothing is left over from one case to the next", () => {
  const first = "3  1 2 1  2 3 2  NEGATE 1 3  CHANGE 1 50  QUERY 1 3  DONE";
  const second = "3  1 2 1  2 3 2  QUERY 1 3  DONE";
  assertAnswers("poj3237", `3  ${first}  ${second}  2  2 1 -3  QUERY 1 2  DONE`, [50, 2, -3]);
  const sums = `2  2 ${MOST} 0  0 1  2  1 1 -9  0 0 1   2 1 2  0 1  1  0 0 1`;
  assertAnswers("aladdin", sums, ["Case 1:", MOST - 9n, "Case 2:", 3]);
});

test("an answer that fits in 64 bits is exact, even if sums on the way do not fit", () => {
  const values = `${MOST} ${MOST} ${LEAST} ${LEAST}`;
  assertAnswers("vertex-add-path-sum", `4 2  ${values}  0 1  1 2  2 3  1 0 3  1 2 2`, [-2, LEAST]);
  assertAnswers("vertex-add-subtree-sum", `4 1  ${values}  0 1 2  1 0`, [-2]);
  assertAnswers("gss7", `4  ${LEAST} ${LEAST} ${MOST - 1n} 1  1 2  2 3  3 4  1  1 1 4`, [MOST]);
  assertAnswers("gss7", `3  0 0 0  1 2  2 3  2  2 1 3 ${LEAST}  1 1 3`, [0]);
  assertAnswers("poj3237", `1  2  1 2 ${LEAST}  QUERY 1 2  CHANGE 1 ${-MOST}  NEGATE 1 2  QUERY 1 2  DONE`, [
    LEAST,
    MOST,
  ]);
});

test("integers that a double would round stay exact", () => {
  const odd = 2n ** 53n + 1n;
  assertAnswers("qtree", `1  2  1 2 1  CHANGE 1 ${odd}  QUERY 1 2  DONE`, [odd]);
  const edges = `1 2 ${2n ** 52n}  2 3 0  3 1 0  2 4 ${2n ** 52n}  4 5 1`;
  assertAnswers("qtree-flip", `5  ${edges}  1  ? 1 5`, [odd]);
});

test("an answer or a stored number past 64 bits is refused at its operation", () => {
  const at = (line, message) => ({ code: "overflow", line, message });
  const pair = `2 2\n${MOST} 1\n0 1\n`;
  assertRefused("vertex-add-path-sum", `${pair}1 0 0\n1 0 1\n`, at(5, /answer/));
  assertRefused("vertex-add-path-sum", `${pair}0 0 1\n0 0 -1\n`, at(4, /addition/));
  assertRefused("vertex-add-subtree-sum", `2 2\n${LEAST} -1\n0\n1 1\n1 0\n`, at(5, /answer/));
  assertRefused("gss7", `2\n0 0\n1 2\n2\n2 1 2 ${2n ** 62n}\n1 1 2\n`, at(6, /answer/));
  assertRefused("poj3237", `1\n2\n1 2 ${LEAST}\nNEGATE 1 1\nNEGATE 1 2\nDONE\n`, at(5, /flip/));
  assertRefused("qtree-flip", `3\n1 2 0\n2 3 0\n3 1 ${LEAST}\n2\nf 1 2\nf 1 3\n`, at(7, /flip/));
});

test("a graph that is not one odd cycle with trees on it is refused, saying why", () => {
  const refused = (edges, line, message) => {
    const input = `${edges.length}\n${edges.map((edge) => `${edge} 1\n`).join("")}1\n? 1 2\n`;
    assertRefused("qtree-flip", input, { code: "structure", line, message });
  };
  refused(["1 2", "2 3", "3 4", "4 1", "4 5"], 5, /4 1, which closes an even cycle of 4 edges/);
  refused(["1 2", "2 3", "3 1", "4 5", "5 6", "6 4"], 7, /two components and two cycles; 6 4 closes/);
  refused(["1 2", "2 2", "2 3"], 3, /2 2, which is a self-loop/);
  refused(["1 2", "2 3", "2 1"], 4, /2 1, which repeats an earlier edge/);
  refused(["1 2", "2 3", "3 1", "3 2"], 5, /3 2, which repeats an earlier edge/);

  // Only arrays can have more or fewer edges than vertices.
  const ring = (vertexCount, edges) => () =>
    treeq.ring({ vertexCount, edges, weights: times(edges.length / 2, () => 1) });
  const triangle = [0, 1, 1, 2, 2, 0];
  assert.throws(ring(3, [0, 1, 1, 2]), { code: "structure", message: /found no cycle/ });
  assert.throws(ring(4, triangle), { code: "structure", message: /found two components and one cycle/ });
  assert.throws(ring(4, [...triangle, 2, 3, 3, 0]), { code: "structure", message: /found two cycles; 3 0/ });
});

const MILLION = 1_000_000;
const lines = (count, line) => times(count, line).join("\n");

test("a chain of a million vertices", () => {
  const n = MILLION;
  const ones = "1 ".repeat(n);
  const edges = lines(n - 1, (i) => `${i + 1} ${i + 2}`);
  assertAnswers("gss7", `${n} ${ones} ${edges} 3  1 1 ${n}  2 11 20 -5  1 ${n} 1`, [n, n - 20]);
  const weighted = `1 ${n} ${edges.replaceAll("\n", " 2\n")} 2`;
  assertAnswers(
    "poj3237",
    `${weighted} NEGATE 1 ${n}  QUERY ${n} 1  CHANGE 77 9  QUERY 1 ${n}  DONE`,
    [-2, 9],
  );
  const fromZero = `${n} 3 ${ones} 0 1 ${edges.slice(0, edges.lastIndexOf("\n"))}`;
  assertAnswers("vertex-add-path-sum", `${fromZero}  1 0 ${n - 1}  0 5 7  1 ${n - 1} 5`, [n, n + 2]);
  const parents = `${n} 3 ${ones} ${lines(n - 1, (i) => i)}`;
  assertAnswers("vertex-add-subtree-sum", `${parents}  1 0  0 ${n - 1} 7  1 10`, [n, n - 3]);
});

test("a cycle of a million and one vertices", () => {
  const [n, half] = [MILLION + 1, MILLION / 2];
  const edges = lines(n, (i) => `${i + 1} ${((i + 1) % n) + 1} 10000`);
  // Vertex half + 1 is nearer 1 going up, and half + 2 going down, through the flipped edge.
  const operations = `f 1 ${n}  ? 1 ${half + 1}  ? 1 ${half + 2}  ? ${n - 1} 3`;
  assertAnswers("qtree-flip", `${n} ${edges} 4 ${operations}`, [half * 1e4, (half - 1) * 1e4, 2e4]);
});

test("auto walks a shallow tree or short paths, and keeps a structure for long ones", () => {
  const chosen = (id, input) => treeq.solve(id, input).algorithm;
  const generated = (shape) => treeq.generate("gss7", { shape, size: 5000, queries: 2000 });
  assert.equal(chosen("gss7", generated("binary")), "walk");
  assert.equal(chosen("gss7", generated("chain")), "hld-scan");
  const [deep] = treeq.parse("gss7", generated("chain"));
  const local = deep.operations.map((operation) => ({ ...operation, v: operation.u }));
  assert.equal(chosen("gss7", treeq.format("gss7", [{ ...deep, operations: local }])), "walk");
});
