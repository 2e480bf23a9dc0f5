// Every algorithm of every problem in the catalogue gives what naive gives.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { algorithmsOf, treeq } from "../support/treeq.mjs";

const SEED = Number(process.env.TREEQ_SEED ?? 1);

function settings(problem, shape, { least, most }) {
  const smallest = Math.max(least, problem.structure === "ring" ? 3 : 1);
  return fc.record({
    shape: fc.constant(shape),
    size: fc.integer({ min: smallest, max: most }),
    queries: fc.integer({ min: 0, max: 120 }),
    colours: fc.option(fc.integer({ min: 1, max: most }), { nil: undefined, freq: 3 }),
    cases: fc.integer({ min: 1, max: Math.min(3, problem.judge.cases.most) }),
    seed: fc.nat(),
  });
}

// The large sizes reach the blocks, tables and radix passes that small inputs skip.
const SIZES = [
  { least: 1, most: 8, runs: 25 },
  { least: 9, most: 90, runs: 15 },
  { least: 300, most: 1200, runs: 2 },
];

for (const problem of treeq.problems)
  test(`${problem.id}: each algorithm agrees with naive on every shape`, () => {
    for (const [index, shape] of problem.shapes.entries())
      for (const sizes of SIZES)
        fc.assert(
          fc.property(settings(problem, shape, sizes), (options) => {
            const input = treeq.generate(problem.id, options);
            const expected = treeq.solve(problem.id, input, { algorithm: "naive" }).output;
            for (const algorithm of algorithmsOf(problem.id).filter((id) => id !== "naive"))
              assert.ok(treeq.solve(problem.id, input, { algorithm }).output === expected, algorithm);
          }),
          { seed: SEED * 100 + index, numRuns: sizes.runs * (problem.shapes.length === 1 ? 8 : 1) },
        );
  });
