// The block-cut tree as the trace gives it, with its names and its drawing. Nodes are in preorder.
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { type Layout, layOut } from "../../drawing/layout.js";
import { type Marks, type VertexMark, withHighlight } from "../../drawing/marks.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene } from "../story.js";
import type { Block } from "./blocks.js";

export interface TreeLighting {
  nodes: readonly number[];
  named?: readonly number[];
  tags?: readonly Tag[];
  /** By node: a number for the edge above it. */
  onEdges?: ReadonlyMap<number, number>;
}

export class CutTree {
  /** By vertex. */
  readonly nodeOf: number[];
  /** The first node that is drawn. The extra root is left out if it has only one component to join. */
  readonly top: number;
  readonly #nodes: EventOf<"node">[];
  readonly #marks: VertexMark[];
  readonly #layout: Layout;

  constructor(
    private readonly stage: Stage,
    blocks: readonly Block[],
  ) {
    this.#nodes = stage.all("node");
    this.nodeOf = stage.all("placed").map(({ node }) => node);
    this.top = this.children(0).length === 1 ? 1 : 0;
    this.#marks = this.#nodes.map(({ node }) => {
      if (this.nodeOf.includes(node)) return stage.mark(this.nodeOf.indexOf(node));
      // A block's first child is one of the members below its top.
      const block = blocks.find(({ members }) => members.indexOf(this.nodeOf.indexOf(node + 1)) > 0);
      return { label: block?.name ?? "all", square: true };
    });
    const drawn = this.#nodes.slice(this.top);
    const edges = Int32Array.from(
      drawn.slice(1).flatMap(({ parent, node }) => [parent - this.top, node - this.top]),
    );
    this.#layout = layOut("tree", { vertexCount: drawn.length, edges });
  }

  /** The largest is first. */
  children(node: number): number[] {
    return this.#nodes.filter(({ parent }) => parent === node).map((child) => child.node);
  }

  subtree(top: number): number[] {
    return this.#nodes.slice(top, top + (this.#nodes[top]?.size ?? 0)).map(({ node }) => node);
  }

  mark(node: number): VertexMark {
    return this.#marks[node] as VertexMark;
  }

  /** Such as "vertex 4" or "block B1". */
  name(node: number): string {
    const { label, square } = this.mark(node);
    return node ? `${square ? "block" : "vertex"} ${label}` : "the extra root";
  }

  /** The vertices among these nodes. */
  vertices(nodes: readonly number[]): number[] {
    return nodes.map((node) => this.nodeOf.indexOf(node)).filter((vertex) => vertex >= 0);
  }

  scene({ nodes, named = [], tags = [], onEdges }: TreeLighting, legend: string): Scene {
    const { top } = this;
    const lower = this.#nodes.slice(top + 1);
    const plain: Marks = {
      vertices: this.#marks.slice(top),
      edges: lower.map(({ node }) => ({ label: onEdges?.get(node)?.toString() })),
    };
    const drawn = (list: readonly number[]): number[] => list.map((node) => node - top);
    const edges = lower.flatMap(({ node, parent }, edge) =>
      nodes.includes(node) && nodes.includes(parent) ? [edge] : [],
    );
    const highlight = { vertices: drawn(nodes), named: drawn(named), edges, cut: [] };
    const marks = withHighlight(plain, highlight, nodes.length > 0);
    for (const [node, tag] of tags) (marks.vertices[node - top] as VertexMark).tag = tag;
    return { marks, layout: this.#layout, legend: `${this.stage.legend} ${legend}` };
  }
}
