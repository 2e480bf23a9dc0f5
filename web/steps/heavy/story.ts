// Heavy-light decomposition: how the heavy paths are made, and then each operation on them.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { Board } from "./board.js";
import { type Chart, type Row, summaryRows } from "./chart.js";
import { cycleOf, tellPath } from "./path.js";
import { reading, signed } from "./summary.js";

/** The blocks of a heavy path's segment tree that were worked out just before an event. */
function segmentTreeChart(board: Board, path: number[], event: TraceEvent): Chart {
  const { events } = board.stage.trace;
  const rows: Row[] = [];
  for (let at = events.indexOf(event) - 1; events[at]?.kind === "cell"; at--) {
    const { cell, leaves, answer } = events[at] as EventOf<"cell">;
    const width = leaves >> Math.floor(Math.log2(cell));
    const begin = cell * width - leaves;
    const level = Math.log2(width) - 1;
    rows[level] ??= { name: `block of ${width}`, ranges: [] };
    if (begin < path.length)
      rows[level].ranges.push({ begin, end: Math.min(begin + width, path.length), value: answer });
  }
  const title = `Segment tree: ${board.kind.asks} in each block`;
  return { title, groups: [board.group("heavy path", path)], rows };
}

function tellSetup(board: Board): void {
  const { stage, kind, ring, paths, onEdges } = board;
  const root = stage.preorder[0] as EventOf<"vertex">;
  const asksSubarray = kind.figures.length > 1;
  const meaning = asksSubarray ? `, the largest sum of consecutive ${onEdges ? "weights" : "values"},` : "";
  board.say(
    `Each query asks for ${kind.asks}${meaning} on a path; walking a path is slow, so heavy-light decomposition prepares long stretches that can each be read or updated at once.`,
  );
  board.tags = [[root.vertex, "root"]];
  if (ring) {
    const cycle = cycleOf(board);
    board.tags = [];
    board.say(
      `The graph is a ring of ${cycle.length} edges, with any other vertices hanging off it in trees; ${cycle.length} is odd, so one way round is always shorter than the other.`,
      { lit: cycle },
    );
    board.shown = "tree";
    board.tags = [[root.vertex, "root"]];
    board.say(
      `Setting aside one edge of the ring, the dashed closing edge ${board.label(root.vertex)}, leaves an ordinary tree, in which “up” means towards the root, ${stage.name(root.vertex)}.`,
    );
  }
  board.shown = "heavy edges";
  board.say(
    "A depth-first search from the root counts the vertices in each subtree, and the edge from each vertex to its largest child is called heavy and drawn thick.",
    { sizes: true },
  );
  board.shown = "paths";
  board.say(
    `Heavy edges link the vertices into ${plural(paths.length, "heavy path")}; going up a thin edge at least doubles the subtree, so with ${plural(root.size, "vertex", "vertices")} no climb meets more than ${plural(Math.floor(Math.log2(root.size)), "thin edge")}.`,
    { sizes: true },
  );
  if (onEdges)
    board.say(
      `Each weight is kept at the lower end of its edge, and the root, with no edge above it, keeps ${ring ? "the closing edge’s" : "a 0 that no query reads"}, so each heavy path is just an array of numbers.`,
    );
  const longest = paths.reduce((a, b) => (b.length > a.length ? b : a));
  const built = stage.all("built")[paths.indexOf(longest)] as EventOf<"built">;
  const { figures } = built;
  const lit = longest.filter((holder) => !onEdges || board.above(holder) >= 0);
  board.say(
    "Each heavy path gets a segment tree, which keeps a summary of every block of 2, 4, 8… numbers, each joined from its two halves, so any stretch can be put together from a few blocks.",
    { lit, chart: segmentTreeChart(board, longest, built) },
  );
  if (!asksSubarray) return;
  const groups = [board.group("heavy path", longest)];
  const rows = summaryRows(groups, kind.figures, [{ first: 0, last: 0, values: figures }]);
  board.say(
    `A subarray may cross from one block into the next, so beside its maximum subarray (here ${figures[3]}) a summary keeps its sum (${signed(figures[0])}), its best prefix (${figures[1]}), a subarray that starts at its first number, and its best suffix (${figures[2]}), one that ends at its last.`,
    { lit, chart: { title: "A summary", groups, rows } },
  );
}

function tellLeaf(board: Board, { kind, x }: Operation, leaf: EventOf<"leaf">): void {
  const { vertex, number, figures } = leaf;
  const path = board.pathOf(vertex);
  const [old, name] = [signed(board.number(vertex)), board.label(vertex)];
  const what = board.onEdges ? `the weight of edge ${name}` : `the value of vertex ${name}`;
  const deed = kind === "add-value" ? `adds ${signed(x)} to ${what}, taking it` : `changes ${what}`;
  board.tags = [];
  board.say(
    `Operation ${(board.query as number) + 1} ${deed} from ${old} to ${signed(number)}; that number is in just one heavy path, so only one segment tree needs mending.`,
    { lit: [vertex] },
  );
  board.change([vertex], () => number);
  const chart = segmentTreeChart(board, path, leaf);
  const mended = chart.rows.length
    ? `of all the blocks only the ${plural(chart.rows.length, "that includes it is", "that include it, one of each size, are")} joined afresh`
    : "it is alone in its array";
  board.say(
    `The ${signed(number)} is written in, and ${mended}, so the heavy path now has ${reading(board.kind, figures)}.`,
    { lit: [vertex], chart },
  );
}

export function tellHeavyPaths(stage: Stage): Step[] {
  const board = new Board(stage);
  tellSetup(board);
  const { events } = stage.trace;
  const answers = [...stage.trace.answers];
  const starts = stage.all("query").map((event) => events.indexOf(event));
  for (const [query, operation] of stage.testCase.operations.entries()) {
    const own = events.slice((starts[query] as number) + 1, starts[query + 1]);
    board.query = query;
    const leaf = own.find((event) => event.kind === "leaf");
    if (leaf) tellLeaf(board, operation, leaf);
    else tellPath(board, operation, own, operation.kind === "ask" ? answers.shift() : undefined);
  }
  return board.steps;
}
