// A path laid out straight: its numbers as bars, and under them what each figure of a summary covers.
import { html } from "lit";
import { type Figure, type Figures, signed } from "./summary.js";

export interface Group {
  name: string;
  cells: { label: string; number: bigint }[];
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

export interface Chart {
  title: string;
  groups: Group[];
  figures?: Figure[];
  summaries?: Summary[];
  /** How each figure of the only summary was worked out. */
  working?: string[];
}

/** Finds where a recorded figure lies among the numbers: the cells from `begin` to `end - 1`. */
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

/** The first column holds the rows' names. Styles are set as properties, which a strict policy allows. */
const place = (row: number, begin: number, end: number): string =>
  `grid-area:${row}/${begin + 2}/auto/${end + 2}`;

export function chartView({ title, groups, figures = [], summaries = [], working = [] }: Chart) {
  const cells = groups.flatMap((group) => group.cells);
  const numbers = cells.map(({ number }) => number);
  const start = (group: number): number => groups.slice(0, group).flatMap((each) => each.cells).length;
  const [high, low] = [Math.max(0, ...numbers.map(Number)), Math.min(0, ...numbers.map(Number))];
  const percent = (height: number): number => (100 * height) / (high - low || 1);

  const heads = groups.map(
    ({ name, focus }, i) =>
      html`<b class="piece ${focus ? "focus" : ""}" .style=${place(1, start(i), start(i + 1))}>${name}</b>`,
  );
  const columns = cells.map(({ label, number }, i) => {
    const bar = `top:${percent(high - Math.max(0, Number(number)))}%;height:${percent(Math.abs(Number(number)))}%`;
    return html`<span class="column" .style=${place(2, i, i + 1)}><small>${label}</small>
      <span><i class=${number < 0 ? "minus" : ""} .style=${bar}></i></span>${signed(number)}</span>`;
  });
  const rows = figures.map((figure, row) => {
    const spans = summaries.map(({ first, last, values, backwards }) => {
      const [from, to, value] = [start(first), start(last + 1), values[row] as bigint];
      const own = numbers.slice(from, to);
      const [near, far] = locate(backwards ? own.reverse() : own, figure, value);
      const [begin, end] = backwards ? [to - far, to - near] : [from + near, from + far];
      // An empty stretch stands in the cell at its end.
      const at = Math.min(begin, to - 1);
      return html`<span class="span ${begin < end ? "" : "nothing"} ${value < 0 ? "minus" : ""}"
        .style=${place(row + 3, at, Math.max(end, at + 1))}>${signed(value)}</span>`;
    });
    return html`<span class="name" .style=${place(row + 3, -1, 0)}>${figure.name}</span>${spans}`;
  });
  const sums = working.map(
    (text, i) =>
      html`<li>${figures[i]?.name} <code>${text} = <b>${signed(summaries[0]?.values[i])}</b></code></li>`,
  );
  return html`
    <p class="strip-title"><b>${title}</b> <span class="hint">${figures.length > 2 ? "A dotted 0 is an empty stretch." : ""}</span></p>
    <div class="worked">
      <div class="chart" role="group" aria-label=${title} tabindex="0" .style=${`--cells:${cells.length}`}>
        ${heads}${columns}${rows}
      </div>
      <ul class="working">${sums}</ul>
    </div>`;
}
