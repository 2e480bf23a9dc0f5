import type { Judge, Problem } from "../package/index.js";

/** Looks up a problem and checks the ids of algorithms, before any input is read or made. */
export function findProblem(treeq: Judge, id: string, algorithms: readonly string[] = []): Problem {
  const problem = treeq.problems.find((candidate) => candidate.id === id);
  // The library refuses an unknown id in its own words, which list the near ones.
  if (!problem) treeq.solve(id, "");
  for (const algorithm of algorithms)
    if (!problem?.algorithms.some((known) => known.id === algorithm)) treeq.solve(id, "", { algorithm });
  return problem as Problem;
}
