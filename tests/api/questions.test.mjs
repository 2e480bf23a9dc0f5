// The typed API gives what `solve` gives with naive, for every problem and algorithm.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { algorithmsOf, answers, treeq } from "../support/treeq.mjs";
import { SEED } from "./trees.mjs";

const camelCase = (id) => id.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const METHODS = {
  "ring-best-run": "bestRun",
  "range-distinct-dynamic": "rangeDistinct",
  "nearest-marked-growing": "nearestMarked",
  "path-subtree-sum": "pathSum",
  "ask-subtree": "subtreeSum",
};

/** An operation of `parse` as a method's name and arguments. */
function rowOf(problem, { kind, u, v, x, balls }) {
  const id = kind === "ask" ? problem.question : kind;
  const name = METHODS[id] ?? camelCase(id);
  const operands = problem.commands.find((command) => command.kind === kind)?.operands ?? "vertex";
  if (operands === "balls") return [name, balls.map(({ centre, radius }) => [centre, radius])];
  if (operands === "vertex") return [name, u];
  // In the typed API, colours with worths count from 0.
  if (/^(vertex|edge)-/.test(operands)) return [name, u, problem.judge.scores ? x - 1n : x];
  return /^pair-|steps$/.test(operands) ? [name, u, v, x] : [name, u, v];
}

function subjectOf(problem, { vertexCount, edges, operations: _, modulus: __, ...numbers }) {
  const { structure } = problem;
  if (numbers.worths) numbers.colours = numbers.colours.map((colour) => colour - 1n);
  const subject = treeq[structure](structure === "sequence" ? numbers : { vertexCount, edges, ...numbers });
  if (problem.rootStartsMarked) subject.mark(0);
  return subject;
}

/** Answers as the judge writes them. */
function inText({ question, firstVertex }, { modulus }, found) {
  const shift = question === "lca" || question === "jump" ? firstVertex : 0;
  const written = (answer) => (modulus ? answer % modulus : shift && answer >= 0 ? answer + shift : answer);
  return Array.from(found, written).join(" ");
}

function askAtOnce(problem, subject, rows, options) {
  if (problem.question === "path-cover")
    return subject.pathCover(
      rows.filter(([name]) => name === "countPath").map((row) => row.slice(1)),
      options,
    );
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

const UPDATES = /^(set|add|assign|flip|paint|mark|toggle)/;

function askOneByOne(_problem, subject, rows, options) {
  return rows.flatMap(
    ([name, ...given]) =>
      (UPDATES.test(name) ? subject[name](...given) : subject[name](...given, options)) ?? [],
  );
}

const eachOf = (id, ...asks) => algorithmsOf(id).flatMap((algorithm) => asks.map((ask) => [algorithm, ask]));

/** The algorithms and ways to ask. A method may stand for another question than the problem's own. */
function waysFor({ id }) {
  if (id === "counting-paths") return eachOf(id, askAtOnce);
  if (id === "xenia") return eachOf("qtree5", askAtOnce, askOneByOne);
  if (id === "dynamic-distinct") return [...eachOf(id, askAtOnce), ...eachOf("dquery", askOneByOne)];
  if (id === "path-subtree-sum") return eachOf("aladdin", askOneByOne);
  return eachOf(id, askAtOnce, askOneByOne);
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
        for (const [algorithm, ask] of waysFor(problem)) {
          const subject = subjectOf(problem, testCase);
          assert.equal(
            inText(problem, testCase, ask(problem, subject, rows, { algorithm })),
            expected,
            algorithm,
          );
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
