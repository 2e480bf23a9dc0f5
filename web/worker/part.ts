// A few vertices of a large graph, as a graph of their own.
import type { Operation } from "../../wasm/package/case.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import { edgeCountOf, endsOf, type Graph, Search } from "../common/graph.js";
import { operandsOf } from "./rows.js";

export interface Part {
  graph: Graph;
  /** From the whole graph's numbers to the part's. */
  vertexAt: Map<number, number>;
  edgeAt: Map<number, number>;
}

const indexed = (items: readonly number[]) => new Map(items.map((item, i) => [item, i]));

/** `vertices`, in that order, and the edges among them. */
export function partOf(whole: Graph, vertices: readonly number[]): Part {
  const vertexAt = indexed(vertices);
  const edges: number[] = [];
  for (let edge = 0; edge < edgeCountOf(whole); edge++)
    if (endsOf(whole, edge).every((end) => vertexAt.has(end))) edges.push(edge);
  const ends = edges.flatMap((edge) => endsOf(whole, edge).map((end) => vertexAt.get(end) as number));
  const graph: Graph = { vertexCount: vertices.length, edges: Int32Array.from(ends) };
  for (const name of ["colours", "values", "weights"] as const) {
    const numbers = whole[name];
    if (numbers)
      graph[name] = BigInt64Array.from(name === "weights" ? edges : vertices, (i) => numbers[i] as bigint);
  }
  const { marked, modulus } = whole;
  if (marked) graph.marked = vertices.map((v) => marked[v] as boolean);
  if (modulus) graph.modulus = modulus;
  return { graph, vertexAt, edgeAt: indexed(edges) };
}

/** What `operations` do to a connected part of a tree, whose first vertex is its top, in the part's numbers. */
export function updatesWithin(
  problem: Problem,
  whole: Graph,
  { vertexAt, edgeAt }: Part,
  aboveTop: ReadonlySet<number>,
  operations: readonly Operation[],
): Operation[] {
  // From each vertex, the way to the part leads through `branch` and enters at `gate`.
  const { order, parent } = new Search(whole).from([...vertexAt.keys()]);
  const [gate, branch] = [new Int32Array(whole.vertexCount), new Int32Array(whole.vertexCount)];
  for (const v of order) {
    const up = parent[v] as number;
    gate[v] = vertexAt.get(v) ?? (gate[up] as number);
    branch[v] = up < 0 || vertexAt.has(up) ? v : (branch[up] as number);
  }
  return operations.flatMap((operation) => {
    const { kind, u, v } = operation;
    const operands = operandsOf(problem, operation);
    if (operands.includes("pair")) {
      const misses = branch[u] === branch[v] && !vertexAt.has(u);
      return misses ? [] : { ...operation, u: gate[u] as number, v: gate[v] as number };
    }
    const coversAll = kind.endsWith("subtree") && aboveTop.has(u);
    const at = coversAll ? 0 : (operands === "edge-number" ? edgeAt : vertexAt).get(u);
    return at === undefined ? [] : { ...operation, u: at };
  });
}
