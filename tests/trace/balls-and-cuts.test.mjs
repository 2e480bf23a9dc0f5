// Replays the traces of the union of balls and of sad pairs, and holds each to `solve`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { AWKWARD } from "./awkward-balls-and-cuts.mjs";
import { eventsOf, solved, tracedInputs } from "./support.mjs";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The edges from `start` to each vertex that it can reach without entering `avoided`. */
function distances({ edges }, start, avoided) {
  const found = new Map([[start, 0]]);
  for (const [v, distance] of found)
    for (const [half, end] of edges.entries()) {
      const next = edges[half ^ 1];
      if (end === v && next !== avoided && !found.has(next)) found.set(next, distance + 1);
    }
  return found;
}

function replayBalls(testCase, trace) {
  const consults = eventsOf(trace, "consult");
  const distanceFrom = ({ centre, otherCentre }, v) => {
    const fromV = distances(testCase, v);
    return Math.min(fromV.get(centre), fromV.get(otherCentre));
  };
  const sizeOf = (ball) => {
    const own = consults.filter((event) =>
      ["centre", "otherCentre", "radius"].every((field) => event[field] === ball[field]),
    );
    const size = sum([
      ...new Map(own.map((event) => [event.centroid, event.reached - event.again])).values(),
    ]);
    const within = [ball.centre, ball.otherCentre].flatMap((centre) =>
      [...distances(testCase, centre)].filter(([, d]) => d <= ball.radius),
    );
    assert.equal(size, new Map(within).size);
    return size;
  };
  for (const consult of consults)
    assert.equal(consult.left, consult.radius - distanceFrom(consult, consult.centroid));

  const answers = [];
  const edgeAbove = new Map();
  let query;
  const reachAt = (v) =>
    Math.max(
      -1,
      ...testCase.operations[query].balls.map(
        (ball) => ball.radius - distances(testCase, v).get(ball.centre),
      ),
    );
  for (const event of trace.events) {
    if (event.kind === "query") {
      query = event.query;
      answers[query] = 0;
    }
    if (event.kind === "centre" && event.radius >= event.farthest) answers[query] = testCase.vertexCount;
    if (event.kind === "virtual") {
      assert.equal(event.length, distances(testCase, event.parent).get(event.vertex));
      edgeAbove.set(event.vertex, event);
    }
    if (event.kind === "reach" && !event.upward) assert.equal(event.radius, reachAt(event.to));
    if (event.kind === "divide") {
      assert.equal(event.fromBelow, reachAt(event.vertex) - distances(testCase, event.vertex).get(event.cut));
      assert.ok(event.fromBelow >= event.fromAbove);
    }
    if (event.kind === "overlap") {
      const { parent, length } = edgeAbove.get(event.vertex);
      assert.equal(
        2 * reachAt(event.vertex) - event.halfEdges,
        2 * (reachAt(parent) - length) + event.halfEdges,
      );
    }
    if (event.kind === "ball" && event.times) answers[query] += event.times * sizeOf(event);
    if (event.kind === "handover") answers[query] += event.kept - event.givenUp;
  }
  return answers;
}

/** A vertex lies in one block for each component that its neighbours fall into without it. */
function checkBlocks(testCase, trace) {
  const waiting = [];
  const blocks = [];
  for (const event of trace.events) {
    if (event.kind === "visit") waiting.push(event.vertex);
    if (event.kind === "block" && event.taken) blocks.push([event.top, ...waiting.splice(-event.taken)]);
  }
  const { edges, vertexCount } = testCase;
  for (let v = 0; v < vertexCount; v++) {
    const neighbours = edges.filter((end, half) => edges[half ^ 1] === v && end !== v);
    const components = new Set(neighbours.map((u) => Math.min(...distances(testCase, u, v).keys())));
    assert.equal(blocks.filter((block) => block.includes(v)).length, components.size);
  }
}

function replayCuts(testCase, trace) {
  checkBlocks(testCase, trace);
  const nodes = eventsOf(trace, "node");
  const nodeOf = eventsOf(trace, "placed").map(({ node }) => node);
  const colourOf = (node) => testCase.colours[nodeOf.indexOf(node)];
  const [meeting, inside, leaving, through] = [0, 0, 0, 0].map(() => nodes.map(() => 0));
  const belowIn = (counts, node) =>
    sum(nodes.filter(({ parent }) => parent === node).map((child) => counts[child.node]));
  let [set, pairs] = [[], 0];
  for (const event of trace.events) {
    const { node } = event;
    if (event.kind === "pour") {
      if (node === event.into && nodes[node].size === 1) [set, pairs] = [[], 0];
      const partners = set.filter((other) => nodeOf.includes(other) && colourOf(other) === colourOf(node));
      assert.equal(event.partners, partners.length);
      set.push(node);
      pairs += event.partners;
    }
    if (event.kind === "merged") {
      inside[node] = pairs;
      meeting[node] = pairs - belowIn(inside, node);
      assert.deepEqual([set.length, event.inside, event.meeting], [nodes[node].size, pairs, meeting[node]]);
    }
    if (event.kind === "passing") {
      leaving[node] = belowIn(leaving, node) + event.partners - 2 * meeting[node];
      through[node] = meeting[node] + leaving[node];
      assert.deepEqual([event.leaving, event.through], [leaving[node], through[node]]);
    }
  }
  return nodeOf.map((node) => meeting[0] + through[node]);
}

for (const { problem, algorithm, inputs } of tracedInputs(["balls", "cuts"]))
  test(`the trace of ${algorithm} on ${problem.id} replays to the answers of solve`, () => {
    for (const input of [...inputs, ...AWKWARD[problem.id]]) {
      const trace = treeq.trace(problem.id, input, { algorithm });
      const [testCase] = treeq.parse(problem.id, input);
      const replay = trace.family === "balls" ? replayBalls : replayCuts;
      const expected = solved(problem.id, input);
      assert.deepEqual(replay(testCase, trace).map(BigInt), expected);
      assert.deepEqual(trace.answers, expected);
    }
  });
