// How a query reads the summaries of its segments, reverses some, and joins them.
import { list, plural } from "../../common/words.js";
import type { Board } from "./board.js";
import { coverOf, visitChart } from "./cells.js";
import { alongPath, longestOf, type Segment, sightOf, sightOfEach } from "./segments.js";
import { reading } from "./summary.js";

const namesOf = (segments: readonly Segment[]): string => list(segments.map(({ name }) => name));

/** The first long segment shows its cells, and so does any that is read through a pending flip. */
function tellCells(board: Board, { name, heavyPath, range, holders }: Segment, longest: boolean): void {
  const pending = board.pending.get(heavyPath) ?? new Set();
  const { cells, above } = coverOf(heavyPath, range);
  const passesFlip = above.some((cell) => pending.has(cell));
  if (!(longest && holders.length > 1 && board.firstTime("read")) && !passesFlip) return;
  const rest = passesFlip
    ? "A larger cell on the way has a pending flip ●, so what is read from within that cell is flipped before use."
    : "To read it, start at the cell for the whole array, and split each cell that is only partly inside; then join what its halves give.";
  board.say(
    `Segment ${name} is made of ${plural(cells.length, "cell")}, the largest that ${cells.length > 1 ? "lie" : "lies"} wholly inside it. ${rest}`,
    {
      lit: holders,
      chart: visitChart(board, heavyPath, name, range, "read", pending),
      code: [passesFlip ? "read_range: pending_flip" : "read_range"],
    },
  );
}

function tellSummaries(board: Board, segments: Segment[]): void {
  const { kind } = board;
  const ordered = kind.figures.length > 1;
  const turning = segments.filter(({ upward, holders }) => ordered && upward && holders.length > 1);
  const shown = longestOf(turning.length ? turning : segments);
  board.say(
    `${segments.length > 1 ? "Each segment’s summary is" : "The summary is"} read from its segment tree${turning.length ? ", where the numbers run from the top down" : ""}. ${shown.name} has ${reading(kind, shown.figures)}.`,
    {
      ...sightOfEach(board, segments, (segment) => ({
        values: segment.figures,
        backwards: turning.includes(segment),
      })),
      code: ["max_subarray_of_path: read_range"],
    },
  );
  if (!turning.length) return;
  const [, prefix, suffix] = alongPath(shown, shown.figures);
  const outcome =
    prefix === suffix
      ? `In ${shown.name} both happen to be ${prefix}`
      : `In ${shown.name} the maximum prefix is now ${prefix} and the maximum suffix ${suffix}`;
  board.say(
    `The path goes up through ${namesOf(turning)}, against the order of the array, so prefix and suffix change places. ${outcome}.`,
    {
      ...sightOfEach(board, segments, (segment) => ({ values: alongPath(segment, segment.figures) })),
      code: ["max_subarray_of_path: if (s.upward)", "reversed", "ends_swapped"],
    },
  );
}

/** Shows the join of segment `i` to all before it. Those from `untold` on were joined without a step. */
function tellJoin(board: Board, segments: Segment[], i: number, untold: number): void {
  const { kind } = board;
  const segment = segments[i] as Segment;
  const [left, right] = [(segments[i - 1] as Segment).after, alongPath(segment, segment.figures)];
  const [why, ...sums] = kind.join(left, right, segment.after);
  const sides = [
    { first: 0, last: i - 1, values: left },
    { first: i, last: i, values: right },
  ];
  const soFar = i > 1 ? `A${i > 2 ? " to " : " and "}${segments[i - 1]?.name}` : "A";
  const opening =
    untold < i
      ? `${soFar} are joined as before, and then ${segment.name}`
      : `${segment.name} is joined to ${soFar}`;
  board.say(`${opening}: ${why}.`, {
    ...sightOf(board, segments, [0, i], sides),
    working: kind.figures.map(({ name }, row) => [name, sums[row] as string, segment.after[row] as bigint]),
    code: ["join", "max_subarray_of_path: path = join"],
  });
}

export function tellQuery(board: Board, segments: Segment[]): void {
  for (const segment of segments) tellCells(board, segment, segment === longestOf(segments));
  tellSummaries(board, segments);
  const last = segments.length - 1;
  if (last === 0) return;
  const showsFirst = board.firstTime("join") && last > 1;
  if (showsFirst) tellJoin(board, segments, 1, 1);
  tellJoin(board, segments, last, showsFirst ? 2 : 1);
}
