// A chain of a million vertices, which overflows any recursive search, with answers in closed form.
import assert from "node:assert/strict";
import { test } from "node:test";
import { algorithmsOf, answers } from "../support/treeq.mjs";

const N = 1_000_000;
const each = (count, token) => Array.from({ length: count }, (_, i) => token(i + 1)).join(" ");
const edges = each(N - 1, (v) => `${v} ${v + 1}`);
const halves = each(N, (v) => Math.ceil(v / 2));
const ends = `1 ${N}  ${N} 1  2 5`;

const CHAINS = {
  "subtree-distinct": () => [`${N} 2 ${halves} ${edges} 1 ${N - 2}`, `${N / 2} 2`],
  "distinct-colors": () => [`${N} ${halves} ${edges}`, each(N, (v) => N / 2 + 1 - Math.ceil(v / 2))],
  "tree-and-queries": () => [`${N} 2 ${halves} ${edges} 2 2  1 3`, `${N / 2 - 1} 0`],
  dquery: () => [`${N} ${halves} 2  1 ${N}  2 5`, `${N / 2} 3`],
  cot2: () => [`${N} 3 ${halves} ${edges} ${ends}`, `${N / 2} ${N / 2} 3`],
  "cot2-online": () => [`${N} 2 ${halves} ${edges} 1 ${N}  ${2 ^ (N / 2)} 5`, `${N / 2} 3`],
  dating: () => [
    `${N} ${each(N, (v) => v % 2)} ${each(N, () => 7)} ${edges} 3 ${ends}`,
    `${(N / 2) ** 2} ${(N / 2) ** 2} 4`,
  ],
  sinatra: () => [`${N} 3 ${each(N - 1, (v) => `${v} ${v + 1} ${v - 1}`)} ${ends}`, `${N - 1} ${N - 1} 0`],
  "path-inversions": () => [`${N} 3 ${each(N, (v) => v)} ${edges} ${ends}`, `0 ${(N * (N - 1)) / 2} 0`],
  "range-inversions": () => [`${N} 2 ${each(N, (v) => -v)} 0 ${N}  1 5`, `${(N * (N - 1)) / 2} 6`],
  "company-queries-1": () => [`${N} 2 ${each(N - 1, (v) => v)} ${N} ${N - 1}  ${N} ${N}`, "1 -1"],
  "rooted-lca": () => [`${N} 3 ${N} ${edges} ${ends}`, `${N} ${N} 5`],
  "distance-queries": () => [`${N} 3 ${edges} ${ends}`, `${N - 1} ${N - 1} 3`],
  "counting-paths": () => [`${N} 3 ${edges} ${ends}`, each(N, (v) => (v >= 2 && v <= 5 ? 3 : 2))],
  "path-queries-2": () => [`${N} 3 ${halves} ${edges} 2 1 ${N}  1 3 ${N}  2 ${N} 2`, `${N / 2} ${N}`],
  "lomsat-gelral": () => [`${N} ${each(N, (v) => v)} ${edges}`, each(N, (v) => ((v + N) * (N - v + 1)) / 2)],
  cot: () => [`${N} 2 ${halves} ${edges} 1 ${N} ${N - 2}  5 2 2`, `${N / 2 - 1} 2`],
  "dynamic-distinct": () => [`${N} 3 ${halves} Q 1 ${N}  R 2 0  Q 1 ${N}`, `${N / 2} ${N / 2 + 1}`],
  "historical-research": () => [`${N} 2 ${halves} 1 ${N}  2 5`, `${N} 4`],
  "candy-park": () => [
    `${N} 2 3  1 0 ${each(N, (k) => k)} ${edges} ${each(N, () => 1)} 1 1 ${N}  0 7 2  1 ${N} 1`,
    `${(N * (N + 1)) / 2} ${(N * (N - 1)) / 2}`,
  ],
  "path-subtree-sum": () => [
    `${N} 4 ${N} 1000000007 ${each(N, () => 1)} ${edges} 1 1 ${N} 2  3 5 10  2 ${N} 1  4 6`,
    `${3 * N + 50} 68`,
  ],
  "colour-runs": () => [`${N} 3 ${halves} ${edges} Q 1 ${N}  C 3 ${N} 1  Q ${N} 1`, `${N / 2} 1`],
  xenia: () => [`${N} 3 ${edges} 2 ${N}  1 ${N - 7}  2 ${N}`, `${N - 1} 7`],
  qtree5: () => [`${N} ${edges} 5  0 1  0 9  1 ${N}  0 9  1 ${N}`, `${N - 9} ${N - 1}`],
  vlb: () => [
    `${N} ${each(N, (v) => v % 2)} ${each(N, (v) => 100 * v)} ${edges} 3 ${ends}`,
    `${(N / 2 - 1) * 200 ** 2} ${(N / 2 - 1) * 200 ** 2} ${200 ** 2}`,
  ],
};

// A million queries would take it over a billion steps. The chain of historical-research covers its engine.
const SLOW = { "lomsat-gelral": "mo-rollback" };

for (const [id, make] of Object.entries(CHAINS))
  test(`${id}: a chain of a million vertices`, () => {
    const [text, expected] = make();
    const input = Buffer.from(text);
    for (const algorithm of algorithmsOf(id).filter((name) => name !== "naive" && name !== SLOW[id]))
      assert.ok(answers(id, input, algorithm) === expected, algorithm);
  });
