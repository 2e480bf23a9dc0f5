// Counts of elementary steps, which are the same on every machine.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { run } from "./support.mjs";

/** Each count of a table such as work.txt, by "problem algorithm shape". */
function readCounts(table) {
  const counts = new Map();
  for (const section of table.trim().split("\n\n").slice(1)) {
    const [[problem, ...shapes], ...rows] = section.split("\n").map((line) => line.trim().split(/ +/));
    for (const [algorithm, ...numbers] of rows)
      for (const [i, shape] of shapes.entries()) counts.set(`${problem} ${algorithm} ${shape}`, +numbers[i]);
  }
  return counts;
}

test("no algorithm takes a tenth more steps than work.txt records", async () => {
  const recorded = readCounts(readFileSync(new URL("work.txt", import.meta.url), "utf8"));
  const counts = readCounts((await run("counted/work")).stdout);
  assert.ok(counts.size > 0);
  const excesses = [...counts]
    .filter(([key, count]) => !(count <= 1.1 * recorded.get(key)))
    .map(([key, count]) => `${key}: ${count} steps, recorded ${recorded.get(key)}`);
  assert.deepEqual(excesses, [], "If the change is meant, run `make record-work`.");
});

test("choosing for a few operations on a live graph takes few steps", async () => {
  assert.match((await run("counted/choosing")).stdout, /^[1-9]\d+ inputs\n$/);
});
