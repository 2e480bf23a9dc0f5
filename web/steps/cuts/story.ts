// Sad pairs: find the blocks, count the pairs that meet at each node of their tree, then those that leave it.
import { html } from "lit";
import { groupsView, heading } from "../panels.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { type Block, Blocks } from "./blocks.js";
import { tellAnswer } from "./components.js";
import { tellLeaving } from "./leaving.js";
import { Merging } from "./merging.js";
import { CutTree } from "./tree.js";

function tellTree(stage: Stage, tree: CutTree, blocks: readonly Block[]): Step[] {
  const groups = blocks.map(({ name = "Bridge", members }) => ({
    name,
    members: members.map((vertex) => stage.mark(vertex)),
  }));
  const scene = (): Scene => ({
    ...tree.scene({ nodes: [] }, "Squares are blocks."),
    beside: html`<div>${heading("Blocks", groups.length ? "" : "None")}${groupsView("Blocks", groups)}</div>`,
  });
  const root = tree.top ? "" : " An extra root, “all”, joins the components.";
  return [
    {
      caption: `This is the block-cut tree. Each block of three or more vertices becomes a square, joined to its vertices, and a bridge stays an edge. Squares and vertices are its nodes.${root}`,
      code: ["close_block"],
      scene,
    },
    {
      caption:
        "From here on, a pair is two vertices of one colour. A vertex disconnects the pairs of its component whose path in this tree includes it. Such a pair either meets at it (it is the highest node of the path), or leaves its subtree.",
      code: ["main: printf"],
      scene,
    },
  ];
}

export function tellCuts(stage: Stage): Step[] {
  const blocks = new Blocks(stage);
  const tree = new CutTree(stage, blocks.all);
  const merging = new Merging(stage, tree);
  return [
    {
      caption:
        "Vertices that paths join make a component. A sad pair is two vertices of one colour in different components. Each query removes the edges of one vertex, and asks how many sad pairs there are then.",
      code: ["read_graph"],
      scene: () => ({ marks: stage.plain }),
    },
    ...blocks.steps,
    ...tellTree(stage, tree, blocks.all),
    ...merging.steps,
    ...tellLeaving(stage, tree, merging.meeting),
    ...stage.testCase.operations.map((_, query) =>
      tellAnswer(stage, tree, query, merging.meeting.get(0) ?? 0),
    ),
  ];
}
