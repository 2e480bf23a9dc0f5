// Planted bugs are found, and shrunk to the smallest input that shows them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { stress } from "../../dist/stress.js";
import { assertWithinJudge } from "../generate/constraints.mjs";
import { problemById, treeq } from "../support/treeq.mjs";
import * as planted from "./planted.mjs";
import { failureOf } from "./support.mjs";

// A busy machine must not change the outcome.
const UNHURRIED = { timeLimit: 1e6, searchTime: 1e6, shrinkTime: 1e6 };

for (const [solution, id, smallest] of [
  [planted.cappedAtThree, "cot2", { cases: 1, vertices: 4, operations: 1 }],
  [planted.ancestorForgotten, "cot2", { cases: 1, vertices: 3, operations: 1 }],
  [planted.halvesMergedWrongly, "gss7", { cases: 1, vertices: 3, operations: 1 }],
  [planted.maximumStartsAtZero, "poj3237", { cases: 1, vertices: 2, operations: 1 }],
  [planted.stateKeptBetweenCases, "qtree", { cases: 2, vertices: 4, operations: 2 }],
  [planted.equalEndsMishandled, "vertex-add-path-sum", { cases: 1, vertices: 1, operations: 1 }],
])
  test(`${solution.name} in ${id} is shrunk to ${smallest.vertices} vertices`, async () => {
    const passed = await stress(id, solution(false), { ...UNHURRIED, runs: 12, fullSize: false });
    assert.equal(passed.smallRuns, 12);
    // Few runs make the sizes grow fast, and so leave the work to the shrinker.
    for (const [seed, runs] of [
      [1, 400],
      [2, 30],
      [3, 30],
      [4, 12],
    ]) {
      const failure = await failureOf(id, solution(true), { ...UNHURRIED, seed, runs, fullSize: false });
      assert.deepEqual(failure.size, smallest, failure.input);
      assert.equal(failure.verdict, "wrong-answer");
      assert.equal(failure.expected, treeq.solve(id, failure.input).output);
      assert.ok(failure.fullyShrunk);
    }
  });

test("values are lowered and vertices renumbered", async () => {
  const { input, expected, actual } = await failureOf("cot2", planted.cappedAtThree(true), UNHURRIED);
  assert.match(input, /^4 1\n1 2 3 4\n1 2\n/);
  assert.deepEqual([expected, actual], ["4\n", "3\n"]);
});

test("a 32-bit overflow is caught at full size, and shrinking it comes to an end", async () => {
  const failure = await failureOf("dating", planted.overflowing("dating"), { ...UNHURRIED, runs: 20 });
  assert.match(failure.found.description, /judge's size/);
  assert.match(failure.detail, /overflow/);
  assert.equal(failure.size.operations, 1);
  assert.ok(BigInt(failure.expected) >= 2n ** 31n);
  assert.ok(failure.fullyShrunk);
  assert.ok(!failure.linkHasInput);
  assertWithinJudge(problemById("dating"), failure.input);
});

for (const problem of treeq.problems)
  test(`${problem.id}: every input is the judge's kind, and shrinking reaches the least`, async () => {
    const asks = problem.commands.length > 0;
    const breaches = [];
    // It fails on any case that is large enough, but not before it has seen a large input.
    let provoked = false;
    const solution = (input) => {
      try {
        const cases = assertWithinJudge(problem, input);
        provoked ||= cases.some(({ vertexCount }) => vertexCount > 25);
        // The paths of counting-paths are followed by a query for each vertex, which is not in the text.
        const counted = ({ kind }) => problem.id !== "counting-paths" || kind !== "ask";
        const fails = cases.some(
          ({ vertexCount, operations }) => vertexCount >= 5 && operations.filter(counted).length >= 2,
        );
        return provoked && fails ? "wrong" : treeq.solve(problem.id, input).output;
      } catch (error) {
        breaches.push(`${error.message}\n${input}`);
        throw error;
      }
    };
    const { size } = await failureOf(problem.id, solution, { ...UNHURRIED, runs: 60, fullSize: false });
    assert.deepEqual(breaches, []);
    assert.deepEqual(size, { cases: 1, vertices: 5, operations: asks ? 2 : 0 });
  });
