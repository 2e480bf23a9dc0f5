// Replays the traces of Mo's algorithm and of small-to-large, and holds each to `solve`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { eventsOf, solved, tracedInputs } from "./support.mjs";

const countBy = (keys) =>
  keys.reduce((counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1), new Map());

/** Each question by its definition, over the vertices that the trace has put in the set. */
const definitions = {
  distinct: ({ colours }, vertices) => new Set(vertices.map((v) => colours[v])).size,
  frequent: ({ colours }, vertices, { x }) =>
    [...countBy(vertices.map((v) => colours[v])).values()].filter((count) => count >= x).length,
  couples: ({ colours, values }, vertices) =>
    vertices.flatMap((a) => vertices.filter((b) => colours[a] === colours[b] && values[a] < values[b]))
      .length,
  mex({ edges, weights }, vertices) {
    const numbers = weights.filter(
      (_, i) => vertices.includes(edges[2 * i]) && vertices.includes(edges[2 * i + 1]),
    );
    let least = 0n;
    while (numbers.includes(least)) least++;
    return least;
  },
};

/** The answers by replay alone. The recorded counts and totals are checked on the way. */
function replay(problem, testCase, trace) {
  const statistic = problem.question.split("-").at(-1);
  const define = (vertices, operation) => Number(definitions[statistic](testCase, [...vertices], operation));
  const { colours, values, operations } = testCase;
  const held = new Set();
  const subtrees = new Map();
  const lcas = new Map(eventsOf(trace, "path").map(({ query, lca }) => [query, lca]));
  const answers = [];
  let top;
  for (const event of trace.events) {
    if (event.kind === "subtree") top = event.vertex;
    if (event.kind === "change") {
      const { vertex, enters, count, total } = event;
      assert.equal(held.has(vertex), !enters);
      held[enters ? "add" : "delete"](vertex);
      if (vertex === top && enters) subtrees.set(top, [...held]);
      const alike = (v) => colours[v] === colours[vertex] && values?.[v] === values?.[vertex];
      if (colours) assert.equal(count, [...held].filter(alike).length);
      if (statistic !== "mex") assert.equal(total, define(held, { x: enters ? count : count + 1 }));
    }
    if (event.kind === "answer") {
      const operation = operations[event.query];
      const vertices = new Set(subtrees.get(operation.u) ?? held);
      if (trace.family === "mo-tour") vertices.add(lcas.get(event.query));
      answers[event.query] = BigInt(define(vertices, operation));
      assert.equal(event.answer, answers[event.query]);
    }
  }
  return answers;
}

for (const { problem, algorithm, inputs } of tracedInputs([
  "mo-tour",
  "mo-range",
  "mo-walk",
  "small-to-large",
]))
  test(`replaying ${problem.id} by ${algorithm} gives the answers of solve`, () => {
    for (const input of inputs) {
      const trace = treeq.trace(problem.id, input, { algorithm });
      const expected = solved(problem.id, input);
      assert.deepEqual(replay(problem, treeq.parse(problem.id, input)[0], trace), expected);
      assert.deepEqual(trace.answers, expected);
    }
  });

test("the window passes one position for each change, its ends never cross, and it stops on each query", () => {
  for (const { problem, algorithm, inputs } of tracedInputs(["mo-tour"]))
    for (const input of inputs) {
      const trace = treeq.trace(problem.id, input, { algorithm });
      const tour = [];
      for (const { vertex, entry, exit } of eventsOf(trace, "times")) tour[entry] = tour[exit] = vertex;
      const points = eventsOf(trace, "point");
      let window;
      let sweep;
      for (const event of trace.events) {
        if (event.kind === "query") window ??= { x: points[event.query].x, y: points[event.query].x };
        if (event.kind === "sweep") sweep = event;
        if (event.kind === "change") {
          const end = sweep.back ? "y" : "x";
          assert.equal(event.vertex, tour[sweep.to > sweep.from ? window[end]++ : --window[end]]);
          assert.ok(window.x <= window.y);
        }
        if (event.kind === "answer")
          assert.deepEqual({ ...points[event.query], ...window }, points[event.query]);
      }
      const turns = eventsOf(trace, "turn").map((turn) =>
        algorithm === "mo" ? turn.byBlocks : turn.byHilbert,
      );
      assert.deepEqual(
        eventsOf(trace, "query").map(({ query }) => query),
        turns,
      );
    }
});

test("a path of three vertices, worked by hand", () => {
  const { events } = treeq.trace("cot2", "3 1\n7 7 9\n1 3\n3 2\n2 1\n");
  assert.deepEqual(
    events.filter(({ kind }) => ["times", "path", "change", "answer"].includes(kind)),
    [
      { kind: "times", vertex: 0, entry: 0, exit: 5 },
      { kind: "times", vertex: 2, entry: 1, exit: 4 },
      { kind: "times", vertex: 1, entry: 2, exit: 3 },
      { kind: "path", query: 0, u: 0, v: 1, lca: 0 },
      { kind: "change", vertex: 0, enters: true, count: 1, total: 1 },
      { kind: "change", vertex: 2, enters: true, count: 1, total: 2 },
      { kind: "change", vertex: 1, enters: true, count: 2, total: 2 },
      { kind: "answer", query: 0, answer: 2n },
    ],
  );
});
