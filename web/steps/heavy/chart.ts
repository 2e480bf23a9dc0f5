// A path laid out straight: its numbers as bars, and under them what each figure of a summary covers.
import { html } from "lit";
import { ref } from "lit/directives/ref.js";
import { type Figure, type Figures, signed } from "./summary.js";

export interface Group {
  name: string;
  /** Padding has no number. */
  columns: { label: string; number?: bigint }[];
  focus?: boolean;
}

/** The summary of the groups `first` to `last`. */
export interface Summary {
  first: number;
  last: number;
  values: Figures;
  /** Whether it reads from right to left. */
  backwards?: boolean;
}

/** A number, or a word, that stands for the columns from `begin` to `end - 1`. */
export interface RangeValue {
  begin: number;
  end: number;
  value: bigint | string;
  /** A class in heavy.css. The default follows from the value. */
  look?: "chosen" | "untouched" | undefined;
}

export interface Row {
  name: string;
  ranges: RangeValue[];
}

export interface Chart {
  title: string;
  hint?: string;
  groups: Group[];
  rows: Row[];
}

/** Finds where a recorded figure lies among the numbers: the columns from `begin` to `end - 1`. */
function locate(numbers: Figures, { covers }: Figure, value: bigint): [begin: number, end: number] {
  const { length } = numbers;
  if (covers === "all") return [0, length];
  if (covers === "one") return [numbers.indexOf(value), numbers.indexOf(value) + 1];
  for (let begin = 0; begin < length && value; begin++)
    for (let end = begin + 1, sum = 0n; end <= length; end++) {
      sum += numbers[end - 1] as bigint;
      if (sum === value && (covers !== "suffix" || end === length)) return [begin, end];
    }
  return covers === "suffix" ? [length, length] : [0, 0];
}

const columnsOf = (groups: readonly Group[]) => groups.flatMap(({ columns }) => columns);
const startOf = (groups: readonly Group[], group: number): number => columnsOf(groups.slice(0, group)).length;

/** A row for each figure, with a range for each summary. */
export function summaryRows(groups: Group[], figures: Figure[], summaries: Summary[]): Row[] {
  return figures.map((figure, row) => ({
    name: figure.name,
    ranges: summaries.map(({ first, last, values, backwards }) => {
      const numbers = columnsOf(groups.slice(first, last + 1)).flatMap(({ number }) => number ?? []);
      const [from, to, value] = [startOf(groups, first), startOf(groups, last + 1), values[row] as bigint];
      const [near, far] = locate(backwards ? numbers.reverse() : numbers, figure, value);
      const [begin, end] = backwards ? [to - far, to - near] : [from + near, from + far];
      // An empty subarray is drawn in the column after it, which must be one of its own.
      return begin === to ? { begin: to - 1, end: to - 1, value } : { begin, end, value };
    }),
  }));
}

/** The first column holds the rows' names. Styles are set as properties, which a strict policy allows. */
const place = (row: number, begin: number, end = begin + 1): string =>
  `grid-area:${row}/${begin + 2}/auto/${Math.max(end, begin + 1) + 2}`;

/** A long path scrolls sideways, so the last group in focus is brought into sight. */
function revealFocus(chart: Element | undefined): void {
  requestAnimationFrame(() => {
    const group = [...(chart?.querySelectorAll<HTMLElement>(".focus") ?? [])].at(-1);
    if (chart) chart.scrollLeft = group ? group.offsetLeft + group.offsetWidth - chart.clientWidth : 0;
  });
}

export function chartView({ title, hint, groups, rows }: Chart) {
  const all = columnsOf(groups);
  const heights = all.map(({ number }) => Number(number ?? 0));
  const [high, low] = [Math.max(0, ...heights), Math.min(0, ...heights)];
  const percent = (height: number): number => (100 * height) / (high - low || 1);

  const heads = groups.map(
    ({ name, focus }, i) => html`<b class="group ${focus ? "focus" : ""}"
      .style=${place(1, startOf(groups, i), startOf(groups, i + 1))}>${name}</b>`,
  );
  const columns = all.map(({ label, number }, i) => {
    const height = Number(number ?? 0);
    const bar = `top:${percent(high - Math.max(0, height))}%;height:${percent(Math.abs(height))}%`;
    return html`<span class="column" .style=${place(2, i)}><small>${label}</small>
      <span><i class=${height < 0 ? "minus" : ""} .style=${bar}></i></span>${number === undefined ? "" : signed(number)}</span>`;
  });
  const lines = rows.map(({ name, ranges }, row) => [
    html`<span class="name" .style=${place(row + 3, -1)}>${name}</span>`,
    ranges.map(({ begin, end, value, look }) => {
      const kind = begin === end ? "nothing" : (look ?? (Number(value) < 0 ? "minus" : ""));
      return html`<span class="range ${kind}" .style=${place(row + 3, begin, end)}>${signed(value)}</span>`;
    }),
  ]);
  const anyEmpty = rows.some(({ ranges }) => ranges.some(({ begin, end }) => begin === end));
  return html`
    <p class="strip-title"><b>${title}</b> <span class="hint">${anyEmpty ? "dotted: no number taken" : hint}</span></p>
    <div class="chart" role="group" aria-label=${title} tabindex="0" .style=${`--columns:${all.length}`}
      ${ref((chart) => revealFocus(chart))}>${heads}${columns}${lines}</div>`;
}
