// The generator keeps to the judges' constraints, and its shapes are what their names say.
import assert from "node:assert/strict";
import { test } from "node:test";
import { problemById, treeq } from "../support/treeq.mjs";
import { assertWithinJudge } from "./constraints.mjs";

const firstCase = (id, options) => treeq.parse(id, treeq.generate(id, options))[0];

for (const problem of treeq.problems) {
  const { id, judge } = problem;

  test(`${id}: every shape and size is within the judge's constraints`, () => {
    const least = judge.distinctEnds && problem.structure === "tree" ? 2 : judge.vertices.least;
    let seed = 0;
    for (const shape of problem.shapes)
      for (const size of [least, least + 1, least + 2, 6, 7, 20, 51, 400])
        for (const colours of [undefined, 1, 3, 5e6]) {
          const options = { shape, size, colours, seed: seed++, cases: Math.min(2, judge.cases.most) };
          const cases = assertWithinJudge(problem, treeq.generate(id, options));
          assert.equal(cases.at(-1).vertexCount, size);
        }
  });

  test(`${id}: every pattern is within the judge's constraints`, () => {
    const least = judge.distinctEnds && problem.structure === "tree" ? 2 : judge.vertices.least;
    for (const pattern of problem.patterns)
      for (const shape of problem.shapes)
        for (const size of [least, least + 1, least + 2, 60]) {
          const text = treeq.generate(id, { shape, pattern, size, queries: 60 });
          assert.equal(assertWithinJudge(problem, text)[0].vertexCount, size);
        }
  });

  test(`${id}: the default size is the judge's`, () => {
    const [{ vertexCount, operations }] = assertWithinJudge(problem, treeq.generate(id));
    assert.equal(vertexCount, judge.vertices.most);
    assert.equal(
      operations.length,
      judge.operations.most + (problem.commands[0]?.kind === "ask" ? 0 : vertexCount),
    );
  });
}

test("one vertex makes a readable input wherever the structure allows it", () => {
  for (const { id, shapes } of treeq.problems.filter(({ structure }) => structure !== "ring"))
    for (const shape of shapes) assert.equal(firstCase(id, { shape, size: 1, queries: 9 }).vertexCount, 1);
});

function cycleLength({ vertexCount, edges }) {
  let left = Array.from({ length: vertexCount }, (_, i) => [edges[2 * i], edges[2 * i + 1]]);
  for (let before; left.length !== before; ) {
    before = left.length;
    const ends = left.flat();
    left = left.filter((edge) => edge.every((end) => ends.indexOf(end) !== ends.lastIndexOf(end)));
  }
  return left.length;
}

test("qtree-flip's cycle runs from a triangle to the whole graph", () => {
  const length = (shape, size, seed) => cycleLength(firstCase("qtree-flip", { shape, size, seed }));
  assert.equal(length("triangle", 41), 3);
  assert.equal(length("cycle", 41), 41);
  assert.equal(length("cycle", 42), 41);
  assert.ok(new Set(Array.from({ length: 30 }, (_, seed) => length("chain", 41, seed))).size >= 8);
});

test("sadpairs runs from no edges to dense blocks", () => {
  const edgeCount = (shape) => firstCase("sadpairs", { shape, size: 1000 }).edges.length / 2;
  const counts = ["empty", "forest", "cycle", "cactus", "dense"].map(edgeCount);
  assert.equal(counts[0], 0);
  assert.equal(counts[2], 1000);
  assert.ok(counts.every((count, i) => i === 0 || count > counts[i - 1]));
  assert.ok(counts[4] > 2500);
  assertWithinJudge(problemById("sadpairs"), treeq.generate("sadpairs", { shape: "dense" }));
});

test("colours limits the different colours, or else the values", () => {
  assert.equal(new Set(firstCase("cot2", { size: 500, colours: 7 }).colours).size, 7);
  assert.equal(new Set(firstCase("gss7", { size: 500, colours: 7 }).values).size, 7);
});

test("a request that is too large or makes no sense is refused", () => {
  for (const [id, options, code] of [
    ["cot2", { size: 5e6 + 1 }, "limit"],
    ["cot2", { queries: 2e9 }, "limit"],
    ["qtree", { cases: 5e6 }, "limit"],
    ["aladdin", { size: 5e6, cases: 2 }, "limit"],
    ["cot2", { size: 0 }, "range"],
    ["cot2", { colours: 0 }, "range"],
    ["qtree-flip", { size: 2 }, "range"],
    ["cot2", { cases: 2 }, "argument"],
    ["cot2", { shape: "cactus" }, "unknown"],
    ["cot2", { pattern: "far" }, "unknown"],
    ["btree", { pattern: "far-ends" }, "unknown"],
  ])
    assert.throws(() => treeq.generate(id, options), { code }, `${id} ${JSON.stringify(options)}`);
});
