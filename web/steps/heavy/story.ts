// Heavy-light decomposition: how the heavy paths are made, and then each operation on them.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../model/words.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { Board } from "./board.js";
import type { Chart } from "./chart.js";
import { cycleOf, tellPath } from "./path.js";
import { type Figures, reading, signed } from "./summary.js";

function heavyPathChart(board: Board, path: number[], values: Figures): Chart {
  return {
    title: "One heavy path and its summary",
    groups: [board.group("from the top down", path)],
    figures: board.kind.figures,
    summaries: [{ first: 0, last: 0, values }],
  };
}

function tellSetup(board: Board): void {
  const { stage, kind, ring, paths, onEdges } = board;
  const root = stage.preorder[0] as EventOf<"vertex">;
  const runs = kind.figures.length > 1;
  const meaning = runs ? `, the largest sum of consecutive ${onEdges ? "weights" : "values"},` : "";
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
  const { figures } = stage.all("built")[paths.indexOf(longest)] as EventOf<"built">;
  const sight = { lit: longest, chart: heavyPathChart(board, longest, figures) };
  board.say(
    `Each heavy path gets a segment tree, which keeps a summary of the whole, its halves, their halves and so on, so that any stretch is a few summaries; this whole path has ${reading(kind, figures)}.`,
    sight,
  );
  if (runs)
    board.say(
      `The best prefix (${figures[1]}) must start at the first number, the best suffix (${figures[2]}) must end at the last, and the best run (${figures[3]}) may lie anywhere; the first two will find the runs that cross from one stretch into the next.`,
      sight,
    );
}

function tellLeaf(board: Board, { kind, x }: Operation, { vertex, number, figures }: EventOf<"leaf">): void {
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
  board.say(
    `The ${signed(number)} is written in, and only the summaries that include it, one on each level of the segment tree, are worked out again, so the whole heavy path now has ${reading(board.kind, figures)}.`,
    { lit: [vertex], chart: heavyPathChart(board, path, figures) },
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
    if (own[0]?.kind === "leaf") tellLeaf(board, operation, own[0]);
    else tellPath(board, operation, own, operation.kind === "ask" ? answers.shift() : undefined);
  }
  return board.steps;
}
