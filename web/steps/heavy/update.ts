// How a flip or an assignment changes the segments of a path: their summaries, and then their cells.
import type { Operation } from "../../../wasm/package/case.js";
import { plural } from "../../common/words.js";
import type { Board } from "./board.js";
import { coverOf, visitChart } from "./cells.js";
import { alongPath, longestOf, type Segment, sightOfEach } from "./segments.js";
import { reading, signed } from "./summary.js";

function tellFlip(board: Board, segments: Segment[]): void {
  const { kind } = board;
  const figures = [...kind.figures, ...kind.spare];
  const [high, low] = [kind.figures.length - 1, figures.length - 1];
  const [highName, lowName] = [figures[high]?.name, figures[low]?.name];
  const highAfter = ({ after }: Segment) => after[high] as bigint;
  const { name, figures: before, after } = segments.reduce((a, b) => (highAfter(b) > highAfter(a) ? b : a));
  // Only the two rows that the captions speak of, so that both are in view.
  const sight = (when: "figures" | "after") => {
    const summaryOf = (segment: Segment) => ({ values: alongPath(segment, segment[when]) });
    const { lit, chart } = sightOfEach(board, segments, summaryOf, figures);
    return { lit, chart: { ...chart, rows: chart.rows.filter((_, row) => row === high || row === low) } };
  };
  if (board.firstTime("flip"))
    board.say(
      `Negating turns the smallest into the largest, so a summary keeps a minimum for each maximum. Before the flip, segment ${name} has ${highName} ${signed(before[high])} and ${lowName} ${signed(before[low])}.`,
      {
        ...sight("figures"),
        code: ["join: both.min.prefix", "join: both.min.suffix", "join: both.min.subarray"],
      },
    );
  board.change(
    segments.flatMap(({ holders }) => holders),
    (number) => -number,
  );
  board.say(
    `The flip exchanges each maximum with its minimum, and negates both. In ${name} the ${lowName} was ${signed(before[low])}, so the ${highName} is now ${signed(after[high])}; the ${lowName} is now ${signed(after[low])}.`,
    { ...sight("after"), code: ["flipped", "negated", "flip_path"] },
  );
}

function tellAssignment(board: Board, segments: Segment[], x: bigint): void {
  const { name, holders, after } = longestOf(segments);
  board.change(
    segments.flatMap((segment) => segment.holders),
    () => x,
  );
  board.say(
    `The summary of equal values needs no walk. Segment ${name} becomes ${plural(holders.length, "copy", "copies")} of ${signed(x)}, which gives ${reading(board.kind, after)}.`,
    sightOfEach(board, segments, (segment) => ({ values: alongPath(segment, segment.after) })),
  );
}

/** The first long segment shows its cells, and so does any that holds a whole cell of two or more. */
function tellCells(board: Board, { name, heavyPath, range, holders }: Segment, deed: "flip" | "set"): void {
  const { cells, inner } = coverOf(heavyPath, range);
  // Where there are other updates than flips, those move the marks, so only the new ones are shown.
  const pending = (board.ring && board.pending.get(heavyPath)) || new Set<number>();
  const cancelled = inner.filter((cell) => pending.has(cell));
  for (const cell of inner) if (!pending.delete(cell)) pending.add(cell);
  if (board.ring) board.pending.set(heavyPath, pending);
  if (!(holders.length > 1 && board.firstTime("update")) && !inner.length) return;
  const marks = !inner.length
    ? "A cell of 1 has no smaller cells within, so nothing is left pending."
    : cancelled.length
      ? "Where a flip was already pending, the two cancel, and the mark ● is taken away."
      : `The smaller cells within are not visited: a mark ● says that their ${deed === "flip" ? "flip" : "change"} is pending.`;
  board.say(
    `Segment ${name} is made of ${plural(cells.length, "cell")}, which ${cells.length > 1 ? "are" : "is"} ${deed === "flip" ? "flipped" : "set"}. ${marks} Any cell that is only partly inside is joined again from its halves.`,
    {
      lit: holders,
      chart: visitChart(board, heavyPath, name, range, deed, pending),
      code: ["flip_range: if (inside(", "flip_range: join_children", "join_children"],
    },
  );
}

export function tellUpdate(board: Board, segments: Segment[], { kind, x }: Operation): void {
  if (kind === "flip") tellFlip(board, segments);
  else tellAssignment(board, segments, x);
  for (const segment of segments) tellCells(board, segment, kind === "flip" ? "flip" : "set");
}
