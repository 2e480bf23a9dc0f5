// The captions of Mo's algorithm say what the C code did, and the examples show what they should teach.
import assert from "node:assert/strict";
import { test } from "node:test";
import { stepsOf } from "../listings/stories.mjs";
import { problemById, treeq } from "../support/treeq.mjs";
import { solved, tracedInputs } from "../trace/support.mjs";

async function captionsOf(id, algorithm, input = problemById(id).example) {
  const steps = await stepsOf(problemById(id), algorithm, input);
  for (const step of steps) step.scene();
  return steps.map(({ caption }) => caption).join("\n");
}

test("with updates, the running total is each query's answer, under its number among the operations", async () => {
  for (const { problem, algorithm, inputs } of tracedInputs(["mo-time-range", "mo-time-walk"]))
    for (const input of [...inputs, treeq.generate(problem.id, { size: 8, queries: 90, seed: 2 })]) {
      const captions = await captionsOf(problem.id, algorithm, input);
      assert.doesNotMatch(captions, /undefined|NaN/);
      const stated = [];
      for (const [, total, query] of captions.matchAll(/, with (\d+) .* query (\d+) is/g))
        stated[query - 1] = BigInt(total);
      const { operations } = treeq.parse(problem.id, input)[0];
      const answers = solved(problem.id, input);
      for (const [at, { kind }] of operations.entries())
        assert.equal(stated[at], kind === "ask" ? answers.shift() : undefined);
    }
});

test("a score beyond 2^53 is told exactly, and updates that no query follows are explained", async () => {
  const park = "1 1 1\n1000000001\n1000000001\n1\n1 1 1\n";
  assert.match(await captionsOf("candy-park", "mo-time", park), /gives 1000000002000000001 points/);
  const captions = await captionsOf("dynamic-distinct", "mo-time", "1 2\n5\nR 1 6\nR 1 7\n");
  assert.match(captions, /update 1, so it is never applied, and nor are the later ones\.$/);
});

test("the examples show an LCA that changes an answer, and time that goes both ways", async () => {
  for (const id of ["cot2", "dating"])
    assert.match(await captionsOf(id, "mo"), /for this query alone, which gives/);
  for (const id of ["dynamic-distinct", "candy-park"])
    for (const words of [/is applied/, /is undone/, /It is in the set/, /It is outside the set/])
      assert.match(await captionsOf(id, "mo-time"), words);
});

test("in dating, a caption gives a vertex its own shape and number", async () => {
  const { values, colours } = treeq.parse("dating", problemById("dating").example)[0];
  const told = [
    ...(await captionsOf("dating", "mo")).matchAll(/vertex (\d+) .* it is a (\w+) with number (\d+)/g),
  ];
  assert.ok(told.length > 3);
  for (const [, vertex, shape, number] of told)
    assert.deepEqual(
      [shape, BigInt(number)],
      [values[vertex - 1] ? "square" : "circle", colours[vertex - 1]],
    );
});

test("moves that repeat share a step", async () => {
  const values = Array.from({ length: 50 }, (_, i) => i + 1);
  const moves = (await captionsOf("dquery", "mo", `50 ${values.join(" ")} 1 1 50`)).match(
    /window gains [\w ]+/g,
  );
  assert.deepEqual(moves, ["window gains position 1", "window gains positions 2 to 50"]);
});
