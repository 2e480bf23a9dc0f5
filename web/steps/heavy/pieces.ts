// The pieces of one path: how a query joins their summaries, and how an update changes them.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import type { Board } from "./board.js";
import type { Chart, Summary } from "./chart.js";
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
export function sightOf(board: Board, pieces: Piece[], first: number, last: number, more?: Partial<Chart>) {
  const groups = pieces.map(({ name, holders, upward }, i) => ({
    ...board.group(`${name}${holders.length > 1 ? (upward ? " ↑" : " ↓") : ""}`, holders, upward),
    focus: first <= i && i <= last,
  }));
  const chart = { title: "The path, piece by piece", groups, figures: board.kind.figures, ...more };
  return { lit: pieces.slice(first, last + 1).flatMap(({ holders }) => holders), chart };
}

const alongPath = ({ upward }: Piece, values: Figures): Figures => (upward ? reversed(values) : values);

export function tellJoins(board: Board, pieces: Piece[]): void {
  const { kind } = board;
  for (const [i, piece] of pieces.entries()) {
    const { name, words, figures, after } = piece;
    const before = pieces[i - 1]?.after;
    const soFar: Summary[] = before ? [{ first: 0, last: i - 1, values: before }] : [];
    const beside = (values: Figures, backwards = false) =>
      sightOf(board, pieces, i, i, { summaries: [...soFar, { first: i, last: i, values, backwards }] });
    const turns = piece.upward && piece.holders.length > 1 && kind.figures.length > 1;
    const facing = alongPath(piece, figures);
    board.say(
      `Piece ${name}, ${words}, is one stretch of an array, so a segment tree gives its summary without walking it: ${reading(kind, figures)}${turns ? ", read from the top down" : ""}.`,
      beside(figures, turns),
    );
    if (turns)
      board.say(
        `The path goes up through ${name}, against the order of its array, so prefix and suffix change places: the best prefix is now ${facing[1]} and the best suffix ${facing[2]}.`,
        beside(facing),
      );
    if (!before) continue;
    const [why, ...working] = kind.join(before, facing, after);
    board.say(
      `${name} is joined to ${i > 1 ? "the pieces before it" : "A"}: ${why}.`,
      sightOf(board, pieces, 0, i, { summaries: [{ first: 0, last: i, values: after }], working }),
    );
  }
}

export function tellUpdates(board: Board, pieces: Piece[], operation: Operation): void {
  const { kind } = board;
  const flip = operation.kind === "flip";
  const figures = flip ? [...kind.figures, ...kind.spare] : kind.figures;
  for (const [i, piece] of pieces.entries()) {
    const { name, words, holders } = piece;
    const [before, after] = [alongPath(piece, piece.figures), alongPath(piece, piece.after)];
    const sight = (values: Figures) =>
      sightOf(board, pieces, i, i, { figures, summaries: [{ first: i, last: i, values }] });
    const [best, worst] = [kind.figures.length - 1, figures.length - 1];
    const [bestName, worstName] = [figures[best]?.name, figures[worst]?.name];
    if (flip)
      board.say(
        `Piece ${name}, ${words}, has ${bestName} ${signed(before[best])}, and its summary also keeps the ${worstName}, ${signed(before[worst])}, because a flip will turn each into the other.`,
        sight(before),
      );
    board.change(holders, (old) => (flip ? -old : operation.x));
    board.say(
      flip
        ? `Flipping ${name} swaps the two and changes their signs, so the ${bestName} is ${signed(after[best])} and the ${worstName} ${signed(after[worst])}; the segment tree does this to a few summaries, and notes that the flip is owed to those below them.`
        : `Piece ${name}, ${words}, becomes ${holders.length} × ${signed(operation.x)}, which gives ${reading(kind, after)} with no walking; the segment tree sets a few summaries, and notes that the change is owed to those below them.`,
      sight(after),
    );
  }
}
