// One pass from the leaves of the block-cut tree: how many pairs leave each subtree.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { heading } from "../panels.js";
import { runsOf } from "../runs.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { type CutTree, capital } from "./tree.js";

type Passing = EventOf<"passing">;

const RULE_CODE = ["count_leaving: leaving[node] += partners", "count_leaving: leaving[parent"];

function ruleAt(tree: CutTree, { node, partners, leaving, through }: Passing): string {
  const meeting = through - leaving;
  const arriving = leaving + 2 * meeting - partners;
  const ending = meeting
    ? `${plural(meeting, "pair meets", "pairs meet")} there, which ends ${2 * meeting} paths`
    : "No pair meets there";
  return `${capital(tree.name(node))} gets ${plural(arriving, "path")} from its children, and starts ${partners} of its own. ${ending}. So ${arriving} + ${partners} − ${2 * meeting} = ${plural(leaving, "pair leaves", "pairs leave")} its subtree.`;
}

export function tellLeaving(stage: Stage, tree: CutTree, meeting: ReadonlyMap<number, number>): Step[] {
  const passings = stage.all("passing");
  const partners = new Map(passings.map(({ node, partners }) => [node, partners]));
  const leaving = new Map<number, number>();

  /** Tells these nodes, whose counts are shown from then on. */
  const step = (caption: string, code: string[], told: readonly Passing[]): Step => {
    for (const passing of told) leaving.set(passing.node, passing.leaving);
    const [onEdges, named] = [new Map(leaving), told.map(({ node }) => node)];
    const scene = (): Scene => ({
      ...tree.scene(
        { nodes: named.flatMap((node) => tree.subtree(node)), named, onEdges },
        "On each edge: the pairs that leave by it.",
      ),
      beside: html`<div>${heading("Partners", "of each node")}${tree.tiles("Partners", partners, named)}</div>
        <div>${heading("Pairs that meet", "at each node")}${tree.tiles("Pairs that meet", meeting, named)}</div>`,
    });
    return { caption, code, scene };
  };

  const isLeaf = ({ node }: Passing): boolean => tree.leaves.includes(node);
  const inner = passings.filter((passing) => !isLeaf(passing));
  // The first node and the first fork show the rule at work, and the rest are told together.
  const examples = [inner[0], inner.find(({ node }) => tree.children(node).length > 1)];
  const isPlain = (passing: Passing): boolean => !examples.includes(passing);
  return [
    step(
      "Next, the pairs that leave each subtree. A vertex’s partners are the other vertices of its colour in its component. It starts one path towards the root for each partner, and the two paths of a pair end where that pair meets.",
      ["count_leaving: add_to_set", "count_leaving: int partners"],
      [],
    ),
    step(
      "No pair meets at a leaf. So all the paths that start at a leaf go on to its parent: one for each partner.",
      RULE_CODE,
      passings.filter(isLeaf),
    ),
    ...runsOf(inner, (passing, before) => isPlain(passing) && isPlain(before)).map((run) => {
      if (run.length === 1) return step(ruleAt(tree, run[0]), RULE_CODE, run);
      const counts = new Map(run.map((passing) => [passing.node, passing.leaving]));
      const caption = `The same rule goes on: paths from the children, plus partners, minus twice the pairs that meet. Pairs that leave: ${tree.counts([...counts.keys()], counts)}.`;
      return step(caption, RULE_CODE, run);
    }),
  ];
}
