// A query's virtual tree: how it is built, and its drawing.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { pathBetween } from "../../common/graph.js";
import { type Layout, layOut } from "../../drawing/layout.js";
import type { Marks } from "../../drawing/marks.js";
import { groupsView, heading } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";

const MOST_LCAS_TOLD = 3;

export class VirtualTree {
  /** In preorder, so the root is first. */
  readonly vertices: number[];
  readonly #layout: Layout;

  constructor(
    private readonly stage: Stage,
    private readonly centres: readonly number[],
    readonly edges: readonly EventOf<"virtual">[],
  ) {
    this.vertices = [edges[0]?.parent ?? (centres[0] as number), ...edges.map(({ vertex }) => vertex)];
    const ends = edges.flatMap(({ parent, vertex }) => [parent, vertex]);
    this.#layout = layOut("tree", {
      vertexCount: this.vertices.length,
      edges: Int32Array.from(ends, (end) => this.vertices.indexOf(end)),
    });
  }

  /** The virtual tree alone. `lit` are the edges to light, each by its lower end. */
  scene(tags: readonly Tag[], named: readonly number[] = [], lit: readonly number[] = []): Scene {
    const tagOf = new Map(tags);
    const marks: Marks = {
      vertices: this.vertices.map((vertex) => ({
        ...this.stage.mark(vertex),
        tag: tagOf.get(vertex),
        tone: named.includes(vertex) ? "named" : undefined,
      })),
      edges: this.edges.map(({ vertex, length }) => ({
        label: `${length}`,
        tone: lit.includes(vertex) ? "lit" : undefined,
      })),
    };
    return {
      marks,
      layout: this.#layout,
      legend: "The virtual tree. On each edge: its length. r: a radius.",
    };
  }

  /** The highest vertex of the path. */
  #lca(u: number, v: number): number {
    const { vertices } = pathBetween(this.stage.testCase, u, v);
    return this.vertices.find((vertex) => vertices.includes(vertex)) as number;
  }

  /** These vertices where they lie in the whole tree. */
  #inPlace(listed: readonly number[], linked: boolean): Scene {
    const { stage, centres } = this;
    const links = linked ? this.edges : [];
    const marks = stage.light({
      vertices: listed,
      edges: links.flatMap(({ parent, vertex }) => pathBetween(stage.testCase, parent, vertex).edges),
      named: [...centres],
      tags: listed.filter((vertex) => !centres.includes(vertex)).map((vertex): Tag => [vertex, "LCA"]),
    });
    for (const [vertex, mark] of marks.vertices.entries()) mark.note = `#${stage.place(vertex).position + 1}`;
    const members = listed.map((vertex) => stage.mark(vertex));
    return {
      marks,
      legend: `${stage.legend} #: the place in preorder.`,
      below: html`${heading("Chosen vertices", "")}${groupsView("Chosen vertices", [{ name: "In preorder", members }])}`,
    };
  }

  /** With `slowly`, each stage has a step. */
  tell(slowly: boolean): Step[] {
    const { stage, vertices } = this;
    const sorted = vertices.filter((vertex) => this.centres.includes(vertex));
    const added = vertices.filter((vertex) => !sorted.includes(vertex));
    const news = added.length ? `That adds ${stage.names(added)}` : "That adds no new vertex";
    const linked = () => this.#inPlace(vertices, true);
    if (!slowly)
      return [
        {
          caption: `The virtual tree takes the centres in preorder, and the LCA of each two neighbours in that list. ${news}.`,
          code: ["add_lcas", "link_virtual_tree"],
          scene: linked,
        },
      ];
    const lcas = sorted.slice(1, MOST_LCAS_TOLD + 1).map((vertex, i) => {
      const ends = [sorted[i] as number, vertex] as const;
      return `LCA(${ends.map((end) => stage.name(end)).join(", ")}) = ${stage.name(this.#lca(...ends))}`;
    });
    if (sorted.length > MOST_LCAS_TOLD + 1) lcas.push("and so on");
    return [
      {
        caption: `A query should not visit the whole tree, so it builds a small one around its centres: the virtual tree. First the centres are sorted in preorder, the order in which a depth-first search from vertex ${stage.name(0)} enters them: ${stage.names(sorted)}.`,
        code: ["add_lcas: sort_chosen"],
        scene: () => this.#inPlace(sorted, false),
      },
      {
        caption: `The paths between centres fork only at lowest common ancestors (LCAs), and neighbours in the list give all of those: ${lcas.join(", ")}. ${news}.`,
        code: ["add_lcas: for"],
        scene: () => this.#inPlace(vertices, false),
      },
      {
        caption: `The list is sorted again: ${stage.names(vertices)}. The first is the root. Each of the others is joined to its LCA with the one before it, which is its nearest ancestor in the list.`,
        code: ["link_virtual_tree"],
        scene: linked,
      },
    ];
  }
}
