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

for (const id of ["cot2-online", "qtree"])
  test(`${id}: the large inputs are of the judge's size and kind`, async () => {
    const problem = problemById(id);
    const inputs = (await inputsFor(id, { runs: 0, fullSize: true })).map((input) =>
      assertWithinJudge(problem, input),
    );
    assert.ok(inputs.every(([{ vertexCount }]) => vertexCount === problem.judge.vertices.most));
    assert.equal(inputs.at(-1).length, problem.judge.cases.most);
  });
