// Every algorithm with updates follows the definitions, over numbers of every size.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { SEED, times } from "../support/graphs.mjs";
import { algorithmsOf, problemById, treeq } from "../support/treeq.mjs";
import { modelOf, operations, palettes } from "./updates-model.mjs";

const VALUE_UPDATES = ["setValue", "addValue", "assignPath"];
const WEIGHT_UPDATES = ["setWeight", "flip"];
const QUESTIONS = {
  pathSum: { problem: "aladdin", updates: VALUE_UPDATES },
  subtreeSum: { problem: "vertex-add-subtree-sum", updates: VALUE_UPDATES },
  pathBestRun: { problem: "gss7", updates: VALUE_UPDATES },
  pathMax: { problem: "poj3237", updates: WEIGHT_UPDATES },
  bestRun: { problem: "qtree-flip", updates: WEIGHT_UPDATES },
};

const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });

/** A generated graph with new numbers, and a script for it. 400 vertices hold whole blocks. */
function scenarios(problem, scriptOf, sizes = [3, 8, 45, 400]) {
  const settings = fc.record({
    shape: fc.constantFrom(...problemById(problem).shapes),
    size: fc.constantFrom(...sizes),
    seed: fc.nat(),
  });
  return fc.noBias(fc.tuple(settings, palettes, palettes)).chain(([options, given, later]) => {
    const [{ vertexCount: n, edges: ends }] = treeq.parse(problem, treeq.generate(problem, options));
    const edges = times(ends.length / 2, (i) => [ends[2 * i], ends[2 * i + 1]]);
    const graph = fc.record({ values: exactly(n, given), weights: exactly(edges.length, given) });
    return fc.tuple(
      graph.map((numbers) => ({ n, edges, ...numbers })),
      scriptOf(n, later),
    );
  });
}

const subjectOf = ({ n, edges, values, weights }) =>
  edges.length === n ? treeq.ring({ edges, weights }) : treeq.tree({ edges, values, weights });

function assertBatch(subject, batch, algorithm, { answers, overflowAt }) {
  const run = () => [...subject.batch(batch, algorithm && { algorithm })];
  if (answers) return assert.deepEqual(run(), answers, algorithm);
  const message = batch.length > 1 ? new RegExp(`operation ${overflowAt}\\b`) : /64 bits/;
  assert.throws(run, { code: "overflow", message }, algorithm);
}

for (const [query, { problem, updates }] of Object.entries(QUESTIONS))
  test(`${query}: each algorithm is exact, or refuses the same operation and changes nothing`, () => {
    const script = (n, number) => {
      const batch = fc.tuple(exactly(7, operations([query, ...updates], n, number)), operations([query], n));
      return exactly(6, batch);
    };
    fc.assert(
      fc.property(scenarios(problem, script), ([graph, pairs]) => {
        const batches = pairs.map(([mixed, last]) => [...mixed, last]);
        const model = modelOf(graph);
        const outcomes = batches.map((batch) => model.apply(batch));
        for (const algorithm of algorithmsOf(problem)) {
          const subject = subjectOf(graph);
          for (const [i, batch] of batches.entries()) assertBatch(subject, batch, algorithm, outcomes[i]);
          subject.dispose();
        }
      }),
      { seed: SEED, numRuns: 120, endOnFailure: true },
    );
  });

test("indexes left behind by hundreds of updates catch up, or are rebuilt", () => {
  const queries = ["pathSum", "subtreeSum", "pathBestRun", "pathMax"];
  const script = (n, number) => {
    const updates = fc.array(operations([...VALUE_UPDATES, ...WEIGHT_UPDATES], n, number), {
      maxLength: 40,
      size: "max",
    });
    return exactly(30, fc.tuple(updates, operations(queries, n), fc.nat()));
  };
  fc.assert(
    fc.property(scenarios("gss7", script, [3, 24]), ([graph, rounds]) => {
      const [model, tree] = [modelOf(graph), subjectOf(graph)];
      for (const [updates, query, pick] of rounds) {
        const algorithms = algorithmsOf(QUESTIONS[query[0]].problem);
        // Mixed updates are checked array by array, so either of two faults may be the one named.
        if (model.apply(updates).answers) tree.batch(updates);
        else assert.throws(() => tree.batch(updates), { code: "overflow" });
        assertBatch(tree, [query], algorithms[pick % algorithms.length], model.apply([query]));
      }
      tree.dispose();
    }),
    { seed: SEED, numRuns: 40, endOnFailure: true },
  );
});
