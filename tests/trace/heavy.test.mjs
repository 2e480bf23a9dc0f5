// Replays the traces of heavy-light decomposition, and holds each to `solve`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { eventsOf, solved, tracedInputs } from "./support.mjs";

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0n);
const most = (numbers) => numbers.toSorted((a, b) => Number(b - a))[0];
const least = (numbers) => -most(numbers.map((number) => -number));
const prefixes = (numbers) => [0n, ...numbers.map((_, i) => total(numbers.slice(0, i + 1)))];
const stretches = (numbers, pick) =>
  [
    prefixes(numbers),
    prefixes(numbers.toReversed()),
    numbers.flatMap((_, i) => prefixes(numbers.slice(i))),
  ].map(pick);

/** Each question's figures by their definitions, and which of them is the answer. */
const definitions = {
  "path-sum": [(numbers) => [total(numbers)], 0],
  "path-max": [(numbers) => [most(numbers), least(numbers)], 0],
  "path-best-run": [(numbers) => [total(numbers), ...stretches(numbers, most)], 3],
  "ring-best-run": [
    (numbers) => [total(numbers), ...stretches(numbers, most), ...stretches(numbers, least)],
    3,
  ],
};

/** The number that each vertex holds at the start. */
function startingNumbers({ edges, weights, values }, trace) {
  if (!weights) return [...values];
  const numbers = [];
  const closing = weights[eventsOf(trace, "ring")[0]?.closingEdge] ?? 0n;
  for (const { vertex, parent } of eventsOf(trace, "vertex")) {
    const joins = (_, i) => [vertex, parent].every((end) => edges.subarray(2 * i, 2 * i + 2).includes(end));
    numbers[vertex] = weights.find(joins) ?? closing;
  }
  return numbers;
}

/** The answers by replay alone. Every recorded summary is checked on the way. */
function replay(problem, testCase, trace) {
  const [define, answerAt] = definitions[problem.question];
  const preorder = eventsOf(trace, "vertex");
  const placeOf = (vertex) => preorder.find((place) => place.vertex === vertex);
  const heavyPath = (vertex) =>
    preorder.filter(({ top }) => top === placeOf(vertex).top).map((place) => place.vertex);
  const numbers = startingNumbers(testCase, trace);
  const figuresOf = (holders) => define(holders.map((vertex) => numbers[vertex]));
  const [answers, cells] = [[], []];
  let operation, path, piece;
  for (const event of trace.events) {
    const { kind, figures } = event;
    if (kind === "cell") cells.push(event);
    if (kind === "leaf") numbers[event.vertex] = event.number;
    if (kind === "built" || kind === "leaf") {
      const whole = heavyPath(event.top ?? event.vertex);
      assert.deepEqual(figures, figuresOf(whole));
      assert.equal(cells.length > 0, whole.length > 1);
      for (const { cell, leaves, answer } of cells.splice(0)) {
        const block = whole.filter((_, i) => (leaves + i).toString(2).startsWith(cell.toString(2)));
        assert.equal(answer, block.length ? figuresOf(block)[answerAt] : 0n);
      }
    }
    if (kind === "query") {
      [operation, path] = [testCase.operations[event.query], []];
      if (operation.kind === "ask") answers.push(0n);
    }
    if (kind === "piece") {
      const whole = heavyPath(event.top);
      assert.ok(whole.includes(event.bottom));
      piece = whole.slice(whole.indexOf(event.top), whole.indexOf(event.bottom) + 1);
      assert.deepEqual(figures, figuresOf(piece));
      path.push(...(event.upward ? piece.toReversed() : piece));
    }
    if (kind === "joined") {
      assert.deepEqual(figures, figuresOf(path));
      answers[answers.length - 1] = figuresOf(path)[answerAt];
    }
    if (kind === "updated") {
      for (const vertex of piece)
        numbers[vertex] = operation.kind === "flip" ? -numbers[vertex] : operation.x;
      assert.deepEqual(figures, figuresOf(piece));
    }
  }
  return answers;
}

for (const { problem, algorithm, inputs } of tracedInputs(["heavy-paths"]))
  test(`${problem.id}: replaying ${algorithm} gives the answers of solve`, () => {
    for (const input of inputs) {
      const answers = treeq.parse(problem.id, input).flatMap((testCase, i) => {
        const trace = treeq.trace(problem.id, input, { algorithm, case: i });
        assert.deepEqual(replay(problem, testCase, trace), trace.answers);
        return trace.answers;
      });
      assert.deepEqual(answers, solved(problem.id, input));
    }
  });

test("hld is the default trace of every heavy-path problem", () => {
  const ids = ["qtree-flip", "qtree", "poj3237", "gss7", "aladdin", "vertex-add-path-sum"];
  for (const { id, example } of ids.map((wanted) => treeq.problems.find(({ id }) => id === wanted))) {
    const { algorithm, family } = treeq.trace(id, example);
    assert.deepEqual([algorithm, family], ["hld", "heavy-paths"]);
  }
});

test("a path crosses the closing edge just when that is the shorter way round", () => {
  const trace = treeq.trace("qtree-flip", "5\n1 2 1\n2 3 2\n3 4 4\n4 5 8\n5 1 16\n2\n? 5 3\n? 5 2\n");
  assert.deepEqual(eventsOf(trace, "ring"), [{ kind: "ring", closingEdge: 4, far: 0 }]);
  assert.deepEqual(
    eventsOf(trace, "around").map(({ uEntry, vEntry }) => [uEntry, vEntry]),
    [
      [0, 2],
      [0, 3],
    ],
  );
  assert.deepEqual(eventsOf(trace, "cross"), [{ kind: "cross", from: 1, to: 4 }]);
  assert.deepEqual(trace.answers, [12n, 17n]);
});
