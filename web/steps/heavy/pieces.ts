// The pieces of one path: how a query joins their summaries, and how an update changes them.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import type { Board } from "./board.js";
import { type Summary, summaryRows } from "./chart.js";
import { type Figures, reading, reversed, signed } from "./summary.js";

export interface Piece extends EventOf<"piece"> {
  name: string;
  /** "from 7 up to 2". */
  words: string;
  /** In the order of the path. */
  holders: number[];
  /** The figures of the event that follows: the path so far, or this piece once updated. */
  after: Figures;
}

/** The path as it stands now, with the pieces `first` to `last` lit. */
export function sightOf(
  board: Board,
  pieces: Piece[],
  [first, last]: [number, number],
  summaries: Summary[],
  figures = board.kind.figures,
) {
  const groups = pieces.map(({ name, holders, upward }, i) => ({
    ...board.group(`${name}${holders.length > 1 ? (upward ? " ↑" : " ↓") : ""}`, holders, upward),
    focus: first <= i && i <= last,
  }));
  return {
    lit: pieces.slice(first, last + 1).flatMap(({ holders }) => holders),
    chart: { title: "The path in pieces", groups, rows: summaryRows(groups, figures, summaries) },
  };
}

const alongPath = ({ upward }: Piece, values: Figures): Figures => (upward ? reversed(values) : values);

export function tellJoins(board: Board, pieces: Piece[]): void {
  const { kind } = board;
  for (const [i, piece] of pieces.entries()) {
    const { name, words, holders, figures, after } = piece;
    const before = pieces[i - 1]?.after;
    const soFar: Summary[] = before ? [{ first: 0, last: i - 1, values: before }] : [];
    const sight = (values: Figures, backwards = false) =>
      sightOf(board, pieces, [i, i], [...soFar, { first: i, last: i, values, backwards }]);
    const turns = piece.upward && holders.length > 1 && kind.figures.length > 1;
    const facing = alongPath(piece, figures);
    const source =
      holders.length > 1
        ? `${holders.length} neighbours in one array, so a segment tree gives their summary without a walk`
        : "a single number, which is easy to summarise";
    board.say(
      `Piece ${name}, ${words}, is ${source}: ${reading(kind, figures)}${turns ? ", read from the top down" : ""}.`,
      sight(figures, turns),
    );
    const swapped =
      facing[1] === facing[2]
        ? `, though here both are ${facing[1]}`
        : `: the best prefix is now ${facing[1]} and the best suffix ${facing[2]}`;
    if (turns)
      board.say(
        `The path goes up through ${name}, against the order of its array, so prefix and suffix change places${swapped}.`,
        sight(facing),
      );
    if (!before) continue;
    const [why, ...sums] = kind.join(before, facing, after);
    board.say(`${name} is joined to ${i > 1 ? "the pieces before it" : "A"}: ${why}.`, {
      ...sightOf(board, pieces, [0, i], [{ first: 0, last: i, values: after }]),
      working: kind.figures.map((figure, row) => [figure.name, sums[row] as string, after[row] as bigint]),
    });
  }
}

export function tellUpdates(board: Board, pieces: Piece[], { kind: deed, x }: Operation): void {
  const { kind } = board;
  const flip = deed === "flip";
  const figures = flip ? [...kind.figures, ...kind.spare] : kind.figures;
  const [best, worst] = [kind.figures.length - 1, figures.length - 1];
  const [bestName, worstName] = [figures[best]?.name, figures[worst]?.name];
  for (const [i, piece] of pieces.entries()) {
    const { name, words, holders } = piece;
    const [before, after] = [alongPath(piece, piece.figures), alongPath(piece, piece.after)];
    const say = (caption: string, values: Figures): void =>
      board.say(caption, sightOf(board, pieces, [i, i], [{ first: i, last: i, values }], figures));
    const lone = holders.length === 1;
    const old = board.number(holders[0] as number);
    if (flip && !lone)
      say(
        `Piece ${name}, ${words}, has ${bestName} ${signed(before[best])}, and its summary also keeps the ${worstName}, ${signed(before[worst])}, because a flip will turn each into the other.`,
        before,
      );
    board.change(holders, (number) => (flip ? -number : x));
    const swap = `the ${bestName} is now ${signed(after[best])} and the ${worstName} ${signed(after[worst])}`;
    const lazily =
      "a block of the segment tree that lies wholly inside just notes the change, to pass it down when needed";
    if (lone)
      say(
        `Piece ${name}, ${words}, is a single number, which goes from ${signed(old)} to ${signed(after[0])}, so ${flip ? swap : `it has ${reading(kind, after)}`}.`,
        after,
      );
    else if (flip)
      say(
        `Flipping ${name} swaps ${best ? "best and worst" : "largest and smallest"} and changes every sign, so ${swap}; ${lazily}.`,
        after,
      );
    else
      say(
        `Piece ${name}, ${words}, becomes ${holders.length} copies of ${signed(x)}, which gives ${reading(kind, after)} without a walk; ${lazily}.`,
        after,
      );
  }
}
