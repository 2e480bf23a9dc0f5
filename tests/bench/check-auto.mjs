// Times `auto` against the other algorithms on every shape and pattern, with few and many queries and
// colours, and lists where it loses most. Reading and writing text is left out, as it is the same for all.
import { treeq } from "../support/treeq.mjs";
import { leastTime } from "./least-time.mjs";

const MOST_VERTICES = 100_000;
const MOST_NS = 2e8;
const RUNS = 3;
const LISTED = 6;
const NEVER_CHOSEN = ["naive", "auto", "hld-128", "mo-hilbert", "mo-fenwick", "persistent", "hld-blocks"];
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

/** False for an algorithm that would take seconds, going by a hundredth of the queries. */
function isAffordable({ id }, { id: algorithm, complexity }, options) {
  if (!VISITS_ALL.test(complexity)) return true;
  const input = treeq.generate(id, { ...options, queries: Math.ceil(options.queries / 100) });
  return 100 * leastTime(id, input, algorithm, 1).query < MOST_NS;
}

function contest(problem, options) {
  const input = treeq.generate(problem.id, options);
  const rivals = problem.algorithms.filter(
    (algorithm) => !NEVER_CHOSEN.includes(algorithm.id) && isAffordable(problem, algorithm, options),
  );
  const auto = leastTime(problem.id, input, "auto", RUNS);
  const times = rivals.map(({ id }) => {
    const first = leastTime(problem.id, input, id, 1);
    return first.both > 1.5 * auto.both ? first : leastTime(problem.id, input, id, RUNS);
  });
  const [best] = times.sort((a, b) => a.both - b.both);
  return { options, auto, best, ratio: Math.max(1, auto.both / best.both) };
}

const described = ({ algorithm, both }) => `${algorithm} ${(both / 1e6).toFixed(1)} ms`;

for (const problem of problems) {
  const results = [...inputsOf(problem)].map((options) => contest(problem, options));
  const mean = Math.exp(results.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / results.length);
  const slowest = Math.max(...results.map(({ auto }) => auto.both));
  console.log(
    `${problem.id}: ${results.length} inputs, ${mean.toFixed(2)}× the best in geometric mean, ${(slowest / 1e6).toFixed(0)} ms at most`,
  );
  for (const { options, auto, best, ratio } of results.sort((a, b) => b.ratio - a.ratio).slice(0, LISTED))
    if (ratio > 1.25)
      console.log(
        `  ${ratio.toFixed(2)}× on ${Object.values(options).join(" ")}: ${described(auto)}, ${described(best)}`,
      );
}
