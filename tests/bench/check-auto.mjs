// Times `auto` against the other algorithms on every shape and pattern, with few and many queries and
// colours, and lists where it loses most. Reading and writing text is left out, as it is the same for all.
import { treeq } from "../support/treeq.mjs";
import { leastTime } from "./least-time.mjs";

const MOST_VERTICES = 100_000;
const ROUNDS = 4;
const LISTED = 6;
// The algorithms that win somewhere. The others would only make this slow.
const CHOICES =
  `walk mo-walk mo-sweep mo-prefixes bitset prefix scan bit-sweep small-to-large lca-marks virtual-tree
  hld-scan hld-blocks strand-walk spanning-tree prefix-tree fenwick sweep overlaps sparse-blocks depth-blocks inlabels hld mo`.split(
    /\s+/,
  );
const VISITS_ALL = /length|height|n q/;

const named = process.argv.slice(2);
const problems = treeq.problems.filter(({ id }) => named.length === 0 || named.includes(id));

function* inputsOf({ shapes, patterns, judge }) {
  const size = Math.min(judge.vertices.most, MOST_VERTICES);
  const most = Math.min(judge.operations.most, MOST_VERTICES);
  // Taking the colours in turn keeps the whole to minutes.
  for (const [i, shape] of shapes.entries())
    for (const [k, pattern] of patterns.entries())
      for (const queries of new Set(k === 0 ? [most, most / 100] : [most]))
        yield {
          shape,
          pattern,
          size,
          queries,
          colours: judge.colours ? [30, 2000, size][(i + k) % 3] : undefined,
        };
}

/** False for an algorithm that would take far longer than `ns`, going by a hundredth of the queries. */
function isAffordable({ id }, { id: algorithm, complexity }, options, ns) {
  if (!VISITS_ALL.test(complexity)) return true;
  const input = treeq.generate(id, { ...options, queries: Math.ceil(options.queries / 100) });
  return 100 * leastTime(id, input, algorithm, 1).query < 3 * ns;
}

/** The chosen algorithm and its rivals take turns, so that a busy moment slows them alike. */
function contest(problem, options) {
  const input = treeq.generate(problem.id, options);
  const auto = leastTime(problem.id, input, "auto", 1);
  let times = problem.algorithms
    .filter(({ id }) => id !== auto.algorithm && CHOICES.includes(id))
    .filter(({ id }) => id !== "mo" || !problem.algorithms.some((other) => other.id === "mo-walk"))
    .filter((algorithm) => isAffordable(problem, algorithm, options, auto.both))
    .map(({ id }) => leastTime(problem.id, input, id, 1))
    .concat(auto);
  for (let round = 0; round < ROUNDS; round++) {
    times = times.filter((time) => time === auto || time.both < auto.both);
    if (times.length === 1) break;
    for (const time of times) {
      const again = leastTime(problem.id, input, time === auto ? "auto" : time.algorithm, 1);
      time.both = Math.min(time.both, again.both);
    }
  }
  const [best] = times.sort((a, b) => a.both - b.both);
  return { name: Object.values(options).join(" ").trim(), auto, best, ratio: auto.both / best.both };
}

const described = ({ algorithm, both }) => `${algorithm} ${(both / 1e6).toFixed(1)} ms`;

console.log("An input is its shape, pattern, vertices, operations and colours.");
for (const problem of problems) {
  const results = [...inputsOf(problem)].map((options) => contest(problem, options));
  const mean = Math.exp(results.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / results.length);
  const [slowest] = results.toSorted((a, b) => b.auto.both - a.auto.both);
  console.log(`${problem.id}: ${mean.toFixed(2)}× the best, in geometric mean over ${results.length} inputs`);
  console.log(`  slowest on ${slowest.name}: ${described(slowest.auto)}`);
  for (const { name, auto, best, ratio } of results.toSorted((a, b) => b.ratio - a.ratio).slice(0, LISTED))
    if (ratio > 1.25)
      console.log(`  ${ratio.toFixed(2)}× on ${name}: ${described(auto)}, ${described(best)}`);
}
