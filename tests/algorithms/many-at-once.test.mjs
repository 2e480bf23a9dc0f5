// Sizes at which the quick loops cross from one chunk, word or width to the next.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAnswers, chain, distances, textOf, times } from "../support/graphs.mjs";
import { algorithmsOf, treeq } from "../support/treeq.mjs";

function assertAgreeWithNaive(id, input) {
  const expected = treeq.solve(id, input, { algorithm: "naive" }).output.trimEnd().split("\n");
  assertAnswers(id, input, expected, ["naive"]);
}

/** The path 0, 1, 2, with this many more leaves on each of its vertices. */
const withLeaves = (count) => [...chain(3), ...times(3 * count, (i) => [3 + i, i % 3])];

test("a vertex may have any number of neighbours", () => {
  for (const leaves of [126, 127, 128, 507, 508, 509, 510, 511, 512, 765, 766, 767, 1023, 1025, 5000]) {
    const edges = withLeaves(leaves);
    const n = edges.length + 1;
    const queries = times(n, (v) => ({ u: n - 1, v }));
    const input = textOf("distance-queries", n, edges, queries);
    assertAnswers("distance-queries", input, [...distances(n, edges, n - 1)], ["naive"]);
  }
});

test("a cycle is found among vertices with many neighbours", () => {
  for (const leaves of [509, 510, 511, 1021]) {
    const edges = [...withLeaves(leaves), [2, 0]];
    const text = `${edges.length + 1} 0\n${edges.map(([u, v]) => `${u + 1} ${v + 1}\n`).join("")}`;
    assert.throws(() => treeq.solve("distance-queries", text), {
      line: edges.length + 1,
      message: /3 1, which closes a cycle/,
    });
  }
});

test("thousands of queries, on every shape and pattern", () => {
  for (const id of ["jump-on-tree", "cot", "counting-paths", "distance-queries"]) {
    const { shapes, patterns } = treeq.problems.find((problem) => problem.id === id);
    for (const [i, shape] of shapes.entries())
      for (const [k, pattern] of patterns.entries())
        assertAgreeWithNaive(
          id,
          treeq.generate(id, { shape, pattern, size: 255 + 64 * k + i, queries: 1950 + i, seed: k }),
        );
  }
});

test("a rank past the path's end is refused on its own line, however late", () => {
  const queries = times(1000, (i) => `1 3 ${i === 777 ? 4 : 3}`);
  const input = `3 1000\n5 6 7\n1 2\n2 3\n${queries.join("\n")}\n`;
  for (const algorithm of algorithmsOf("cot"))
    assert.throws(() => treeq.solve("cot", input, { algorithm }), { code: "range", line: 782 }, algorithm);
});

/** A chain whose top has colour 3, and whose other vertices take colours 1 and 2 in turn. */
const gapsOnChain = (values, queries) =>
  [
    values.length,
    values.map((_, i) => (i === 0 ? 3 : 1 + (i % 2))).join(" "),
    values.join(" "),
    ...chain(values.length).map(([u, v]) => `${u + 1} ${v + 1}`),
    queries.length,
    ...queries.map((ends) => ends.join(" ")),
  ].join("\n");

test("squared gaps are exact up to the edge of 64 bits, wherever the values lie", () => {
  const n = 101;
  const ends = [
    [1, n],
    [n, 1],
  ];
  for (const base of [0n, -(2n ** 63n), 2n ** 62n]) {
    // Each colour's values go up and down by the gap, 49 times.
    const input = (gap) =>
      gapsOnChain(
        times(n, (i) => base + (i & 2 ? gap : 0n)),
        ends,
      );
    // The last gaps with which n and then 98 squares fit, and those just past them.
    for (const gap of [1n, 302192844n, 302192845n, 306783378n])
      assertAnswers("vlb", input(gap), [98n * gap * gap, 98n * gap * gap]);
    for (const algorithm of algorithmsOf("vlb"))
      assert.throws(() => treeq.solve("vlb", input(306783379n), { algorithm }), { code: "overflow" });
  }
});

test("huge gaps above a path do not disturb its sum", () => {
  const values = times(200, (i) => (i >= 100 ? BigInt(i) : i & 2 ? 2n ** 62n : -(2n ** 62n)));
  assertAnswers("vlb", gapsOnChain(values, [[101, 200]]), [49 * 4]);
});
