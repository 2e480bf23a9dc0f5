// Sad pairs: find the blocks, count the pairs that meet at each node of their tree, then those that pass it.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { heading } from "../panels.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { Blocks } from "./blocks.js";
import { capital, Merging, nodeTiles } from "./merging.js";
import { tellPieces } from "./pieces.js";
import { CutTree } from "./tree.js";

type Passing = EventOf<"passing">;

function tellTree(tree: CutTree): Step[] {
  const scene = () => tree.scene({ nodes: [] }, "Squares are blocks.");
  const root = tree.top ? "" : "; an extra root joins the components";
  return [
    `In the block-cut tree, each block of three or more becomes a square joined to its vertices, and a bridge stays an edge${root}.`,
    "Removing a vertex parts exactly the pairs whose path in this tree has it, so the task is to count the same-colour paths through each node.",
  ].map((caption) => ({ caption, scene }));
}

/** The tree once these nodes have been passed, with one of them in hand. */
function passingScene(tree: CutTree, passed: readonly Passing[], node: number): Scene {
  const onEdges = new Map(passed.map(({ node, leaving }) => [node, leaving]));
  const through = new Map(passed.map(({ node, through }) => [node, through]));
  return {
    ...tree.scene({ nodes: tree.subtree(node), named: [node], onEdges }, "On each edge: the paths up it."),
    below: html`
      ${heading("Pairs through each node", "Those that meet at it, and those that go on above it.")}
      ${nodeTiles(tree, "Pairs through", through, node)}`,
  };
}

function passingCaption(tree: CutTree, { node, partners, leaving, through }: Passing): string {
  const { note, square } = tree.mark(node);
  const name = tree.name(node);
  const meeting = through - leaving;
  const rising = leaving + 2 * meeting - partners;
  if (!tree.children(node).length)
    return `${capital(name)} is a leaf with ${plural(partners, "partner")} of colour ${note} in its component, so ${plural(leaving, "path starts there and goes", "paths start there and go")} up.`;
  const starting = square || !partners ? "" : ` and ${plural(partners, "starts", "start")} there`;
  const joining = meeting
    ? `${2 * meeting} of them join up as the ${plural(meeting, "pair that meets", "pairs that meet")} there`
    : "no pair meets there";
  return `${plural(rising, "path comes", "paths come")} up to ${name}${starting}; ${joining}, so ${plural(leaving, "goes", "go")} on up, and the pairs through it number ${meeting} + ${leaving} = ${through}.`;
}

export function tellCuts(stage: Stage): Step[] {
  const blocks = new Blocks(stage);
  const tree = new CutTree(stage, blocks.all);
  const merging = new Merging(stage, tree);
  const passings = stage.all("passing");
  const apart = merging.meeting.get(0) ?? 0;

  const tellAnswer = (vertex: number, query: number): Step => {
    const { node, through } = passings.find(({ node }) => node === tree.nodeOf[vertex]) as Passing;
    const already = apart ? `, and ${apart} that met at the extra root had no path before` : "";
    return {
      caption: `The algorithm needs no pieces, since the tree already has ${plural(through, "pair")} through ${tree.name(node)}${already}, so the answer to query ${query + 1} is ${through + apart}.`,
      scene: () => passingScene(tree, passings, node),
    };
  };
  return [
    {
      caption:
        "A sad pair is two vertices of one colour with no path between them, and each query asks how many there are once one vertex loses its edges; one pass will answer them all.",
      scene: () => ({ marks: stage.plain }),
    },
    ...blocks.steps,
    ...tellTree(tree),
    ...merging.steps,
    {
      caption:
        "Next, every vertex sends a path up towards each partner of its colour; two such paths join where their pair meets, so one pass up the tree counts the pairs through every node.",
      scene: () => passingScene(tree, [], tree.top),
    },
    ...passings.map((passing, i) => ({
      caption: passingCaption(tree, passing),
      scene: () => passingScene(tree, passings.slice(0, i + 1), passing.node),
    })),
    ...stage.testCase.operations.flatMap(({ u }, query) =>
      [tellPieces(stage, tree, u), tellAnswer(u, query)].map((step) => ({ ...step, query })),
    ),
  ];
}
