// The depth-first tree that the trace walks, with its depths, its back edges and its drawing.
import { endsOf } from "../../common/graph.js";
import { type Layout, layOutDepthFirst } from "../../drawing/layout.js";
import type { Marks } from "../../drawing/marks.js";
import type { Lighting, Stage } from "../stage.js";

export class SearchTree {
  /** By vertex. The start of a search has none. */
  readonly parent = new Map<number, number>();
  readonly layout: Layout;
  readonly #treeEdges: number[];

  constructor(private readonly stage: Stage) {
    for (const { vertex, parent } of stage.all("retreat")) this.parent.set(vertex, parent);
    this.#treeEdges = [...this.parent].map(([vertex, parent]) => this.edgeBetween(vertex, parent));
    this.layout = layOutDepthFirst(stage.testCase, this.#treeEdges);
  }

  /** The first one, or -1. */
  edgeBetween(u: number, v: number): number {
    return this.stage.plain.edges.findIndex((_, edge) => {
      const [a, b] = endsOf(this.stage.testCase, edge);
      return (a === u && b === v) || (a === v && b === u);
    });
  }

  /** From the vertex up to the start of its search. */
  climb(vertex: number): number[] {
    const parent = this.parent.get(vertex);
    return parent === undefined ? [vertex] : [vertex, ...this.climb(parent)];
  }

  /** From 1, as in the listing. */
  depth(vertex: number): number {
    return this.climb(vertex).length;
  }

  edgesAlong(path: readonly number[]): number[] {
    return path.slice(1).map((vertex, i) => this.edgeBetween(vertex, path[i] as number));
  }

  get backEdges(): number[] {
    return [...this.stage.plain.edges.keys()].filter((edge) => !this.#treeEdges.includes(edge));
  }

  /** Colours play no part in the search, so depths take their place. */
  marks(lighting: Lighting): Marks {
    const { vertices, edges } = this.stage.light(lighting);
    return {
      vertices: vertices.map((mark, v) => ({ ...mark, fill: undefined, note: `d=${this.depth(v)}` })),
      edges: edges.map((mark, edge) => ({ ...mark, dashed: !this.#treeEdges.includes(edge) })),
    };
  }
}
