// The graph without one vertex's edges: the pieces, read off the block-cut tree, and their pairs by colour.
import { html } from "lit";
import { endsOf } from "../../common/graph.js";
import { list, plural } from "../../common/words.js";
import { figureLine, groupsView, heading, sumsView } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { swatch } from "../tiles.js";
import { byColour } from "./colours.js";
import type { CutTree } from "./tree.js";

const MOST_TERMS = 5;

const pairsOf = (count: number): number => (count * (count - 1)) / 2;
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The vertex itself, each subtree below it, the rest of its component, and the other components. */
function piecesWithout(tree: CutTree, vertex: number): number[][] {
  const node = tree.nodeOf[vertex] as number;
  const gone = tree.subtree(node);
  const below = tree.children(node).map((child) => tree.subtree(child));
  const rest = tree.children(0).map((top) => tree.subtree(top).filter((other) => !gone.includes(other)));
  return [[node], ...below, ...rest]
    .map((nodes) => tree.vertices(nodes).sort((a, b) => a - b))
    .filter(({ length }) => length);
}

export function tellPieces(stage: Stage, tree: CutTree, vertex: number): Step {
  const pieces = piecesWithout(tree, vertex);
  const colours = byColour(stage)
    .filter(({ vertices }) => vertices.length > 1)
    .map(({ label, fill, vertices }) => {
      const counts = pieces.map((piece) => piece.filter((other) => vertices.includes(other)).length);
      const [all, together] = [pairsOf(vertices.length), sum(counts.map(pairsOf))];
      return { label, fill, counts, all, together, sad: all - together };
    });
  const terms = colours.filter(({ sad }) => sad);
  const total = sum(terms.map(({ sad }) => sad));
  const scene = (): Scene => {
    const tags = pieces.map((piece, i): Tag => [piece[0] as number, `P${i + 1}`]);
    const marks = stage.light({ vertices: pieces.flat(), named: [vertex], tags });
    for (const [edge, mark] of marks.edges.entries())
      if (endsOf(stage.testCase, edge).includes(vertex)) mark.tone = "cut";
    const groups = pieces.map((piece, i) => ({
      name: `P${i + 1}`,
      members: piece.map((other) => stage.mark(other)),
    }));
    return {
      marks,
      legend: `${stage.legend} Dashed: gone.`,
      below: html`${heading("Pieces", "Two vertices of one colour in different pieces are a sad pair.")}
        ${groupsView("Pieces", groups)}`,
      beside: html`<div>${figureLine(total, total === 1 ? "sad pair" : "sad pairs")}
        ${sumsView("Each piece’s colours", {
          columns: ["Colour", ...colours.map(({ label, fill }) => swatch(label, fill))],
          rows: groups.map(({ name }, i) => [name, ...colours.map(({ counts }) => counts[i])]),
          foot: [
            ["All pairs", ...colours.map(({ all }) => all)],
            ["In one piece", ...colours.map(({ together }) => together)],
            ["Sad", ...colours.map(({ sad }) => sad)],
          ],
        })}</div>`,
    };
  };
  const spelt = list(terms.map(({ label, sad }) => `${sad} of colour ${label}`));
  const parted = `${plural(total, "pair")}${total && terms.length <= MOST_TERMS ? `: ${spelt}` : ""}`;
  const caption = `Without the edges of vertex ${stage.name(vertex)}, the graph is in ${plural(pieces.length, "piece")}, counting ${stage.name(vertex)} alone as one, which parts ${parted}.`;
  return { caption, scene };
}
