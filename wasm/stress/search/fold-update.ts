import type { Case, Operation, Problem } from "../../package/index.js";
import { rewriteNumbers } from "../inputs/numbers.js";
import { spanningForest } from "../inputs/spanning.js";

/** On a ring it may be the longer way round, which only makes the candidate less likely to fail. */
function pathOf(testCase: Case, { u, v }: Operation): { vertices: Set<number>; edges: Set<number> } {
  const { parent, parentEdge } = spanningForest(testCase, u);
  const path = { vertices: new Set([u]), edges: new Set<number>() };
  for (let at = v; at !== u; at = parent[at] as number) {
    path.vertices.add(at);
    path.edges.add(parentEdge[at] as number);
  }
  return path;
}

/** Carries out an update on the input itself. An update that only sets the scene can then go. */
export function foldUpdate(problem: Problem, testCase: Case, update: Operation): Case {
  const { kind, u } = update;
  const x = Number(update.x);
  const path = kind === "flip" || kind === "assign-path" ? pathOf(testCase, update) : undefined;
  const onEdges = kind === "flip" || kind === "set-weight";
  const targets = (onEdges ? path?.edges : path?.vertices) ?? new Set([u]);
  const updated = (old: number): number => (kind === "flip" ? -old : kind === "add-value" ? old + x : x);
  return rewriteNumbers(problem, testCase, onEdges ? "weights" : "values", (old, i) =>
    targets.has(i) ? updated(old) : old,
  );
}
