// The segments of one path, as its events give them, and the chart that lays them out.
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { letters } from "../../drawing/marks.js";
import type { Board } from "./board.js";
import type { Range } from "./cells.js";
import { type Summary, summaryRows } from "./chart.js";
import { type Figures, reversed } from "./summary.js";

export interface Segment extends EventOf<"piece"> {
  name: string;
  heavyPath: number[];
  range: Range;
  /** In the order of the path. */
  holders: number[];
  /** The figures of the event that follows: the path so far, or this segment once updated. */
  after: Figures;
}

export function segmentsIn(board: Board, events: readonly TraceEvent[]): Segment[] {
  const segments: Segment[] = [];
  for (const [at, event] of events.entries()) {
    if (event.kind !== "piece") continue;
    const heavyPath = board.pathOf(event.top);
    const range = { begin: heavyPath.indexOf(event.top), end: heavyPath.indexOf(event.bottom) + 1 };
    const holders = heavyPath.slice(range.begin, range.end);
    segments.push({
      ...event,
      name: letters(segments.length),
      heavyPath,
      range,
      holders: event.upward ? holders.reverse() : holders,
      after: (events[at + 1] as EventOf<"joined" | "updated">).figures,
    });
  }
  return segments;
}

export const longestOf = (segments: readonly Segment[]): Segment =>
  segments.reduce((a, b) => (b.holders.length > a.holders.length ? b : a));

export const alongPath = ({ upward }: Segment, values: Figures): Figures =>
  upward ? reversed(values) : values;

/** The path as it stands now, with the segments `first` to `last` lit. */
export function sightOf(
  board: Board,
  segments: Segment[],
  [first, last]: [number, number],
  summaries: Summary[],
  figures = board.kind.figures,
) {
  const groups = segments.map(({ name, holders, upward }, i) => ({
    ...board.group(`${name}${holders.length > 1 ? (upward ? " ↑" : " ↓") : ""}`, holders, upward),
    focus: first <= i && i <= last,
  }));
  const rows = summaryRows(groups, figures, summaries);
  return {
    lit: segments.slice(first, last + 1).flatMap(({ holders }) => holders),
    chart: { title: "The path in segments", hint: "↑ towards the root, ↓ away from it", groups, rows },
  };
}

/** The whole path, with a summary under each segment. */
export function sightOfEach(
  board: Board,
  segments: Segment[],
  summaryOf: (segment: Segment) => Pick<Summary, "values" | "backwards">,
  figures = board.kind.figures,
) {
  const summaries = segments.map((segment, i) => ({ first: i, last: i, ...summaryOf(segment) }));
  return sightOf(board, segments, [0, segments.length - 1], summaries, figures);
}
