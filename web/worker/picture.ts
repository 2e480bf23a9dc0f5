// What to show for one operation: its case as it then stands, or a summary if that is too large to draw.
import type { Operation } from "../../wasm/package/case.js";
import { isQuery, type Problem } from "../../wasm/package/catalogue.js";
import { cycleOf, edgeCountOf, endsOf, type Graph, pathBetween, Search, subtreeOf } from "../common/graph.js";
import { type Highlight, highlightOf } from "./highlight.js";
import type { Entry, OpenInput } from "./open-input.js";
import { partOf, updatesWithin } from "./part.js";
import { type Row, rowOf } from "./rows.js";

export const MOST_DRAWN_VERTICES = 300;
const MOST_DRAWN_EDGES = 900;
/** Each ball takes a search of the whole graph. */
const MOST_SEARCHED_VERTICES = 5_000_000;
const PROFILE_BARS = 48;

export interface Summary {
  facts: [name: string, count: number][];
  /** Vertices in each of some equal bands of depth, from the root down. */
  profile: number[];
  depth: number;
}

export interface Drawn {
  graph: Graph;
  highlight: Highlight | undefined;
  /** The number that the text gives to each vertex, where they do not simply count up. */
  labels?: number[];
  /** Where `graph` is only a part: the whole one's size, and its index for each of the part's edges. */
  whole?: { vertexCount: number; edges: number[] };
}

export type Picture = { caseIndex: number; row: Row | undefined } & (Drawn | { summary: Summary });

export const isDrawn = (graph: Graph): boolean =>
  graph.vertexCount <= MOST_DRAWN_VERTICES && edgeCountOf(graph) <= MOST_DRAWN_EDGES;

export function summarise(problem: Problem, graph: Graph, operationCount: number | undefined): Summary {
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
  if (problem.commands.length && operationCount !== undefined)
    facts.push([problem.commands.length > 1 ? "operations" : "queries", operationCount]);
  return { facts, profile, depth };
}

/** Only a sum that 64 bits cannot hold is reduced, so that additions stay easy to follow. */
const sum = (a: bigint, b: bigint, modulus: bigint | undefined): bigint =>
  modulus && BigInt.asIntN(64, a + b) !== a + b ? (a + b) % modulus : a + b;

/** The graph with its marks after `operations`, if the problem has marks. */
function withMarks(problem: Problem, graph: Graph, operations: readonly Operation[]): Graph {
  if (!problem.question.startsWith("nearest-marked")) return graph;
  const marked = Array.from({ length: graph.vertexCount }, (_, v) => v === 0 && problem.rootStartsMarked);
  for (const { kind, u } of operations) if (kind !== "ask") marked[u] = kind === "mark" || !marked[u];
  return { ...graph, marked };
}

const changesNumbers = ({ kind }: Operation): boolean =>
  !isQuery(kind) && kind !== "count-path" && !kind.endsWith("mark");

/** A copy whose labels show the updates among `operations`. */
function updated(graph: Graph, operations: readonly Operation[]): Graph {
  const copy = structuredClone(graph);
  const none = new BigInt64Array();
  const { colours = none, values = none, weights = none } = copy;
  for (const { kind, u, v, x } of operations.filter(changesNumbers)) {
    const vertices = kind.endsWith("-path")
      ? pathBetween(graph, u, v).vertices
      : kind === "add-subtree"
        ? subtreeOf(graph, u)
        : [u];
    for (const at of kind === "flip" ? pathBetween(graph, u, v).edges : vertices) {
      if (kind === "set-value" || kind === "assign-path") values[at] = x;
      if (kind.startsWith("add")) values[at] = sum(values[at] as bigint, x, graph.modulus);
      if (kind === "set-colour" || kind === "paint-path") colours[at] = x;
      if (kind === "set-weight") weights[at] = x;
      if (kind === "flip") weights[at] = -(weights[at] as bigint);
    }
  }
  return copy;
}

/** Undefined if the operation touches too much to draw. */
function touchedPart(open: OpenInput, entry: Entry): Drawn | undefined {
  const { problem } = open;
  const { testCase, operation, position } = entry;
  const soFar = testCase.operations.slice(0, position + 1);
  const whole = withMarks(problem, testCase, soFar);
  if ((operation.balls?.length ?? 0) * whole.vertexCount > MOST_SEARCHED_VERTICES) return undefined;
  const { vertices, edges, named, cut } = highlightOf(problem, whole, open.revealed(entry));
  if (vertices.length > MOST_DRAWN_VERTICES || cut.length > MOST_DRAWN_EDGES) return undefined;
  const touched = new Set([...vertices, ...cut.flatMap((edge) => endsOf(whole, edge))]);
  if (touched.size === 0) return undefined;
  const search = new Search(whole).from(cut.length ? named : []).everywhere();
  const order = search.order.filter((v) => touched.has(v));
  const part = partOf(whole, order);
  if (!isDrawn(part.graph)) return undefined;

  const updates = soFar.filter(changesNumbers);
  const aboveTop = new Set(search.climb(order[0] as number));
  const graph = updated(
    part.graph,
    updates.length ? updatesWithin(problem, whole, part, aboveTop, updates) : [],
  );
  // An update's path may go either way round a cycle, and only the whole graph tells which.
  if (problem.structure === "ring" && updates.length) delete graph.weights;
  const among = (at: Map<number, number>, items: number[]) => items.map((item) => at.get(item) as number);
  const { vertexAt, edgeAt } = part;
  return {
    graph,
    labels: order.map((v) => v + problem.firstVertex),
    whole: { vertexCount: whole.vertexCount, edges: [...edgeAt.keys()] },
    highlight: {
      vertices: among(vertexAt, vertices),
      named: among(vertexAt, named),
      edges: among(edgeAt, edges),
      cut: among(edgeAt, cut),
    },
  };
}

const summaries = new WeakMap<object, Summary>();

export function pictureOf(open: OpenInput, index: number, closely: boolean): Picture | undefined {
  const entry = open.entries(index).next().value;
  const testCase = entry?.testCase ?? open.cases[0];
  if (!testCase) return undefined;
  const { operations, ...graph } = testCase;
  const place = { caseIndex: entry?.caseIndex ?? 0, row: entry && rowOf(open, entry, index) };
  if (!isDrawn(graph)) {
    const part = closely && entry && touchedPart(open, entry);
    if (part) return { ...place, ...part };
    const summary = summaries.get(testCase) ?? summarise(open.problem, graph, operations.length);
    summaries.set(testCase, summary);
    return { ...place, summary };
  }
  const soFar = operations.slice(0, (entry?.position ?? -1) + 1);
  const current = updated(withMarks(open.problem, graph, soFar), soFar);
  return {
    ...place,
    graph: current,
    highlight: entry && highlightOf(open.problem, current, open.revealed(entry)),
  };
}
