// The graph without one vertex's edges: its components, read off the block-cut tree, and their pairs by colour.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { endsOf } from "../../common/graph.js";
import { plural } from "../../common/words.js";
import { figureLine, groupsView, heading, sumsView } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { swatch } from "../tiles.js";
import { byColour } from "./colours.js";
import type { CutTree } from "./tree.js";

const pairsOf = (count: number): number => (count * (count - 1)) / 2;
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The vertex itself, each subtree below it, the rest of its component, and the other components. */
function componentsWithout(tree: CutTree, vertex: number): number[][] {
  const node = tree.nodeOf[vertex] as number;
  const gone = tree.subtree(node);
  const below = tree.children(node).map((child) => tree.subtree(child));
  const rest = tree.children(0).map((top) => tree.subtree(top).filter((other) => !gone.includes(other)));
  return [[node], ...below, ...rest]
    .map((nodes) => tree.vertices(nodes).sort((a, b) => a - b))
    .filter(({ length }) => length);
}

/** `apart` is the pairs that had no path to begin with. */
export function tellAnswer(stage: Stage, tree: CutTree, query: number, apart: number): Step {
  const vertex = stage.testCase.operations[query]?.u as number;
  const { leaving, through } = stage
    .all("passing")
    .find(({ node }) => node === tree.nodeOf[vertex]) as EventOf<"passing">;
  const components = componentsWithout(tree, vertex);
  const colours = byColour(stage)
    .filter(({ vertices }) => vertices.length > 1)
    .map(({ label, fill, vertices }) => {
      const counts = components.map(
        (component) => component.filter((other) => vertices.includes(other)).length,
      );
      const [all, together] = [pairsOf(vertices.length), sum(counts.map(pairsOf))];
      return { label, fill, counts, all, together, sad: all - together };
    });
  const total = sum(colours.map(({ sad }) => sad));
  const scene = (): Scene => {
    const tags = components.map((component, i): Tag => [component[0] as number, `C${i + 1}`]);
    const marks = stage.light({ vertices: components.flat(), named: [vertex], tags });
    for (const [edge, mark] of marks.edges.entries())
      if (endsOf(stage.testCase, edge).includes(vertex)) mark.tone = "cut";
    const groups = components.map((component, i) => ({
      name: `C${i + 1}`,
      members: component.map((other) => stage.mark(other)),
    }));
    return {
      marks,
      legend: `${stage.legend} Dashed: removed.`,
      below: html`${heading("Components", "The sets of vertices that paths still join.")}
        ${groupsView("Components", groups)}`,
      beside: html`<div>${figureLine(total, total === 1 ? "sad pair" : "sad pairs")}
        ${sumsView("Each component’s colours", {
          columns: ["Colour", ...colours.map(({ label, fill }) => swatch(label, fill))],
          rows: groups.map(({ name }, i) => [name, ...colours.map(({ counts }) => counts[i])]),
          foot: [
            ["All pairs", ...colours.map(({ all }) => all)],
            ["Connected", ...colours.map(({ together }) => together)],
            ["Sad", ...colours.map(({ sad }) => sad)],
          ],
        })}</div>`,
    };
  };
  const name = stage.name(vertex);
  const already = apart ? `, and ${apart} that met at the extra root never had a path` : "";
  const caption = `In the tree, ${plural(through - leaving, "pair meets", "pairs meet")} at vertex ${name}${apart ? "," : " and"} ${plural(leaving, "leaves", "leave")} its subtree${already}. So the answer to query ${query + 1} is ${through + apart}. To check: without the edges of ${name}, the graph has ${plural(components.length, "component")} and ${plural(total, "sad pair")}.`;
  return { caption, query, code: ["main: printf"], scene };
}
