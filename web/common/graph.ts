// The little that drawing needs to know of a graph.
import type { Case } from "../../wasm/package/case.js";

/** A case without its operations. `marked` is by vertex, where the question is about marks. */
export type Graph = Omit<Case, "operations"> & { marked?: boolean[] };

export const edgeCountOf = (graph: Graph): number => graph.edges.length / 2;

export const endsOf = ({ edges }: Graph, edge: number): [number, number] => [
  edges[2 * edge] as number,
  edges[2 * edge + 1] as number,
];

/** Breadth-first trees. Arrays are by vertex, and hold -1 for none or not reached. */
export class Search {
  readonly parent: Int32Array;
  readonly parentEdge: Int32Array;
  readonly depth: Int32Array;
  /** The vertices reached, each after its parent. */
  readonly order: number[] = [];
  // Linked lists of half-edges: `half` leaves `edges[half]` for `edges[half ^ 1]`.
  readonly #first: Int32Array;
  readonly #next: Int32Array;

  constructor(private readonly graph: Graph) {
    const nones = (): Int32Array => new Int32Array(graph.vertexCount).fill(-1);
    [this.parent, this.parentEdge, this.depth, this.#first] = [nones(), nones(), nones(), nones()];
    this.#next = new Int32Array(graph.edges.length);
    for (let half = graph.edges.length - 1; half >= 0; half--) {
      const v = graph.edges[half] as number;
      this.#next[half] = this.#first[v] as number;
      this.#first[v] = half;
    }
  }

  /** Grows trees from all of `roots` at once, over the vertices not yet reached. */
  from(roots: readonly number[]): this {
    let at = this.order.length;
    for (const root of roots) this.#reach(root, -1, -1);
    for (; at < this.order.length; at++) {
      const v = this.order[at] as number;
      for (let half = this.#first[v] as number; half >= 0; half = this.#next[half] as number)
        this.#reach(this.graph.edges[half ^ 1] as number, v, half >> 1);
    }
    return this;
  }

  /** Grows a tree in each component, starting at the graph's root. */
  everywhere(): this {
    if (this.graph.root) this.from([this.graph.root]);
    for (let v = 0; v < this.graph.vertexCount; v++) this.from([v]);
    return this;
  }

  /** From `v` up to its root. */
  climb(v: number): number[] {
    const path: number[] = [];
    for (let at = v; at >= 0; at = this.parent[at] as number) path.push(at);
    return path;
  }

  #reach(v: number, parent: number, edge: number): void {
    if (this.depth[v] !== -1) return;
    this.parent[v] = parent;
    this.parentEdge[v] = edge;
    this.depth[v] = (this.depth[parent] ?? -1) + 1;
    this.order.push(v);
  }
}

/** The path from u to v with the fewest edges. */
export function pathBetween(graph: Graph, u: number, v: number): { vertices: number[]; edges: number[] } {
  const search = new Search(graph).from([v]);
  const vertices = search.climb(u);
  return { vertices, edges: vertices.slice(0, -1).map((at) => search.parentEdge[at] as number) };
}

export function subtreeOf(graph: Graph, top: number): number[] {
  const { order, parent } = new Search(graph).everywhere();
  const inside = new Set([top]);
  for (const v of order) if (inside.has(parent[v] as number)) inside.add(v);
  return [...inside];
}

/** The vertices of a ring's one cycle, in order. */
export function cycleOf(graph: Graph): number[] {
  const search = new Search(graph).from([0]);
  const inTree = new Set(search.parentEdge);
  let chord = 0;
  while (inTree.has(chord)) chord++;
  const [up, down] = endsOf(graph, chord).map((end) => search.climb(end)) as [number[], number[]];
  const shared = new Set(down);
  const top = up.find((v) => shared.has(v)) as number;
  return [...up.slice(0, up.indexOf(top) + 1).reverse(), ...down.slice(0, down.indexOf(top))];
}
