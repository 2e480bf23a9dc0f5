// The typed API gives what `solve` gives with naive, for every problem and algorithm.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { algorithmsOf, answers, treeq } from "../support/treeq.mjs";
import { SEED } from "./trees.mjs";

const camelCase = (id) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** An operation of `parse` as a method's name and arguments. */
function rowOf(problem, { kind, u, v, x, balls }) {
  const name = camelCase(kind === "ask" ? problem.question.replace("ring-", "") : kind);
  const operands = problem.commands.find((command) => command.kind === kind)?.operands ?? "vertex";
  if (operands === "balls") return [name, balls.map(({ centre, radius }) => [centre, radius])];
  if (operands === "vertex") return [name, u];
  if (/^(vertex|edge)-/.test(operands)) return [name, u, x];
  return operands.startsWith("pair-") ? [name, u, v, x] : [name, u, v];
}

function subjectOf({ structure }, { vertexCount, edges, operations: _, ...numbers }) {
  return treeq[structure](structure === "sequence" ? numbers : { vertexCount, edges, ...numbers });
}

function askAtOnce(problem, subject, rows, options) {
  if (problem.commands.length > 1) return subject.batch(rows, options);
  if (problem.question === "ball-union")
    return subject.ballUnions(
      rows.map(([, balls]) => balls),
      options,
    );
  return subject[camelCase(problem.question)](
    rows.map((row) => row.slice(1)),
    options,
  );
}

const UPDATES = /^(set|add|assign|flip)/;

function askOneByOne(_problem, subject, rows, options) {
  return rows.flatMap(
    ([name, ...given]) =>
      (UPDATES.test(name) ? subject[name](...given) : subject[name](...given, options)) ?? [],
  );
}

for (const problem of treeq.problems.filter(({ id }) => id !== "cot2-online"))
  test(`${problem.id}: batches and single calls agree with solve`, () => {
    const settings = fc.record({
      shape: fc.constantFrom(...problem.shapes),
      size: fc.integer({ min: 3, max: 70 }),
      queries: fc.nat(30),
      colours: fc.option(fc.integer({ min: 1, max: 8 }), { nil: undefined }),
      seed: fc.nat(),
    });
    fc.assert(
      fc.property(settings, (options) => {
        const text = treeq.generate(problem.id, options);
        const expected = answers(problem.id, text, "naive").replace(/^Case 1: ?/, "");
        const [testCase] = treeq.parse(problem.id, text);
        const rows = testCase.operations.map((operation) => rowOf(problem, operation));
        for (const algorithm of algorithmsOf(problem.id))
          for (const ask of [askAtOnce, askOneByOne]) {
            const subject = subjectOf(problem, testCase);
            assert.equal(ask(problem, subject, rows, { algorithm }).join(" "), expected, algorithm);
            if (expected && algorithm !== "auto") assert.equal(subject.lastAlgorithm, algorithm);
            subject.dispose();
          }
      }),
      { seed: SEED, numRuns: 12 },
    );
  });

test("pathDistinctOnline unmasks each query with the previous answer", () => {
  const [{ edges, colours, operations }] = treeq.parse(
    "cot2",
    treeq.generate("cot2", { size: 60, queries: 80, colours: 20 }),
  );
  const tree = treeq.tree({ edges, colours });
  const expected = tree.pathDistinct(
    operations.map(({ u, v }) => [u, v]),
    { algorithm: "naive" },
  );
  const masked = operations.map(({ u, v }, i) => [u ^ (expected[i - 1] ?? 0), v]);
  for (const algorithm of algorithmsOf("cot2-online"))
    assert.deepEqual(tree.pathDistinctOnline(masked, { algorithm }), expected);
});
