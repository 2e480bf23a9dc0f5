// Replays the traces of Mo's algorithm with updates, and holds each to `solve`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { eventsOf, solved, tracedInputs } from "./support.mjs";

/** Either question by its definition, over the colours in the set. */
function totalOf({ worths, factors }, colours) {
  if (!worths) return BigInt(new Set(colours).size);
  const rankOf = (colour, at) => colours.slice(0, at).filter((other) => other === colour).length;
  return colours.reduce((sum, colour, at) => sum + worths[colour - 1n] * factors[rankOf(colour, at)], 0n);
}

/** The answers by replay alone. Every recorded time, count and total is checked on the way. */
function replay(testCase, trace) {
  const colours = [...testCase.colours];
  const updates = testCase.operations.filter(({ kind }) => kind !== "ask").map(({ u, x }) => ({ u, x }));
  const held = new Set();
  const counted = [];
  const pending = [];
  const answers = [];
  let now = 0;
  const recount = (colour, { enters, count, total }) => {
    if (enters) counted.push(colour);
    else counted.splice(counted.indexOf(colour), 1);
    assert.equal(count, counted.filter((other) => other === colour).length);
    assert.equal(BigInt(total), totalOf(testCase, counted));
  };
  const move = (vertex, change) => {
    assert.equal(held.has(vertex), !change.enters);
    held[change.enters ? "add" : "delete"](vertex);
    recount(colours[vertex], change);
  };
  const handlers = {
    change: (event) => move(event.vertex, event),
    pass: (event, before) => move(event.vertex, before),
    recount: (event) => pending.length && recount(pending.shift(), event),
    update({ update, vertex, forwards, inside }) {
      assert.equal(update, forwards ? now++ : --now);
      const own = updates[update];
      assert.deepEqual([vertex, inside], [own.u, held.has(vertex)]);
      if (inside) pending.push(colours[vertex], own.x);
      [colours[vertex], own.x] = [own.x, colours[vertex]];
    },
    answer({ query, answer }) {
      assert.deepEqual([now, pending], [eventsOf(trace, "time")[query].time, []]);
      answers[query] = totalOf(
        testCase,
        [...held].map((vertex) => colours[vertex]),
      );
      assert.equal(answer, answers[query]);
    },
  };
  for (const [at, event] of trace.events.entries()) handlers[event.kind]?.(event, trace.events[at - 1]);
  return answers;
}

for (const { problem, algorithm, inputs } of tracedInputs(["mo-time-range", "mo-time-walk"]))
  test(`replaying ${problem.id} by ${algorithm} gives the answers of solve`, () => {
    const sorts = new Set();
    const long = treeq.generate(problem.id, { size: 6, queries: 700, colours: 4, seed: 1 });
    for (const input of [...inputs, long]) {
      const trace = treeq.trace(problem.id, input, { algorithm });
      const expected = solved(problem.id, input);
      assert.deepEqual(replay(treeq.parse(problem.id, input)[0], trace), expected);
      assert.deepEqual(trace.answers, expected);
      for (const { forwards, inside } of eventsOf(trace, "update")) sorts.add(`${forwards} ${inside}`);
    }
    assert.equal(sorts.size, 4, "updates are applied and undone, inside the set and outside it");
  });

test("one update inside the window, worked by hand", () => {
  const { events } = treeq.trace("dynamic-distinct", "2 2\n7 9\nR 2 7\nQ 1 2\n");
  assert.deepEqual(events.slice(events.findIndex(({ kind }) => kind === "query")), [
    { kind: "query", query: 0 },
    { kind: "change", vertex: 0, enters: true, count: 1, total: 1 },
    { kind: "change", vertex: 1, enters: true, count: 1, total: 2 },
    { kind: "update", update: 0, vertex: 1, forwards: true, inside: true },
    { kind: "recount", enters: false, count: 0, total: 1n },
    { kind: "recount", enters: true, count: 2, total: 1n },
    { kind: "answer", query: 0, answer: 1n },
  ]);
});
