// What the Worker says to draw, and where vertices go.
import assert from "node:assert/strict";
import { test } from "node:test";
import { problemById, treeq } from "../support/treeq.mjs";
import { importSource } from "./source.mjs";

const { createHandlers } = await importSource("web/worker/requests.ts");
const handlers = createHandlers(treeq);
const { layOut, RADIUS } = await importSource("web/drawing/layout.ts");
let key = 0;
const jobOf = (problem, input) => ({ key: ++key, problem, input });

async function eachPicture(problem, input, check) {
  const job = jobOf(problem, input);
  const { total } = await handlers.rows({ job, from: 0, count: 0 });
  assert.ok(total > 0);
  for (let operation = 0; operation < total; operation++) {
    const picture = await handlers.picture({ job, operation });
    if (picture.row.answer !== undefined)
      assert.equal(`${check(picture)}`, picture.row.answer, `${problem}: ${picture.row.words}`);
  }
}

const distinct = ({ graph, highlight }) => new Set(highlight.vertices.map((v) => graph.colours[v])).size;
const sum = ({ graph, highlight }) => highlight.vertices.reduce((total, v) => total + graph.values[v], 0n);
const weights = ({ graph, highlight }) => highlight.edges.map((edge) => Number(graph.weights[edge]));
function maximumSubarray(numbers) {
  let suffix = 0;
  return numbers.reduce((best, number) => {
    suffix = Math.max(0, suffix + number);
    return Math.max(best, suffix);
  }, 0);
}

const toMark = ({ graph, highlight }) =>
  graph.marked[highlight.vertices.at(-1)] ? highlight.edges.length : -1;

const readings = {
  cot2: distinct,
  "cot2-online": distinct,
  "subtree-distinct": distinct,
  "distinct-colors": distinct,
  dquery: distinct,
  "range-distinct": distinct,
  aladdin: sum,
  "vertex-add-subtree-sum": sum,
  poj3237: (picture) => (weights(picture).length ? Math.max(...weights(picture)) : 0),
  "qtree-flip": (picture) => maximumSubarray(weights(picture)),
  gss7: ({ graph, highlight }) => maximumSubarray(highlight.vertices.map((v) => Number(graph.values[v]))),
  "company-queries-1": ({ highlight, labels, row }) => {
    const reached = highlight.vertices[Number.parseInt(row.words, 10)];
    return reached === undefined ? -1 : (labels?.[reached] ?? reached + 1);
  },
  "distance-queries": ({ highlight }) => highlight.edges.length,
  "path-queries": sum,
  "path-subtree-sum": (picture) => sum(picture) % picture.graph.modulus,
  "dynamic-distinct": distinct,
  "colour-runs": ({ graph, highlight }) =>
    highlight.vertices.filter((v, i, path) => graph.colours[v] !== graph.colours[path[i - 1]]).length,
  xenia: toMark,
  qtree5: toMark,
  btree: ({ highlight }) => highlight.vertices.length,
};

for (const [problem, read] of Object.entries(readings))
  test(`${problem}: each answer can be read off what is lit, after earlier updates`, () => {
    const cases = problemById(problem).judge.cases.most > 1 ? 2 : 1;
    return eachPicture(
      problem,
      { size: 25, cases, ...(problemById(problem).commands.length && { queries: 30 }) },
      read,
    );
  });

for (const [problem, read] of Object.entries(readings).filter(([id]) => id !== "qtree-flip"))
  test(`${problem}: on a large input, the part that a query touches gives its answer too`, async () => {
    const queries = problemById(problem).commands.length ? { queries: 60 } : {};
    const job = jobOf(problem, { size: 320, ...queries });
    let parts = 0;
    for (let operation = 0; operation < 60; operation++) {
      const picture = await handlers.picture({ job, operation, closely: true });
      if (picture.summary || picture.row.answer === undefined) continue;
      assert.equal(picture.graph.vertexCount, picture.highlight.vertices.length);
      assert.equal(`${read(picture)}`, picture.row.answer, picture.row.words);
      parts++;
    }
    assert.ok(parts > 5, `${parts} parts`);
  });

test("no two vertices overlap, for any structure and shape", () => {
  for (const { id, structure, shapes } of ["cot2", "qtree-flip", "sadpairs", "dquery"].map(problemById))
    for (const shape of shapes)
      for (const size of [3, 4, 17, 60, 300]) {
        const { points } = layOut(structure, treeq.parse(id, treeq.generate(id, { shape, size }))[0]);
        assert.equal(points.length, size);
        const apart = points.every((a, i) =>
          points.slice(0, i).every((b) => Math.hypot(a.x - b.x, a.y - b.y) >= 2 * RADIUS),
        );
        assert.ok(apart, `${id}, ${shape}, ${size}`);
      }
});

test("the user's output is checked through updates and cases", async () => {
  const job = jobOf("aladdin", "2\n2 5 6 0 1 2 1 0 1 0 0 1\n2 1 2 0 1 2 1 1 9 0 0 1\n");
  const check = (content) => handlers.check({ job, own: { key: ++key, content }, browsable: true });
  assert.deepEqual(await check("Case 1:\r\n7\r\nCase 2: 10"), { kind: "same", count: 2 });
  assert.deepEqual(await check("7 10"), { kind: "case-lines" });
  assert.deepEqual(await check("Case 1: 7 Case 2: 10 4"), { kind: "extra", count: 2, found: "4" });
  const { answer, row, found } = await check("Case 1: 7 Case 2: 3");
  assert.deepEqual([answer, row.index, row.words, row.answer, found], [2, 3, "path 0 → 1", "10", "3"]);
  assert.equal((await check("Case 1: 7")).found, undefined);
});

test("an output is checked without parsing an input that is too large to browse", async () => {
  const sparing = createHandlers({ ...treeq, parse: () => assert.fail("it was parsed") });
  const job = jobOf("dquery", "2 5 6 2 1 1 1 2");
  const { answer, expected, found, row } = await sparing.check({
    job,
    own: { key: 1, content: "1 3" },
    browsable: false,
  });
  assert.deepEqual([answer, expected, found, row], [2, "2", "3", undefined]);
});
