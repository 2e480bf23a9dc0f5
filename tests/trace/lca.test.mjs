// Replays the traces for lowest common ancestors, and holds each to `solve`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { eventsOf, solved, tracedInputs } from "./support.mjs";

/** The answers by replay alone. Every table entry, jump and climb is checked against the parents. */
function replay(trace, operations) {
  const places = new Map(eventsOf(trace, "vertex").map((place) => [place.vertex, place]));
  const wayUp = (vertex) => (vertex < 0 ? [] : [vertex, ...wayUp(places.get(vertex).parent)]);
  const above = (vertex, level) => wayUp(vertex)[2 ** level] ?? wayUp(vertex).at(-1);
  const entries = eventsOf(trace, "ancestor");
  for (const { vertex, level, ancestor } of entries) assert.equal(ancestor, above(vertex, level));

  const queries = [];
  for (const event of trace.events) {
    const query = queries.at(-1);
    if (event.kind === "ends") {
      const { u, v } = operations[queries.length];
      assert.deepEqual(new Set([event.u, event.v]), new Set([u, v]));
      assert.ok(places.get(event.u).position <= places.get(event.v).position);
      assert.equal(event.nested, wayUp(event.v).includes(event.u));
      queries.push({ ...event, level: entries.length / places.size });
    }
    if (event.kind === "jump") {
      assert.deepEqual([event.from, event.level], [query.v, --query.level]);
      assert.equal(event.to, above(query.v, event.level));
      assert.equal(event.taken, !wayUp(query.u).includes(event.to));
      if (event.taken) query.v = event.to;
    }
    if (event.kind === "climb") {
      const { top } = places.get(query.v);
      assert.deepEqual(event, { kind: "climb", from: query.v, top, to: places.get(top).parent });
      assert.ok(!wayUp(query.u).includes(top));
      query.v = event.to;
    }
  }
  return queries.map(({ u, v, nested }) => {
    if (trace.family === "lca-lifting") return nested ? u : places.get(v).parent;
    assert.ok(wayUp(u).includes(places.get(v).top));
    return places.get(u).position < places.get(v).position ? u : v;
  });
}

for (const { problem, algorithm, inputs } of tracedInputs(["lca-lifting", "lca-climb"]))
  test(`${problem.id}: replaying ${algorithm} gives the answers of solve`, () => {
    for (const input of inputs) {
      const trace = treeq.trace(problem.id, input, { algorithm });
      const vertices = replay(trace, treeq.parse(problem.id, input)[0].operations);
      assert.deepEqual(
        vertices.map((vertex) => BigInt(vertex + problem.firstVertex)),
        solved(problem.id, input),
      );
    }
  });

test("no other trace holds the climbs to its LCAs", () => {
  for (const { problem, algorithm } of tracedInputs(["mo-tour", "mo-walk", "heavy-paths", "balls"]))
    assert.deepEqual(eventsOf(treeq.trace(problem.id, problem.example, { algorithm }), "climb"), []);
});
