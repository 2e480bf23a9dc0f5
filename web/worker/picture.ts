// What to show for one operation: its case as it then stands, or a summary if that is too large to draw.
import type { Operation } from "../../wasm/package/case.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import { cycleOf, edgeCountOf, type Graph, pathBetween, Search } from "../common/graph.js";
import { type Highlight, highlightOf } from "./highlight.js";
import type { OpenInput } from "./open-input.js";
import { type Row, rowOf } from "./rows.js";

export const MOST_DRAWN_VERTICES = 300;
const MOST_DRAWN_EDGES = 900;
const PROFILE_BARS = 48;

export interface Summary {
  facts: [name: string, count: number][];
  /** Vertices in each of some equal bands of depth, from the root down. */
  profile: number[];
  depth: number;
}

export type Picture = { caseIndex: number; row: Row | undefined } & (
  | { graph: Graph; highlight: Highlight | undefined }
  | { summary: Summary }
);

function summarise(problem: Problem, graph: Graph, operationCount: number): Summary {
  const { structure } = problem;
  const { vertexCount, colours, values, weights } = graph;
  const facts: Summary["facts"] = [[structure === "sequence" ? "positions" : "vertices", vertexCount]];
  const search = structure === "sequence" ? undefined : new Search(graph).everywhere();
  const depth = search?.depth.reduce((most, own) => Math.max(most, own), 0) ?? 0;
  const profile: number[] = new Array(search ? Math.min(PROFILE_BARS, depth + 1) : 0).fill(0);
  for (const own of search?.depth ?? []) {
    const band = Math.floor((own * profile.length) / (depth + 1));
    profile[band] = (profile[band] as number) + 1;
  }
  if (search) facts.push(["depth", depth]);
  if (structure === "ring") facts.push(["on the cycle", cycleOf(graph).length]);
  if (structure === "graph" && search)
    facts.push(["edges", edgeCountOf(graph)], ["components", search.parent.filter((up) => up < 0).length]);
  const numbers = (colours ?? values ?? weights)?.toSorted();
  const name = colours && structure !== "sequence" ? "colours" : weights ? "weights" : "values";
  if (numbers) facts.push([`different ${name}`, numbers.filter((own, i) => own !== numbers[i - 1]).length]);
  if (problem.commands.length)
    facts.push([problem.commands.length > 1 ? "operations" : "queries", operationCount]);
  return { facts, profile, depth };
}

/** A copy whose labels show the updates among `operations`. */
function updated(graph: Graph, operations: readonly Operation[]): Graph {
  const copy = structuredClone(graph);
  const { values = [], weights = [] } = copy as { values?: bigint[]; weights?: bigint[] } & Graph;
  for (const { kind, u, v, x } of operations) {
    if (kind === "set-value") values[u] = x;
    if (kind === "add-value") values[u] = (values[u] as bigint) + x;
    if (kind === "set-weight") weights[u] = x;
    if (kind === "assign-path") for (const at of pathBetween(graph, u, v).vertices) values[at] = x;
    if (kind === "flip")
      for (const at of pathBetween(graph, u, v).edges) weights[at] = -(weights[at] as bigint);
  }
  return copy;
}

const summaries = new WeakMap<object, Summary>();

export function pictureOf(open: OpenInput, index: number): Picture | undefined {
  const entry = open.entries(index).next().value;
  const testCase = entry?.testCase ?? open.cases[0];
  if (!testCase) return undefined;
  const { operations, ...graph } = testCase;
  const place = { caseIndex: entry?.caseIndex ?? 0, row: entry && rowOf(open, entry, index) };
  if (graph.vertexCount > MOST_DRAWN_VERTICES || edgeCountOf(graph) > MOST_DRAWN_EDGES) {
    const summary = summaries.get(testCase) ?? summarise(open.problem, graph, operations.length);
    summaries.set(testCase, summary);
    return { ...place, summary };
  }
  if (!entry) return { ...place, graph, highlight: undefined };
  const highlight = highlightOf(open.problem, graph, open.revealed(entry));
  return { ...place, graph: updated(graph, operations.slice(0, entry.position + 1)), highlight };
}
