// Small-to-large merging on the block-cut tree: how many pairs meet at each node.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { figureLine, heading } from "../panels.js";
import { runsOf } from "../runs.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { tilesView } from "../tiles.js";
import { byColour } from "./colours.js";
import { type CutTree, capital } from "./tree.js";

type Merged = EventOf<"merged">;

const ADDING_CODE = ["merge_upwards: while (begin", "merge_upwards: while (end"];
const MEETING_CODE = ["merge_upwards: meeting[node] +=", "merge_upwards: -= inside"];
const MOST_TERMS = 5;

export class Merging {
  readonly steps: Step[] = [];
  /** By node: the pairs whose LCA it is. */
  readonly meeting = new Map<number, number>();
  /** By node: the pairs inside its subtree. */
  readonly #inside = new Map<number, number>();
  #toldJoining = false;

  constructor(
    private readonly stage: Stage,
    private readonly tree: CutTree,
  ) {
    for (const leaf of tree.leaves) this.#note({ node: leaf, meeting: 0, inside: 0 });
    this.#say(
      "The pairs that meet at a node are those inside its subtree, minus those inside its children’s subtrees. So count the pairs inside each subtree. A leaf has none.",
      MEETING_CODE,
    );
    this.#say(
      "A thick edge leads to a node’s heavy child, the one with the largest subtree. A set, kept as a count of each colour, climbs each path of thick edges from its leaf. Only the smaller subtrees are added to it again.",
      ["merge_upwards"],
    );
    const merges = stage.all("merged").filter(({ node }) => node >= tree.top);
    const isPlain = ({ node }: Merged): boolean => tree.children(node).length < 2;
    const climbs = (merged: Merged, before: Merged): boolean =>
      isPlain(merged) && isPlain(before) && tree.children(merged.node)[0] === before.node;
    for (const run of runsOf(merges, climbs)) {
      for (const merged of run) this.#note(merged);
      if (isPlain(run[0])) this.#tellClimb(run);
      else this.#tellFork(run[0]);
    }
  }

  #note({ node, meeting, inside }: Omit<Merged, "kind">): void {
    this.meeting.set(node, meeting);
    this.#inside.set(node, inside);
  }

  /** The set is the subtree of `top`, and `added` have just joined it. */
  #say(caption: string, code: string[], top?: number, added: number[] = []): void {
    const { stage, tree } = this;
    const nodes = top === undefined ? [] : tree.subtree(top);
    const [inside, meeting] = [new Map(this.#inside), new Map(this.meeting)];
    const scene = (): Scene => {
      const [held, joining] = [tree.vertices(nodes), tree.vertices(added)];
      const tiles = byColour(stage).map(({ label, fill, vertices }) => ({
        label,
        fill,
        count: `${vertices.filter((vertex) => held.includes(vertex)).length}`,
        focus: vertices.some((vertex) => joining.includes(vertex)),
      }));
      const pairs = inside.get(top ?? -1) ?? 0;
      return {
        ...tree.scene(
          { nodes, named: added, tags: [...inside].map(([node, count]) => [node, `${count}`]), heavy: true },
          "Badges: pairs inside the subtree. Lit: the set.",
        ),
        beside: html`<div>${figureLine(pairs, `${pairs === 1 ? "pair" : "pairs"} in the set`)}
          <p class="hint">Each colour, over its count</p>${tilesView("Counts", tiles)}</div>
          <div>${heading("Pairs that meet", "at each node")}${tree.tiles("Pairs that meet", meeting, [top])}</div>`,
      };
    };
    this.steps.push({ caption, code, scene });
  }

  /** Up nodes that have at most one child. */
  #tellClimb(run: [Merged, ...Merged[]]): void {
    const { tree } = this;
    const nodes = run.map(({ node }) => node);
    const { node: top, inside } = run.at(-1) as Merged;
    const starts = tree.children(run[0].node).length === 0;
    const inner = starts ? nodes.slice(1) : nodes;
    const start = `A new set starts with the leaf ${tree.mark(run[0].node).label}`;
    if (!inner.length) {
      this.#say(`${start}.`, ["merge_upwards: int begin", ...ADDING_CODE], top, nodes);
      return;
    }
    const rule = this.#toldJoining
      ? "Pairs that meet:"
      : "A vertex that joins makes a pair with each one of its colour in the set, and those pairs meet at it:";
    this.#toldJoining = true;
    this.#say(
      `${starts ? `${start} and` : "The set"} climbs to ${tree.name(top)}, where it has ${plural(inside, "pair")}. ${rule} ${tree.counts(inner, this.meeting)}.`,
      [...ADDING_CODE, "merge_upwards: meeting[node] +="],
      top,
      nodes,
    );
  }

  #tellFork({ node, meeting, inside }: Merged): void {
    const { tree } = this;
    const [heavy, ...lights] = tree.children(node) as [number, ...number[]];
    const terms = [heavy, ...lights].map((child) => this.#inside.get(child) ?? 0);
    const lower = terms.length > MOST_TERMS ? inside - meeting : terms.join(" + ");
    const itself = tree.mark(node).square ? "" : "itself and ";
    this.#say(
      `${capital(tree.name(node))} keeps the set of its heavy child ${tree.mark(heavy).label}, and adds ${itself}the ${lights.length > 1 ? "subtrees" : "subtree"} of ${tree.labels(lights)}. The set now has ${plural(inside, "pair")}. Its children’s subtrees have ${lower}, so ${plural(meeting, "pair meets", "pairs meet")} at it.`,
      [...ADDING_CODE, ...MEETING_CODE],
      node,
      [node, ...lights.flatMap((light) => tree.subtree(light))],
    );
  }
}
