// The built package, loaded once for each test file.
import { load } from "../../dist/treeq.js";

export const treeq = await load();

export const problemById = (id) => treeq.problems.find((problem) => problem.id === id);
export const algorithmsOf = (id) => problemById(id).algorithms.map((algorithm) => algorithm.id);

/** The output's tokens, joined by single spaces. */
export const answers = (id, input, algorithm) =>
  treeq.solve(id, input, { algorithm }).output.trim().split(/\s+/).join(" ");
