// What heavy-light decomposition prepares: the tree, its heavy paths, and their segment trees.
import type { EventOf } from "../../../wasm/package/trace/events.js";
import type { Board } from "./board.js";
import { computedChart, coverOf, visitChart } from "./cells.js";
import { summaryRows } from "./chart.js";
import { HEAVY_EDGE_WORDS, heavyPathWords, wayUp } from "./decomposition.js";
import { signed } from "./summary.js";

function tellCycle(board: Board, far: number): void {
  const { stage } = board;
  const cycle = wayUp(stage, far);
  const root = cycle.at(-1) as number;
  board.say(
    `The graph has one cycle, which is lit, and any other vertices hang from it in trees. The cycle has ${cycle.length} edges. That is odd, so one way round is always shorter than the other.`,
    { lit: cycle },
  );
  board.shown = "tree";
  board.tags = [
    [root, "root"],
    [far, "far end"],
  ];
  board.say(
    `Without one edge of the cycle, the dashed closing edge, the graph is a tree. One end of that edge, ${stage.name(root)}, becomes the root, and ${stage.name(far)} is its far end. From now on, “up” means towards the root.`,
    { code: ["choose_closing_edge", "root_tree"] },
  );
}

function tellSummary(board: Board, path: number[], lit: number[], { figures }: EventOf<"built">): void {
  const { kind } = board;
  const groups = [board.group("heavy path", path)];
  const rows = summaryRows(groups, kind.figures, [{ first: 0, last: 0, values: figures }]);
  const [sum, prefix, suffix, subarray] = figures.map(signed);
  board.say(
    `A summary of a range of numbers holds their sum (${sum}) and three largest sums: of a prefix, which starts at the first number (${prefix}); of a suffix, which ends at the last (${suffix}); and of any subarray (${subarray}). Each may be empty.`,
    { lit, chart: { title: "A summary", groups, rows }, code: ["single", "join"] },
  );
}

/** The operations may never cover a whole cell, so one flip is imagined. */
function tellLazyFlips(board: Board, path: number[]): void {
  const range = { begin: 1, end: path.length };
  const { inner } = coverOf(path, range);
  if (!inner.length) return;
  board.say(
    "Flips are lazy. A flip of the lit edges would change only the largest cells inside them, and join the cells that contain those again. The smaller cells stay stale; a mark ● records that their flip is pending.",
    {
      lit: path.slice(1),
      chart: visitChart(board, path, "if these were flipped", range, "flip", new Set(inner)),
      code: ["flip_range"],
    },
  );
}

function tellSegmentTrees(board: Board): void {
  const { stage, kind, paths, onEdges } = board;
  const longest = paths.reduce((a, b) => (b.length > a.length ? b : a));
  const built = stage.all("built")[paths.indexOf(longest)] as EventOf<"built">;
  const lit = longest.filter((holder) => !onEdges || board.above(holder) >= 0);
  const asksSubarray = kind.figures.length > 1;
  if (asksSubarray) tellSummary(board, longest, lit, built);
  board.say(
    `Each heavy path’s array is padded to a power of two and gets a segment tree, whose cells each keep ${asksSubarray ? "the summary" : `a summary, here ${kind.asks},`} of 1, 2, 4… numbers, joined from their two halves. Any range is made of a few cells.`,
    {
      lit,
      chart: computedChart(board, longest, built),
      code: ["build_heavy_path: .summary = single", "build_heavy_path: join_children"],
    },
  );
  if (stage.testCase.operations.some((operation) => operation.kind === "flip")) tellLazyFlips(board, longest);
}

export function tellSetup(board: Board): void {
  const { stage, kind, ring, onEdges } = board;
  const numbers = onEdges ? "weights" : "values";
  const meaning =
    kind.figures.length > 1 ? `: the largest sum of consecutive ${numbers}, or 0 for taking none` : "";
  board.say(
    `Each query asks for ${kind.asks} on a path${meaning}. Walking the path is slow, so heavy-light decomposition prepares to read or update many ${numbers} at once.`,
  );
  if (ring) tellCycle(board, ring.far);
  board.tags = [[(stage.preorder[0] as EventOf<"vertex">).vertex, "root"]];
  board.shown = "heavy edges";
  board.say(HEAVY_EDGE_WORDS, { sizes: true, code: ["find_heavy_children"] });
  board.shown = "paths";
  board.say(heavyPathWords(stage), {
    sizes: true,
    code: ["build_heavy_path: top[v] = start", "build_heavy_path: length++"],
  });
  if (onEdges)
    board.say(
      `Each vertex holds the weight of the edge to its parent. The root has no parent, and holds ${ring ? "the closing edge’s weight" : "a 0 that no query reads"}. So each heavy path is an array of numbers, from its top down.`,
      { code: ["root_tree: weight_above[root]", "root_tree: weight_above[to]"] },
    );
  tellSegmentTrees(board);
}
