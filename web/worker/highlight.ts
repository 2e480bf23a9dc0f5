// What an operation is about: its path, subtree, range, balls or cut vertex.
import type { Operation } from "../../wasm/package/case.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import { edgeCountOf, endsOf, type Graph, pathBetween, Search, subtreeOf } from "../common/graph.js";
import { operandsOf } from "./rows.js";

export interface Highlight {
  vertices: number[];
  edges: number[];
  /** The vertices that the operation names. */
  named: number[];
  /** Edges that it takes away. */
  cut: number[];
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function region(graph: Graph, vertices: number[], named: number[]): Highlight {
  const inside = new Set(vertices);
  const edges = upTo(edgeCountOf(graph)).filter((edge) => endsOf(graph, edge).every((v) => inside.has(v)));
  return { vertices, edges, named, cut: [] };
}

function toNearestMark(graph: Graph, u: number): Highlight {
  const nearest = new Search(graph).from([u]).order.find((v) => graph.marked?.[v]) ?? u;
  return { ...pathBetween(graph, u, nearest), named: [u], cut: [] };
}

function balls(graph: Graph, { balls = [] }: Operation): Highlight {
  const widest = new Map<number, number>();
  for (const { centre, radius } of balls) widest.set(centre, Math.max(radius, widest.get(centre) ?? 0));
  const vertices = new Set<number>();
  const edges = new Set<number>();
  for (const [centre, radius] of widest) {
    const { order, depth, parentEdge } = new Search(graph).from([centre]);
    for (const v of order.filter((v) => (depth[v] as number) <= radius)) {
      vertices.add(v);
      if (v !== centre) edges.add(parentEdge[v] as number);
    }
  }
  return { vertices: [...vertices], edges: [...edges], named: [...widest.keys()], cut: [] };
}

/** `graph` is as it stands at the operation. */
export function highlightOf(problem: Problem, graph: Graph, operation: Operation): Highlight {
  const { kind, u, v, x } = operation;
  const subtree = (): Highlight => region(graph, subtreeOf(graph, u), [u]);
  const alone = { vertices: [u], edges: [], named: [u], cut: [] };
  if (problem.structure === "graph")
    return { ...alone, cut: upTo(edgeCountOf(graph)).filter((edge) => endsOf(graph, edge).includes(u)) };
  if (graph.marked) return kind === "ask" ? toNearestMark(graph, u) : alone;
  if (problem.question === "path-cover" && kind === "ask") return alone;
  switch (operandsOf(problem, operation)) {
    case "vertex":
    case "vertex-threshold":
      return subtree();
    case "vertex-number":
      return kind === "add-subtree" ? subtree() : alone;
    case "to-root-steps":
      return region(graph, pathBetween(graph, u, v).vertices.slice(0, Number(x) + 1), [u]);
    case "edge-number":
      return { vertices: endsOf(graph, u), edges: [u], named: [], cut: [] };
    case "closed-range":
    case "half-open-range":
      return region(graph, upTo(v).slice(u), []);
    case "balls":
      return balls(graph, operation);
    default:
      return { ...pathBetween(graph, u, v), named: [u, v], cut: [] };
  }
}
