// Small-to-large merging on the block-cut tree: how many same-colour pairs meet at each node.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { figureLine, heading } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { tilesView } from "../tiles.js";
import { byColour } from "./colours.js";
import type { CutTree } from "./tree.js";

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A tile for each node that has a count so far. */
export const nodeTiles = (tree: CutTree, name: string, counts: ReadonlyMap<number, number>, focus: number) =>
  tilesView(
    name,
    tree.subtree(tree.top).map((node) => {
      const { label, fill } = tree.mark(node);
      return { label, fill, count: `${counts.get(node) ?? "–"}`, focus: node === focus };
    }),
  );

export class Merging {
  readonly steps: Step[] = [];
  /** By node: the pairs whose LCA it is. */
  readonly meeting = new Map<number, number>();
  /** By node: the pairs in its subtree. */
  readonly #inside = new Map<number, number>();
  readonly #merges: EventOf<"pour">[];
  #set: number[] = [];
  #pairs = 0;

  constructor(
    private readonly stage: Stage,
    private readonly tree: CutTree,
  ) {
    this.#merges = stage.all("pour");
    for (const event of stage.all("merged")) if (event.node >= tree.top) this.#tellNode(event);
  }

  #say(caption: string, node: number, named: number[], tags: Tag[]): void {
    const { stage, tree } = this;
    const [nodes, pairs, meeting] = [[...this.#set], this.#pairs, new Map(this.meeting)];
    const scene = (): Scene => {
      const [held, joining] = [tree.vertices(nodes), tree.vertices(named)];
      const tiles = byColour(stage).map(({ label, fill, vertices }) => ({
        label,
        fill,
        count: `${vertices.filter((vertex) => held.includes(vertex)).length}`,
        focus: vertices.some((vertex) => joining.includes(vertex)),
      }));
      return {
        ...tree.scene({ nodes, named, tags }, "Lit: the set. Ringed: just merged in."),
        below: html`
          ${heading("Pairs that meet at each node", "A pair meets at the highest node of its path.")}
          ${nodeTiles(tree, "Pairs that meet", meeting, node)}`,
        beside: html`<div>${figureLine(pairs, `${pairs === 1 ? "pair" : "pairs"} in the set`)}
          <p class="hint">Each colour, over its count</p>${tilesView("Counts", tiles)}</div>`,
      };
    };
    this.steps.push({ caption, scene });
  }

  /** Adds these nodes to the set, and gives how many pairs the trace says that made. */
  #merge(nodes: readonly number[], into: number): number {
    const merges = this.#merges.filter((merge) => merge.into === into && nodes.includes(merge.node));
    const found = merges.reduce((sum, { partners }) => sum + partners, 0);
    this.#set.push(...nodes);
    this.#pairs += found;
    return found;
  }

  #tellNode({ node, meeting, inside }: EventOf<"merged">): void {
    const { tree } = this;
    const name = tree.name(node);
    const { note, square } = tree.mark(node);
    const [heavy, ...lights] = tree.children(node);
    this.#inside.set(node, inside);
    if (heavy === undefined) {
      const caption = this.steps.length
        ? `${capital(name)} is a leaf, so the last set is put aside and a new one starts with it alone.`
        : `First, working up from the leaves, each node counts the pairs that meet at it, using a set of its subtree’s colours; the leaf ${tree.mark(node).label} starts one.`;
      [this.#set, this.#pairs] = [[node], 0];
      this.meeting.set(node, meeting);
      this.#say(caption, node, [node], []);
      return;
    }

    const kept: Tag = [heavy, "kept"];
    let met = this.#merge([node], node);
    this.meeting.set(node, met);
    const own = square
      ? "it has no colour, so it adds no pair"
      : `the set has ${plural(met, "vertex", "vertices")} of its colour, ${note}, so ${plural(met, "pair meets", "pairs meet")} at it`;
    this.#say(
      `${capital(name)} takes over the set of its ${lights.length ? "largest" : "only"} child, ${tree.mark(heavy).label}, at no cost; ${own}.`,
      node,
      [node],
      [kept],
    );
    for (const light of lights) {
      const merged = tree.subtree(light);
      const sizes = [merged, this.#set].map((nodes) => plural(nodes.length, "node"));
      const [found, within] = [this.#merge(merged, node), this.#inside.get(light) ?? 0];
      met += found - within;
      this.meeting.set(node, met);
      if (merged.length === 1) this.meeting.set(light, 0);
      const less = within ? `, less ${within} that met lower down` : "";
      this.#say(
        `The subtree of ${tree.mark(light).label} (${sizes[0]}) is merged into the larger set (${sizes[1]}) and finds ${plural(found, "pair")} of one colour${less}, so ${plural(met, "pair now meets", "pairs now meet")} at ${name}.`,
        node,
        merged,
        [kept],
      );
    }
  }
}
