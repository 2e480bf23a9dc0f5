// An operation on a path: the way round the cycle, the cut into segments, and the answer.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { list, plural } from "../../common/words.js";
import type { Board } from "./board.js";
import type { RangeValue } from "./chart.js";
import { climbsInBrief, hasClimbs, type TreePath, tellClimbs } from "./climb.js";
import { endWords, wayUp } from "./decomposition.js";
import { tellQuery } from "./query.js";
import { type Segment, segmentsIn, sightOf } from "./segments.js";
import { signed } from "./summary.js";
import { tellUpdate } from "./update.js";

function tellWayRound(board: Board, { u, v }: Operation, around: EventOf<"around">, crosses: boolean) {
  const { stage, ring } = board;
  const { uEntry, vEntry } = around;
  const cycle = wayUp(stage, ring?.far as number).reverse();
  const [low, high] = [Math.min(uEntry, vEntry), Math.max(uEntry, vEntry)];
  const meets = (end: number, entry: number): string =>
    `${stage.name(end)} ${end === cycle[entry] ? "is on the cycle" : `meets the cycle at ${stage.name(cycle[entry] as number)}`}`;
  const code = ["split_path: int in_tree", "split_path: int by_closing_edge", "split_path: if (in_tree <"];
  if (low === high)
    board.say(
      `Both ends meet the cycle at ${stage.name(cycle[low] as number)}, so the path uses no edge of it.`,
      { code },
    );
  else
    board.say(
      `Vertex ${meets(u, uEntry)}, and vertex ${meets(v, vEntry)}. The way between those is ${plural(high - low, "edge")} in the tree and ${cycle.length - high + low} by the closing edge, so the path ${crosses ? "takes the closing edge" : "stays in the tree"}.`,
      {
        lit: cycle.filter((_, depth) => (low < depth && depth <= high) !== crosses),
        code: code.slice(0, crosses ? 2 : 3),
      },
    );
}

/** Gives the parts before and after the closing edge, if they have any edges. */
function tellCrossing(
  board: Board,
  { u }: Operation,
  { from, to }: EventOf<"cross">,
  segments: Segment[],
): TreePath[] {
  const { stage, ring } = board;
  const closing = segments.findIndex(({ top }) => stage.place(top).parent < 0);
  const { top: root, name } = segments[closing] as Segment;
  const before = { u: from, v: ring?.far as number, segments: segments.slice(0, closing) };
  const after = { u: root, v: to, segments: segments.slice(closing + 1) };
  const inTree = (part: TreePath): string[] =>
    part.segments.length ? [`through the tree from ${stage.name(part.u)} to ${stage.name(part.v)}`] : [];
  const route = list([
    ...inTree(before),
    `over the closing edge from ${stage.name(before.v)} to the root`,
    ...inTree(after),
  ]);
  board.tagEnds(from, to);
  board.say(
    `${from === u ? "The path" : "Direction changes no answer, so the ends are exchanged. The path then"} goes ${route}. The closing edge is a segment by itself, ${name}.`,
    {
      lit: segments.flatMap(({ holders }) => holders),
      code: ["split_path: int from =", "split_path: } else {"],
    },
  );
  return [before, after].filter((part) => part.segments.length);
}

/** The first path that needs a climb shows each one. Later paths only list theirs. */
function tellSplit(board: Board, parts: TreePath[], segments: Segment[]): void {
  const { tags } = board;
  const climbing = parts.some((part) => hasClimbs(board, part));
  const inFull = climbing && board.firstTime("climb");
  if (inFull)
    for (const part of parts)
      tellClimbs(board, part, part.segments === segments ? "The ends " : "In this part of the path, ");
  board.tags = tags;
  const climbs = climbing && !inFull ? `The ends climb as before: ${climbsInBrief(board, parts)}. ` : "";
  board.say(
    segments.length === 1
      ? `${climbs}The whole path is in the array of one heavy path, so it is a single segment, A.`
      : `${climbs}In order from u to v, the path is the ${segments.length} segments A ${segments.length > 2 ? "to" : "and"} ${segments.at(-1)?.name}, each a range of one heavy path’s array.`,
    {
      ...sightOf(board, segments, [0, segments.length - 1], [], []),
      code: [inFull ? "add_tree_path: while (climbs > 0)" : "add_tree_path"],
    },
  );
}

/** Lights only the numbers that the answer comes from. */
function tellAnswer(board: Board, segments: Segment[], answer: bigint): void {
  const last = segments.length - 1;
  const values = (segments[last] as Segment).after;
  const { lit, chart } = sightOf(board, segments, [0, last], [{ first: 0, last, values }]);
  const range = chart.rows.at(-1)?.ranges[0] as RangeValue;
  const { begin, end } = range;
  range.look = "chosen";
  const size = board.onEdges ? plural(lit.length, "edge") : plural(lit.length, "vertex", "vertices");
  board.say(
    `The summary now covers the whole path of ${size}, and ${board.kind.asks} ${begin < end ? "comes from what is lit" : "is the empty one, as no number is positive"}. So the answer to query ${(board.query as number) + 1} is ${signed(answer)}.`,
    { lit: lit.slice(begin, end), chart, code: ["max_subarray_of_path: return"] },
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
  const segments = segmentsIn(board, events);
  const deed =
    answer !== undefined
      ? `Query ${number} asks for ${kind.asks}`
      : `Operation ${number} ${operation.kind === "flip" ? "is a flip: it negates every weight" : `sets every value to ${signed(x)}`}`;
  const opening = `${deed} on the path${board.ring ? " with the fewest edges" : ""} from ${endWords(stage, "u", u)} to ${endWords(stage, "v", v)}.`;
  const code = ["main: split_path(u, v)"];
  board.tagEnds(u, v);
  if (!segments.length) {
    const outcome = answer === undefined ? "nothing changes" : `the answer to query ${number} is ${answer}`;
    board.say(`${opening} That path has no edges, so ${outcome}.`, { code });
    return;
  }
  board.say(opening, board.ring ? { code } : { lit: segments.flatMap(({ holders }) => holders) });

  const cross = events.find((event) => event.kind === "cross");
  if (events[0]?.kind === "around") tellWayRound(board, operation, events[0], !!cross);
  tellSplit(board, cross ? tellCrossing(board, operation, cross, segments) : [{ u, v, segments }], segments);

  if (answer === undefined) tellUpdate(board, segments, operation);
  else {
    tellQuery(board, segments);
    tellAnswer(board, segments, answer);
  }
}
