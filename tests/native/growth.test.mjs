// Every algorithm's steps grow no faster than its stated cost, on every shape and pattern.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { run } from "./support.mjs";

// From n to 4n, O(n q) outgrows O(n √q) by 2, and anything logarithmic by about 3. The slack is for
// short cuts that end at a fixed length, such as the buckets of hld-scan.
const SLACK = 1.5;

/** A stated cost such as "O(n + q log² n)", as a function of an input's quantities. */
function formulaOf(complexity) {
  const expression = complexity
    .slice(1)
    .replace(/total (path|range) length|\bk\b/g, "total")
    .replace(/log(²?) n/g, (_, squared) => `(Math.log2(n)**${squared ? 2 : 1})`)
    .replace(
      /([√∛])(\w)(²?)/g,
      (_, root, name, squared) => `(${name}**(${squared ? 2 : 1}/${root === "√" ? 2 : 3}))`,
    )
    .replace(/ · /g, " ")
    .replace(/(?<=[\w)]) (?=[\w(])/g, "*");
  // Reading the input is left out of stated costs.
  return new Function("{ n, m, q, height, colours, total, B = 128 }", `return n + q + ${expression}`);
}

test("stated costs are read as written", () => {
  const input = { n: 4096, q: 100, colours: 128, total: 7 };
  const beyondReading = (complexity) => Math.round(formulaOf(complexity)(input)) - 4196;
  assert.equal(beyondReading("O(n √q + n ∛n)"), 4096 * 26);
  assert.equal(beyondReading("O(q ∛n²)"), 100 * 256);
  assert.equal(beyondReading("O(n + q log² n)"), 4096 + 14400);
  assert.equal(beyondReading("O((n + k) log n)"), 4103 * 12);
  assert.equal(beyondReading("O(n log n + q log n · colours / 64)"), 4096 * 12 + 2400);
});

const rows = (await run("counted/growth")).stdout.trim().split("\n").map(JSON.parse);

for (const { id, algorithms, shapes, patterns } of treeq.problems)
  test(`${id}: steps grow from n to 4n as the stated costs say`, () => {
    const own = rows.filter(({ problem }) => problem === id);
    const [small, large] = [0, 1].map((size) => own.filter((_, i) => i % 2 === size));
    assert.equal(large.length, shapes.length * patterns.length);
    const excesses = algorithms.slice(1, -1).flatMap(({ id: algorithm, complexity }) => {
      const cost = formulaOf(complexity);
      const factor = (row) => row.steps[algorithm] / cost(row);
      // O(...) promises one constant factor for all inputs. The worst of the smaller ones sets it.
      const constant = Math.max(...small.map(factor));
      assert.ok(constant > 0, `${algorithm} counts no steps`);
      return large
        .map((row) => ({ row, growth: factor(row) / constant }))
        .filter(({ growth }) => !(growth <= SLACK))
        .map(({ row, growth }) => `${algorithm} on ${row.input}: ${growth.toFixed(2)}× ${complexity}`);
    });
    assert.deepEqual(excesses, []);
  });

test("an algorithm that says it visits every vertex of each path does, however long the paths", () => {
  const visiting = treeq.problems.flatMap(({ id, algorithms }) =>
    algorithms
      .filter(({ complexity }) => complexity.includes("total"))
      .map((algorithm) => [id, algorithm.id]),
  );
  assert.ok(visiting.length > 0);
  for (const [id, algorithm] of visiting)
    for (const { input, steps, total, q } of rows.filter(({ problem }) => problem === id))
      assert.ok(steps[algorithm] >= total - q, `${id} ${algorithm} on ${input}`);
});
