import type { Case, Operation, Problem } from "../../package/index.js";
import { familyOf, rewriteNumbers } from "../inputs/numbers.js";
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

function subtreeOf(testCase: Case, top: number): Set<number> {
  const { preorder, parent } = spanningForest(testCase, testCase.root);
  const inside = new Set([top]);
  for (const vertex of preorder) if (inside.has(parent[vertex] as number)) inside.add(vertex);
  return inside;
}

function targetsOf(testCase: Case, update: Operation): Set<number> {
  if (update.kind === "flip") return pathOf(testCase, update).edges;
  if (update.kind.endsWith("-path")) return pathOf(testCase, update).vertices;
  return update.kind === "add-subtree" ? subtreeOf(testCase, update.u) : new Set([update.u]);
}

/**
 * Carries out an update on the input itself. An update that only sets the scene can then go.
 * Undefined if the operation changes no numbers.
 */
export function foldUpdate(problem: Problem, testCase: Case, update: Operation): Case | undefined {
  const { kind } = update;
  const family = kind === "flip" ? "weights" : familyOf(problem, update);
  if (!family || family === "reaches") return undefined;
  const x = Number(update.x);
  const targets = targetsOf(testCase, update);
  const updated = (old: number): number => (kind === "flip" ? -old : kind.startsWith("add") ? old + x : x);
  return rewriteNumbers(problem, testCase, family, (old, i) => (targets.has(i) ? updated(old) : old));
}
