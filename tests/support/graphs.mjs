// Graphs for tests: edges are pairs of vertices from 0.
import assert from "node:assert/strict";
import fc from "fast-check";
import { algorithmsOf, treeq } from "./treeq.mjs";

export const SEED = Number(process.env.TREEQ_SEED ?? 1);

export const times = (count, make) => new Array(count).fill().map((_, i) => make(i));
export const chain = (n) => times(n - 1, (i) => [i, i + 1]);
export const star = (n) => times(n - 1, (i) => [0, i + 1]);

/** Trees from bushy to deep: each vertex hangs from one of the `reach` before it. */
export const trees = (most) =>
  fc
    .record({
      reach: fc.constantFrom(1, 2, 5, most),
      picks: fc.array(fc.nat(), { maxLength: most - 1, size: "max" }),
    })
    .map(({ reach, picks }) => picks.map((pick, i) => [i - (pick % Math.min(reach, i + 1)), i + 1]));

/** The problem's text for one case. Each query is the operands of an `ask`. */
export const textOf = (id, vertexCount, edges, queries, colours) =>
  treeq.format(id, [
    {
      vertexCount,
      edges: new Int32Array(2 * edges.length).map((_, i) => edges[i >> 1][i & 1]),
      colours: colours && BigInt64Array.from(colours, BigInt),
      operations: queries.map((operands) => ({ kind: "ask", u: 0, v: 0, x: 0n, ...operands })),
    },
  ]);

/** Holds every algorithm of the problem, but for those in `except`, to the expected answers. */
export function assertAnswers(id, input, expected, except = []) {
  const wanted = expected.length ? `${expected.join("\n")}\n` : "";
  for (const algorithm of algorithmsOf(id).filter((name) => !except.includes(name))) {
    const { output } = treeq.solve(id, input, { algorithm });
    if (output === wanted) continue;
    // A whole diff of a million lines would take minutes, so name the first wrong answer.
    const found = output.split("\n");
    const wrong = wanted.split("\n").findIndex((answer, i) => answer !== found[i]);
    assert.fail(`${algorithm}: answer ${wrong} is ${found[wrong]}, not ${expected[wrong]}`);
  }
}

/** Each vertex's distance from `from`, or Infinity, by a search that shares nothing with the C. */
export function distances(n, edges, from) {
  const neighbours = times(n, () => []);
  for (const [u, v] of edges) {
    neighbours[u].push(v);
    neighbours[v].push(u);
  }
  const distance = times(n, (v) => (v === from ? 0 : Infinity));
  const queue = [from];
  for (const u of queue)
    for (const v of neighbours[u])
      if (distance[v] === Infinity) {
        distance[v] = distance[u] + 1;
        queue.push(v);
      }
  return distance;
}
