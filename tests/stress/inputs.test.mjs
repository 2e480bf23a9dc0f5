// The inputs reach the edge cases, follow from the seed, and keep to the judge's constraints.
import assert from "node:assert/strict";
import { test } from "node:test";
import { stress } from "../../dist/stress.js";
import { assertWithinJudge } from "../generate/constraints.mjs";
import { problemById, treeq } from "../support/treeq.mjs";

async function inputsFor(id, options) {
  const inputs = [];
  const record = (input) => {
    inputs.push(input);
    return treeq.solve(id, input).output;
  };
  const passed = await stress(id, record, { timeLimit: 1e6, searchTime: 1e6, fullSize: false, ...options });
  assert.equal(passed.smallRuns + passed.fullSizeRuns, inputs.length);
  return inputs;
}

test("the seed decides the inputs, and none comes twice", async () => {
  const [first, again, other] = await Promise.all(
    [7, 7, 8].map((seed) => inputsFor("cot2", { seed, runs: 30 })),
  );
  assert.deepEqual(first, again);
  assert.notDeepEqual(first, other);
  assert.equal(new Set(first).size, 30);
});

test("small inputs come first, and include the edge cases", async () => {
  const cases = (await inputsFor("gss7", { runs: 150 })).map((input) => treeq.parse("gss7", input)[0]);
  assert.equal(cases[0].vertexCount, 1);
  assert.ok(cases.at(-1).vertexCount > 500);
  const sizeable = cases.filter(({ vertexCount }) => vertexCount >= 8);
  for (const [name, holds] of Object.entries({
    "all equal": ({ values }) => new Set(values).size === 1,
    "all negative": ({ values }) => new Set(values).size > 2 && values.every((value) => value < 0),
    extreme: ({ values }) =>
      new Set(values).size === 2 && values.every((value) => value * value === 10n ** 8n),
    "u = v": ({ vertexCount, operations }) =>
      vertexCount > 25 && operations.filter(({ u, v }) => u === v).length > operations.length / 3,
  }))
    assert.ok(sizeable.some(holds), name);
});

test("an empty sequence and no queries are tried where the judge allows them", async () => {
  assert.ok((await inputsFor("range-distinct", { runs: 100 })).some((input) => input.startsWith("0 ")));
});

const linesOf = (input) => input.split("\n");

for (const id of ["qtree", "poj3237", "aladdin"])
  test(`${id}: an empty line stands before each case, and nowhere else`, async () => {
    const inputs = await inputsFor(id, { runs: 20 });
    assert.ok(inputs.some((input) => input[0] !== "1"));
    for (const input of inputs) assertEmptyLinesBeforeCases(id, input);
  });

function assertEmptyLinesBeforeCases(id, input) {
  const [count, ...cases] = input.split("\n\n");
  assert.deepEqual(
    cases.map((text) => Number.parseInt(text, 10)),
    treeq.parse(id, input).map(({ vertexCount }) => vertexCount),
  );
  assert.equal(count, `${cases.length}`);
}

test("a line with no numbers is still a line", async () => {
  assert.equal(linesOf((await inputsFor("vertex-add-subtree-sum", { runs: 1 }))[0])[2], "");
  assert.equal(linesOf((await inputsFor("range-distinct", { runs: 1 }))[0])[1], "");
});

test("the least sizes are the judges', and sadpairs names an edge's smaller end first", async () => {
  const sizeOf = (input) => Number.parseInt(input, 10);
  assert.equal(Math.min(...(await inputsFor("jump-on-tree", { runs: 30 })).map(sizeOf)), 2);
  const inputs = await inputsFor("sadpairs", { runs: 30 });
  assert.equal(Math.min(...inputs.map(sizeOf)), 5);
  const edges = inputs
    .flatMap((input) => linesOf(input).slice(2, -1))
    .map((line) => line.split(" ").map(Number));
  assert.ok(edges.length > 100 && edges.every(([a, b]) => a < b));
});

for (const id of ["cot2-online", "qtree"])
  test(`${id}: the large inputs are of the judge's size and kind`, async () => {
    const problem = problemById(id);
    const texts = await inputsFor(id, { runs: 0, fullSize: true });
    if (id === "qtree") for (const text of texts) assertEmptyLinesBeforeCases(id, text);
    const inputs = texts.map((input) => assertWithinJudge(problem, input));
    assert.ok(inputs.every(([{ vertexCount }]) => vertexCount === problem.judge.vertices.most));
    assert.equal(inputs.at(-1).length, problem.judge.cases.most);
  });
