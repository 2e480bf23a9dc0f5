// Ranks, conclusions and lessons, on made-up samples.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.mjs";

const { nameOf, rank } = await importSource("wasm/timing/ranking.ts");
const { conclusionOf, lessonOf } = await importSource("wasm/timing/lesson.ts");

/** Each algorithm has a steady time, a list of samples, or `{ ms, ran, overMs, agrees }`. */
function ranking(given) {
  const entries = Object.entries(given).map(([id, value]) => {
    const {
      ms = [],
      ran = id,
      ...rest
    } = typeof value === "number" || Array.isArray(value) ? { ms: value } : value;
    const totals = Array.isArray(ms) ? ms : Array(5).fill(ms);
    return { id, samples: totals.map((total) => ({ total, algorithm: ran })), agrees: true, ...rest };
  });
  return rank(entries);
}
const conclusion = (given) => conclusionOf(ranking(given));
const lesson = (inputs) =>
  lessonOf(Object.entries(inputs).map(([name, given]) => ({ name, ranking: ranking(given) }))).sentences;

test("places are sorted, with ratios to the fastest, and a time-out has only a bound", () => {
  const { places } = ranking({ stopped: { overMs: 1000 }, b: 34, failed: {}, a: 10 });
  assert.deepEqual(
    places.map(({ ran, ratio, rank: place }) => [ran, ratio, place]),
    [
      ["a", 1, "fastest"],
      ["b", 3.4, "slower"],
      ["stopped", 100, "slower"],
      ["failed", undefined, undefined],
    ],
  );
  assert.equal(conclusion({ a: 270, b: { overMs: 1000 } }), "a is fastest; b takes more than 3.7× as long.");
  assert.equal(conclusion({ a: 101, b: { overMs: 1000 } }), "a is fastest; b takes more than 9.9× as long.");
  assert.equal(conclusion({ a: 950, b: { overMs: 1000 } }), "The spread is too wide to rank a and b.");
});

test("close and steady figures tie, and wide ones are not ranked", () => {
  assert.equal(conclusion({ b: 100, a: 108, c: 150 }), "a and b tie; c takes 1.5× as long.");
  assert.equal(conclusion({ a: 100, b: 115 }), "a is fastest; b takes 1.1× as long.");
  const wide = "The spread is too wide to rank a and b.";
  assert.equal(conclusion({ a: [200, 300, 354, 800, 900], b: [300, 500, 763, 900, 1000] }), wide);
  assert.equal(conclusion({ a: [50, 60, 100, 150, 190], b: 101 }), wide);
  assert.equal(conclusion({ a: [100], b: [200] }), wide);
  assert.equal(conclusion({ a: [100], b: [400] }), "a is fastest; b takes 4.0× as long.");
});

test("under a drifting load, only losing round after round is a loss", () => {
  const load = [10, 30, 12, 25, 18, 11, 28];
  const double = load.map((ms) => 2 * ms);
  assert.equal(conclusion({ a: load, b: double }), "a is fastest; b takes about 2.0× as long.");
  assert.equal(conclusion({ a: load, b: double.with(1, 22) }), "The spread is too wide to rank a and b.");
});

test("runs of microseconds are too small to time", () => {
  assert.equal(conclusion({ a: 0.004, b: 0.9 }), "This input is too small to time.");
  assert.ok(ranking({ a: 0.004, b: 0.9 }).places.every(({ ratio, rank: place }) => !ratio && !place));
  assert.equal(ranking({ a: 0.5, b: { overMs: 1000 } }).tooSmall, false);
});

test("auto is no rival of its own choice, and speaks for a choice that has no row", () => {
  const auto = { ms: 8, ran: "walk" };
  assert.equal(conclusion({ auto, walk: 10, mo: 30 }), "walk is fastest; mo takes 3.0× as long.");
  assert.equal(conclusion({ auto, walk: 10 }), "");
  assert.equal(conclusion({ auto, mo: 32 }), "walk is fastest; mo takes 4.0× as long.");
  assert.equal(nameOf(ranking({ auto }).places[0]), "auto (walk)");
});

test("a stand-in wins or loses under its own name", () => {
  const given = { hld: { ms: 10, ran: "hld-128" }, fenwick: { ms: 20, ran: "hld-128" }, naive: 90 };
  assert.deepEqual(ranking(given).places.map(nameOf), [
    "hld-128 (for hld)",
    "hld-128 (for fenwick)",
    "naive",
  ]);
  assert.equal(
    conclusion(given),
    "hld-128 is fastest; naive takes 9.0× as long. hld-128 stood in for hld and fenwick, since 64 bits might overflow.",
  );
});

test("a wrong answer wins nothing, and is the whole lesson", () => {
  const chain = { a: { ms: 1, agrees: false }, b: 10, c: 20 };
  assert.equal(conclusion(chain), "b is fastest; c takes 2.0× as long.");
  assert.deepEqual(lesson({ random: { a: 5, b: 10, c: 20 }, chain }), [
    "The answers differ: on chain, a against b and c.",
    "This is a bug in treeq.",
  ]);
});

test("the lesson says who wins where, and who collapses on what", () => {
  assert.deepEqual(
    lesson({
      random: { mo: 60, bitset: 20, walk: 10 },
      chain: { mo: 30, bitset: 31, walk: { overMs: 1000 } },
      comb: { mo: 30, bitset: 90, walk: 600 },
    }),
    [
      "walk is fastest on random; mo on comb; bitset and mo tie on chain.",
      "walk collapses on chain (more than 33× the fastest time) and comb (20×).",
    ],
  );
});

test("being stopped is a collapse sooner than a measured ratio is", () => {
  const random = { mo: 200, walk: 10 };
  assert.equal(
    lesson({ random: { mo: 20, walk: 10 }, chain: { mo: 160, walk: { overMs: 1000 } } })[1],
    "walk collapses on chain (more than 6.2× the fastest time).",
  );
  assert.equal(
    lesson({ random, chain: { mo: 160, walk: 999 } })[1],
    "mo collapses on random (20× the fastest time).",
  );
});

test("one that is always slow does not collapse, and a small gap goes unsaid", () => {
  assert.deepEqual(lesson({ x: { a: 10, b: 120 }, y: { a: 10, b: 300 }, z: { a: 10, b: 200 } }), [
    "a is fastest on all 3 inputs.",
    "The widest gap is on y, where b takes 30× the fastest time.",
  ]);
  assert.deepEqual(lesson({ x: { a: 10, b: 300 }, y: { a: 100, b: { overMs: 1000 } } }), [
    "a is fastest on x and y.",
    "On y, b takes more than 10× the fastest time.",
  ]);
  assert.deepEqual(lesson({ x: { a: 10, b: 13 } }), ["a is fastest on x."]);
});

test("where nothing can be ranked, the lesson says why", () => {
  const stopped = { overMs: 1000 };
  assert.deepEqual(
    lesson({ x: { a: 0.1, b: 0.5 }, y: { a: stopped, b: stopped }, z: { a: [5, 9, 30], b: 12 } }),
    [
      "The runs are too short to time on x; no algorithm finished on y; the spread is too wide to name a winner on z.",
    ],
  );
});
