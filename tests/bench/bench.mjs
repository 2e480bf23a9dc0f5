// Times every problem and shape, and checks that all contestants give the same answers.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { load } from "../../dist/treeq.js";
import { inChromium, inFreshNode, inNode, natively, outside, withFreshMemory } from "./contestants.mjs";

const USAGE = `usage: make bench ARGS="[options] [PROBLEM...]"
  --shapes A,B          only these shapes
  --scale K             K times the judge's size (default 1)
  --queries K           K times as many queries again
  --colours N           draw from N colours
  --inputs FOLDER       use its files PROBLEM.SHAPE instead of generated inputs
  --repeats N           timed rounds after the warm-up (default 5)
  --also A,B            beside warm Node: fresh-memory, first-call, chromium, native, algorithms, or none
                        (default: the first four)
  --race PROBLEM=PATH   also run an executable that reads standard input; may be repeated
  --json FILE           save every figure`;

const text = (fallback) => ({ type: "string", default: fallback });
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    shapes: text(),
    scale: text("1"),
    queries: text("1"),
    colours: text(),
    inputs: text(),
    repeats: text("5"),
    also: text("fresh-memory,first-call,chromium,native"),
    race: { type: "string", multiple: true, default: [] },
    json: text(),
    help: { type: "boolean" },
  },
});
const treeq = await load();
if (options.help || positionals.some((id) => !treeq.problems.some((problem) => problem.id === id))) {
  console.log(USAGE);
  process.exit(options.help ? 0 : 2);
}

const also = new Set(options.also.split(","));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const tokens = (output) => output.trim().split(/\s+/).join(" ");

/** Undefined if the folder of inputs has none for this problem and shape. */
function inputOf(problem, shape) {
  if (options.inputs) {
    const file = join(options.inputs, `${problem.id}.${shape}`);
    return existsSync(file) ? readFileSync(file) : undefined;
  }
  const size = Math.round(problem.judge.vertices.most * options.scale);
  const queries = Math.min(5e6, Math.round(problem.judge.operations.most * options.scale * options.queries));
  const colours = options.colours && Number(options.colours);
  return Buffer.from(treeq.generate(problem.id, { shape, size, queries, colours }));
}

function contestantsFor(problem, chromium) {
  const named = problem.algorithms.filter(({ id }) => also.has("algorithms") && !/^(auto|naive)$/.test(id));
  const rivals = options.race.filter((entry) => entry.startsWith(`${problem.id}=`));
  return [
    inNode(treeq, "auto"),
    also.has("fresh-memory") && withFreshMemory,
    also.has("first-call") && inFreshNode,
    chromium,
    also.has("native") && natively,
    ...named.map(({ id }) => inNode(treeq, id)),
    ...rivals.map((entry) => outside(entry.slice(problem.id.length + 1))),
  ].filter(Boolean);
}

// Rounds take the contestants in turn, so a slow spell of the machine falls on all alike.
async function measure(workload, contestants) {
  const runs = contestants.map(() => []);
  const checked = new Set();
  let expected;
  for (let round = 0; round <= Number(options.repeats); round++)
    for (const [index, contestant] of contestants.entries()) {
      // One of our own algorithms that is far behind needs no repeats to show it.
      const farBehind = round > 0 && runs[index][0].ms > 20 * runs[0].at(-1).ms && !contestant.isOutside;
      if (farBehind) continue;
      const { output, ...figures } = await contestant.run(workload);
      runs[index].push(figures);
      // Splitting an output leaves garbage, whose collection would fall in the next contestant's time.
      if (checked.has(output)) continue;
      expected ??= tokens(output);
      if (tokens(output) !== expected) throw new Error(`${workload.name}: ${contestant.name} disagrees`);
      checked.add(output);
    }
  return contestants.map(({ name }, index) => {
    const timed = runs[index].length > 1 ? runs[index].slice(1) : runs[index];
    const times = timed.map(({ ms }) => ms);
    const middle = timed.find(({ ms }) => ms === median(times));
    return { name, ...middle, spread: (Math.max(...times) - Math.min(...times)) / 2 };
  });
}

function report(name, [ours, ...others]) {
  const time = ({ ms, spread }) => `${ms.toFixed(1)} ±${spread.toFixed(1)} ms`;
  const phases = Object.entries(ours.timings).map(([phase, ms]) => `${phase} ${ms.toFixed(1)}`);
  const memory = `${(ours.peakMemory / 2 ** 20).toFixed(0)} MiB`;
  console.log(`${name}: ${time(ours)} in Node by ${ours.algorithm} (${phases.join(", ")}), ${memory}`);
  for (const other of others) {
    const loading = other.loadMs ? `, after ${other.loadMs.toFixed(1)} ms to load` : "";
    console.log(
      `    ${other.name.padEnd(16)} ${time(other)}, ${(other.ms / ours.ms).toFixed(2)} times${loading}`,
    );
  }
}

const folder = mkdtempSync(join(tmpdir(), "treeq-bench-"));
const chromium = also.has("chromium") && (await inChromium());
const results = {};
try {
  console.log(
    `${cpus()[0].model}, Node ${process.version}${chromium ? `, Chromium ${chromium.version}` : ""}`,
  );
  for (const problem of treeq.problems.filter(({ id }) => !positionals.length || positionals.includes(id)))
    for (const shape of options.shapes?.split(",") ?? problem.shapes) {
      const bytes = (options.inputs || problem.shapes.includes(shape)) && inputOf(problem, shape);
      if (!bytes) continue;
      const workload = {
        name: `${problem.id}/${shape}`,
        problem: problem.id,
        bytes,
        file: join(folder, "input"),
      };
      writeFileSync(workload.file, bytes);
      results[workload.name] = await measure(workload, contestantsFor(problem, chromium));
      report(workload.name, results[workload.name]);
    }
  if (options.json) writeFileSync(options.json, JSON.stringify(results, null, 1));
} finally {
  if (chromium) await chromium.close();
  rmSync(folder, { recursive: true });
}
