// The block-cut tree as the trace gives it, with its names and its drawing. Nodes are in preorder.
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { list } from "../../common/words.js";
import { type Layout, layOut } from "../../drawing/layout.js";
import { type Marks, type VertexMark, withHighlight } from "../../drawing/marks.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene } from "../story.js";
import { tilesView } from "../tiles.js";
import type { Block } from "./blocks.js";

const MOST_LISTED = 5;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const shortList = (items: readonly string[]): string =>
  list(items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), "so on"] : items);

export interface TreeLighting {
  nodes: readonly number[];
  named?: readonly number[];
  tags?: readonly Tag[];
  /** By node: a number for the edge above it. */
  onEdges?: ReadonlyMap<number, number>;
  /** Draws the edge to each heavy child thick. */
  heavy?: boolean;
}

export class CutTree {
  /** By vertex. */
  readonly nodeOf: number[];
  /** The first node that is drawn. The extra root is left out if it has only one component to join. */
  readonly top: number;
  readonly #nodes: EventOf<"node">[];
  readonly #marks: VertexMark[];
  readonly #layout: Layout;

  constructor(stage: Stage, blocks: readonly Block[]) {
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

  get leaves(): number[] {
    return this.#nodes.filter(({ size }) => size === 1).map(({ node }) => node);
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

  /** Such as "4, B1 and 7". */
  labels(nodes: readonly number[]): string {
    return shortList(nodes.map((node) => this.mark(node).label));
  }

  /** Such as "2 at vertex 4 and 0 at block B1". */
  counts(nodes: readonly number[], counts: ReadonlyMap<number, number>): string {
    return shortList(nodes.map((node) => `${counts.get(node)} at ${this.name(node)}`));
  }

  /** A tile for each node, with its count if it has one yet. */
  tiles(name: string, counts: ReadonlyMap<number, number>, focus: readonly (number | undefined)[]) {
    const tiles = this.subtree(this.top).map((node) => {
      const { label, fill } = this.mark(node);
      return { label, fill, count: `${counts.get(node) ?? "–"}`, focus: focus.includes(node) };
    });
    return tilesView(name, tiles);
  }

  /** The vertices among these nodes. */
  vertices(nodes: readonly number[]): number[] {
    return nodes.map((node) => this.nodeOf.indexOf(node)).filter((vertex) => vertex >= 0);
  }

  scene({ nodes, named = [], tags = [], onEdges, heavy }: TreeLighting, legend: string): Scene {
    const { top } = this;
    const lower = this.#nodes.slice(top + 1);
    const plain: Marks = {
      vertices: this.#marks.slice(top),
      edges: lower.map(({ node, parent }) => ({
        label: onEdges?.get(node)?.toString(),
        heavy: heavy && node === parent + 1,
      })),
    };
    const drawn = (list: readonly number[]): number[] => list.map((node) => node - top);
    const edges = lower.flatMap(({ node, parent }, edge) =>
      nodes.includes(node) && (onEdges || nodes.includes(parent)) ? [edge] : [],
    );
    const highlight = { vertices: drawn(nodes), named: drawn(named), edges, cut: [] };
    const marks = withHighlight(plain, highlight, nodes.length > 0);
    for (const [node, tag] of tags) (marks.vertices[node - top] as VertexMark).tag = tag;
    return {
      marks,
      layout: this.#layout,
      legend: `The root is ${top ? this.name(top) : "“all”"}. Beside each vertex: its colour. ${legend}`,
    };
  }
}
