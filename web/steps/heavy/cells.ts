// Charts of one heavy path's segment tree. Cell 1 is its root, and cell i has the children 2i and 2i + 1.
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import type { Board } from "./board.js";
import type { Chart, Group, RangeValue, Row } from "./chart.js";

/** The positions `begin` to `end - 1` of a heavy path. */
export interface Range {
  begin: number;
  end: number;
}

const leavesOf = (path: readonly number[]): number => 2 ** Math.ceil(Math.log2(path.length));

function spanOf(path: readonly number[], cell: number): Range {
  const width = leavesOf(path) >> Math.floor(Math.log2(cell));
  const begin = cell * width - leavesOf(path);
  return { begin, end: begin + width };
}

function cellsAbove(cell: number): number[] {
  return Array.from({ length: Math.floor(Math.log2(cell)) }, (_, i) => cell >> (i + 1));
}

const allCells = (path: readonly number[]): number[] =>
  Array.from({ length: 2 * leavesOf(path) - 1 }, (_, i) => i + 1);

/** The largest cells that lie wholly inside a range, from left to right. */
export function coverOf(path: readonly number[], { begin, end }: Range) {
  const inside = (cell: number): boolean =>
    begin <= spanOf(path, cell).begin && spanOf(path, cell).end <= end;
  const cells = allCells(path)
    .filter((cell) => inside(cell) && !cellsAbove(cell).some(inside))
    .sort((a, b) => spanOf(path, a).begin - spanOf(path, b).begin);
  return { cells, above: cells.flatMap(cellsAbove), inner: cells.filter((cell) => cell < leavesOf(path)) };
}

/** The heavy path's numbers with a range of them named, and the padding up to a power of two. */
function groupsOf(board: Board, path: number[], name: string, { begin, end }: Range): Group[] {
  const padding = Array.from({ length: leavesOf(path) - path.length }, () => ({ label: "" }));
  return [
    board.group("", path.slice(0, begin)),
    { ...board.group(name, path.slice(begin, end)), focus: end - begin < path.length },
    board.group("", path.slice(end)),
    { name: "padding", columns: padding },
  ].filter(({ columns }) => columns.length);
}

/** A row for each size of cell, the smallest first. */
function rowsOf(path: number[], cells: [cell: number, content: Omit<RangeValue, keyof Range>][]): Row[] {
  const rows: Row[] = [];
  for (const [cell, content] of cells) {
    const span = spanOf(path, cell);
    const width = span.end - span.begin;
    const level = Math.log2(width);
    rows[level] ??= { name: `cells of ${width}`, ranges: [] };
    rows[level].ranges.push({ ...span, ...content });
  }
  return rows.filter(Boolean);
}

/** The cells that were computed just before an event, with the answer that each holds. */
export function computedChart(board: Board, path: number[], event: TraceEvent): Chart {
  const { events } = board.stage.trace;
  const cells: Parameters<typeof rowsOf>[1] = [];
  for (let at = events.indexOf(event) - 1; events[at]?.kind === "cell"; at--) {
    const { cell, answer } = events[at] as EventOf<"cell">;
    cells.push([
      cell,
      spanOf(path, cell).begin < path.length ? { value: answer } : { value: "", look: "untouched" },
    ]);
  }
  return {
    title: "Segment tree",
    hint: `each cell shows ${board.kind.asks} of the numbers over it`,
    groups: groupsOf(board, path, "heavy path", { begin: 0, end: path.length }),
    rows: rowsOf(path, cells),
  };
}

/** What happens to each cell when a range is read or updated. */
export function visitChart(
  board: Board,
  path: number[],
  name: string,
  range: Range,
  deed: "read" | "flip" | "set",
  pending: ReadonlySet<number>,
): Chart {
  const { cells, above } = coverOf(path, range);
  const rows = rowsOf(
    path,
    allCells(path).map((cell) => {
      const stale = cellsAbove(cell).filter((other) => pending.has(other)).length % 2 === 1;
      const mark = pending.has(cell) ? " ●" : "";
      if (cells.includes(cell)) return [cell, { value: deed + mark, look: "chosen" }];
      if (above.includes(cell)) return [cell, { value: `join${mark}` }];
      return [cell, { value: (stale ? "stale" : "") + mark, look: "untouched" }];
    }),
  );
  const hint = `dotted: unchanged and unused${pending.size ? " · ●: pending" : ""}`;
  return { title: "Segment tree", hint, groups: groupsOf(board, path, name, range), rows };
}
