// An operation on a path: the way round the ring, the cut into pieces, and the answer.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { letters } from "../../drawing/marks.js";
import type { Board } from "./board.js";
import type { RangeValue, Row } from "./chart.js";
import { type Piece, sightOf, tellJoins, tellUpdates } from "./pieces.js";
import { signed } from "./summary.js";

/** The ring's vertices, from the root down to the closing edge's far end. */
export function cycleOf({ ring, stage }: Board): number[] {
  const cycle = [];
  for (let v = ring?.far ?? -1; v >= 0; v = stage.place(v).parent) cycle.unshift(v);
  return cycle;
}

function pieceWords(board: Board, { top, bottom, upward }: EventOf<"piece">): string {
  const high = board.onEdges ? board.above(top) : top;
  const [upper, lower] = [board.stage.name(high), board.stage.name(bottom)];
  if (high === bottom) return `vertex ${upper}`;
  if (board.onEdges && board.stage.place(top).parent < 0) return "the closing edge";
  return upward ? `from ${lower} up to ${upper}` : `from ${upper} down to ${lower}`;
}

function piecesIn(board: Board, events: readonly TraceEvent[]): Piece[] {
  const pieces: Piece[] = [];
  for (const [at, event] of events.entries()) {
    if (event.kind !== "piece") continue;
    const path = board.pathOf(event.top);
    const holders = path.slice(path.indexOf(event.top), path.indexOf(event.bottom) + 1);
    pieces.push({
      ...event,
      name: letters(pieces.length),
      words: pieceWords(board, event),
      holders: event.upward ? holders.reverse() : holders,
      after: (events[at + 1] as EventOf<"joined" | "updated">).figures,
    });
  }
  return pieces;
}

function tellWayRound(board: Board, { u, v }: Operation, around: EventOf<"around">, crosses: boolean) {
  const { stage } = board;
  const { uEntry, vEntry } = around;
  const cycle = cycleOf(board);
  const [low, high] = [Math.min(uEntry, vEntry), Math.max(uEntry, vEntry)];
  const meets = (end: number, entry: number): string =>
    `${stage.name(end)} ${end === cycle[entry] ? "is on the ring" : `meets the ring at ${stage.name(cycle[entry] as number)}`}`;
  if (low === high)
    board.say(
      `Both ends are in the tree that hangs from ${stage.name(cycle[low] as number)}, so the path uses no edge of the ring.`,
    );
  else
    board.say(
      `Vertex ${meets(u, uEntry)} and vertex ${meets(v, vEntry)}; the way between is ${plural(high - low, "edge")} in the tree but ${cycle.length - high + low} by the closing edge, so the path ${crosses ? "takes the closing edge" : "stays in the tree"}.`,
      { lit: cycle.filter((_, depth) => (low < depth && depth <= high) !== crosses) },
    );
}

/** Lights only the numbers that the answer comes from. */
function tellAnswer(board: Board, pieces: Piece[], answer: bigint): void {
  const last = pieces.length - 1;
  const values = (pieces[last] as Piece).after;
  const { lit, chart } = sightOf(board, pieces, [0, last], [{ first: 0, last, values }]);
  const row = chart.rows.at(-1) as Row;
  const { begin, end } = row.ranges[0] as RangeValue;
  row.chosen = true;
  const size = board.onEdges ? plural(lit.length, "edge") : plural(lit.length, "vertex", "vertices");
  board.say(
    `The summary covers the whole path, ${size} in ${plural(pieces.length, "piece")}, and ${board.kind.asks} ${begin < end ? "comes from what is lit" : "is the empty one, as no number is positive"}, so the answer to query ${(board.query as number) + 1} is ${signed(answer)}.`,
    { lit: lit.slice(begin, end), chart },
  );
}

/** An update has no `answer`. */
export function tellPath(
  board: Board,
  operation: Operation,
  events: readonly TraceEvent[],
  answer: bigint | undefined,
): void {
  const { stage, kind } = board;
  const { u, v, x } = operation;
  const number = (board.query as number) + 1;
  const pieces = piecesIn(board, events);
  const whole = sightOf(board, pieces, [0, pieces.length - 1], [], []);
  const tag = (from: number, to: number): void => {
    board.tags = [
      [from, "from"],
      [to, "to"],
    ];
  };
  const deed =
    answer !== undefined
      ? `Query ${number} asks for ${kind.asks}`
      : `Operation ${number} ${operation.kind === "flip" ? "flips the sign of every weight" : `sets every value to ${signed(x)}`}`;
  const opening = `${deed} on the ${board.ring ? "shortest " : ""}path from ${stage.name(u)} to ${stage.name(v)}`;
  tag(u, v);
  if (!pieces.length) {
    const outcome = answer === undefined ? "nothing changes" : `the answer to query ${number} is ${answer}`;
    board.say(`${opening}, which has no edges, so ${outcome}.`);
    return;
  }
  board.say(`${opening}.`, board.ring ? {} : { lit: whole.lit });

  const cross = events.find((event) => event.kind === "cross");
  if (events[0]?.kind === "around") tellWayRound(board, operation, events[0], !!cross);
  if (cross) tag(cross.from, cross.to);
  const turned =
    cross && cross.from !== u
      ? `; it is taken from ${stage.name(v)}, as either end gives the same result`
      : "";
  board.say(
    pieces.length === 1
      ? `The whole path lies in the array of one heavy path, so it is a single piece, A${turned}.`
      : `The path is cut ${cross ? "around the closing edge and " : ""}wherever it moves to another heavy path’s array, which makes ${pieces.length} pieces, A ${pieces.length > 2 ? "to" : "and"} ${pieces.at(-1)?.name}${turned}.`,
    whole,
  );

  if (answer === undefined) tellUpdates(board, pieces, operation);
  else {
    tellJoins(board, pieces);
    tellAnswer(board, pieces, answer);
  }
}
