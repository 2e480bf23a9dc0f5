// How the ends of a path climb from heavy path to heavy path, which cuts the path into segments.
import { list } from "../../common/words.js";
import type { Board } from "./board.js";
import { bothEndsWords, depthOf } from "./decomposition.js";
import type { Segment } from "./segments.js";

/** A part of a path that stays in the tree. It has at least one segment. */
export interface TreePath {
  u: number;
  v: number;
  segments: Segment[];
}

const CLIMB_CODE = {
  u: "add_tree_path: if (depth[top[u]] >= depth[top[v]])",
  v: "add_tree_path: } else {",
};

/** The segments that end at a top, the deepest first, and any that is left on the LCA's heavy path. */
function climbsOf({ stage, onEdges }: Board, { segments }: TreePath) {
  const byDepth = segments.toSorted((a, b) => depthOf(stage, b.top) - depthOf(stage, a.top));
  const highest = (byDepth.at(-1) as Segment).top;
  const lca = onEdges ? stage.place(highest).parent : highest;
  const last = segments.find(({ top }) => stage.place(top).top === stage.place(lca).top);
  return { lca, last, climbs: byDepth.filter((segment) => segment !== last) };
}

const endOf = ({ upward }: Segment) => (upward ? "u" : "v");

export const hasClimbs = (board: Board, path: TreePath): boolean => climbsOf(board, path).climbs.length > 0;

/** "from 9 to 4 and from 7 to 2". */
export function climbsInBrief(board: Board, paths: readonly TreePath[]): string {
  const { stage } = board;
  const climbs = paths.flatMap((path) => climbsOf(board, path).climbs);
  return list(
    climbs.map(({ top, bottom }) => `from ${stage.name(bottom)} to ${stage.name(stage.place(top).parent)}`),
  );
}

/** A step for each climb, and one for where the ends meet. The first starts with `opening`. */
export function tellClimbs(board: Board, path: TreePath, opening: string): void {
  const { stage, onEdges } = board;
  const { lca, last, climbs } = climbsOf(board, path);
  const at = { u: path.u, v: path.v };
  const numbers = onEdges ? "edges" : "vertices";
  const ends = () =>
    `${at.u === path.u && at.v === path.v ? opening : "Now "}${bothEndsWords(stage, at.u, at.v)}`;
  for (const segment of climbs) {
    const end = endOf(segment);
    const otherTop = stage.place(at[end === "u" ? "v" : "u"]).top;
    const reason =
      depthOf(stage, otherTop) === depthOf(stage, segment.top)
        ? "They are equally far from the root, so either end may climb:"
        : `Top ${stage.name(segment.top)} is further from the root, so`;
    const before = `${ends()} are on different heavy paths, with the tops ${stage.name(stage.place(at.u).top)} and ${stage.name(stage.place(at.v).top)}.`;
    at[end] = stage.place(segment.top).parent;
    board.tagEnds(at.u, at.v);
    board.say(
      `${before} ${reason} ${end} climbs to its top’s parent, ${stage.name(at[end])}. The lit ${numbers} that it passed are segment ${segment.name}.`,
      { lit: segment.holders, code: [CLIMB_CODE[end]] },
    );
  }
  const leftOut = onEdges ? `, without the weight that ${stage.name(lca)} itself holds` : ", ends included";
  const found = `${stage.name(lca)}, is their lowest common ancestor (LCA)`;
  board.tagEnds(at.u, at.v);
  board.say(
    at.u === at.v
      ? `Now the ends have met, and that vertex, ${found}. ${last ? `It is segment ${last.name} by itself.` : "No edge is left between them."}`
      : `${ends()} are on one heavy path, so the one nearer the root, ${found}. The ${numbers} between them are segment ${last?.name}${leftOut}.`,
    {
      lit: last?.holders ?? [],
      code: ["add_tree_path: if (depth[u] > depth[v])", "add_tree_path: if (depth[u] < depth[v])"],
    },
  );
}
