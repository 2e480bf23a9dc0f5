// What each judge promises about its inputs, checked apart from the code that keeps the promises.
import assert from "node:assert/strict";
import { treeq } from "../support/treeq.mjs";

function within(number, least, most, what) {
  if (number < least || number > most) assert.fail(`${what}: ${number} is outside ${least}..${most}`);
}

function assertSimple({ vertexCount, edges }) {
  const seen = new Set();
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] === edges[i + 1]) assert.fail("a self-loop");
    seen.add(Math.min(edges[i], edges[i + 1]) * vertexCount + Math.max(edges[i], edges[i + 1]));
  }
  assert.equal(seen.size, edges.length / 2, "a repeated edge");
}

function assertOperation({ id, judge, commands }, n, { kind, u, v, x, balls }) {
  const { operands } = commands.find((command) => command.kind === kind);
  if (judge.distinctEnds && operands !== "edge-number" && u === v) assert.fail("equal ends");
  if (id === "lca" && u > v) assert.fail("u is above v");
  if (operands === "vertex-threshold") within(x, 1, 100000, "k");
  else if (operands === "pair-steps") within(x, 0, n - 1, "steps");
  else if (operands === "to-root-steps") within(x, 1, n, "k");
  else if (kind === "set-colour" || kind === "paint-path")
    within(x, judge.colours.least, judge.colours.most, "a new colour");
  else if (id === "path-subtree-sum" && kind.startsWith("add")) within(x, 1, 2 ** 31 - 1, "an amount");
  else if (operands === "edge-number") within(x, judge.weights.least, judge.weights.most, "a new weight");
  else if (operands.endsWith("-number")) within(x, judge.values.least, judge.values.most, "a new value");
  else if (operands === "balls") {
    within(balls.length, 1, n, "k");
    assert.equal(new Set(balls.map(({ centre }) => centre)).size, balls.length, "a repeated centre");
    for (const { radius } of balls) within(radius, 0, n - 1, "a radius");
  }
}

function assertTies(id, { vertexCount, colours, worths, factors, modulus, operations }) {
  if (id === "lomsat-gelral") for (const colour of colours) within(colour, 1, vertexCount, "a colour");
  if (id === "path-subtree-sum") within(modulus, 1, 2 ** 30, "the modulus");
  if (id === "candy-park") {
    within(worths.length, 1, 100000, "M");
    for (const worth of worths) within(worth, 1, 1e6, "a worth");
    for (const [i, factor] of factors.entries()) within(factor, 1, factors[i - 1] ?? 1e6, "a factor");
  }
  if (id === "xenia") {
    const red = [0, ...operations.filter(({ kind }) => kind === "mark").map(({ u }) => u)];
    assert.equal(new Set(red).size, red.length, "a red vertex is painted again");
  }
}

/** Returns the cases. The reader itself refuses what is no tree, no odd ring, or out of range. */
export function assertWithinJudge(problem, input) {
  const { judge } = problem;
  const cases = treeq.parse(problem.id, input);
  within(cases.length, judge.cases.least, judge.cases.most, "cases");
  for (const testCase of cases) {
    const { vertexCount } = testCase;
    // The text does not hold the queries about every vertex.
    const operations = testCase.operations.slice(
      0,
      problem.commands[0]?.kind === "ask" ? undefined : -vertexCount,
    );
    assertTies(problem.id, testCase);
    within(vertexCount, judge.vertices.least, judge.vertices.most, "vertices");
    within(testCase.edges.length / 2, 0, judge.vertices.most, "edges");
    if (problem.structure === "graph" || problem.structure === "ring") assertSimple(testCase);
    for (const name of ["colours", "values", "weights"])
      for (const number of testCase[name] ?? []) within(number, judge[name].least, judge[name].most, name);
    if (problem.commands.length === 0) continue;
    within(operations.length, judge.operations.least, judge.operations.most, "operations");
    for (const operation of operations) assertOperation(problem, vertexCount, operation);
    const ballCount = operations.reduce((sum, { balls = [] }) => sum + balls.length, 0);
    within(ballCount, 0, 500000, "the sum of k");
  }
  // Only solving shows whether each hidden vertex is in the tree, and each k within its path.
  if (problem.id === "cot2-online" || problem.id === "cot") treeq.solve(problem.id, input);
  return cases;
}
