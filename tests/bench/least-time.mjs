import { treeq } from "../support/treeq.mjs";

/** The least nanoseconds that several runs spend building, answering, and on both. */
export function leastTime(problem, input, algorithm, runs) {
  const all = Array.from({ length: runs }, () => treeq.solve(problem, input, { algorithm }));
  const least = (of) => 1e6 * Math.min(...all.map(({ timings }) => of(timings)));
  return {
    algorithm: all[0].algorithm,
    build: least(({ build }) => build),
    query: least(({ query }) => query),
    both: least(({ build, query }) => build + query),
  };
}
