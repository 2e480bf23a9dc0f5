// Panels for any view: a heading, groups of vertices, and a table of sums.
import { html, nothing } from "lit";
import type { VertexMark } from "../drawing/marks.js";
import { swatch } from "./tiles.js";

export const heading = (title: string, hint: string) =>
  html`<p class="strip-title"><b>${title}</b> <span class="hint">${hint}</span></p>`;

export const figureLine = (value: number, meaning: string) =>
  html`<p class="figure-line"><b>${value}</b>${meaning}</p>`;

export interface Group {
  name: string;
  members: readonly VertexMark[];
  focus?: boolean | undefined;
}

export function groupsView(name: string, groups: readonly Group[]) {
  const items = groups.map(
    ({ name, members, focus }) =>
      html`<li class=${focus ? "focus" : ""}><b>${name}</b>${members.map(({ label, fill }) => swatch(label, fill))}</li>`,
  );
  return html`<ul class="groups" aria-label=${name}>${items}</ul>`;
}

export interface Sums {
  columns: readonly unknown[];
  /** Each opens with its own heading. */
  rows: readonly (readonly unknown[])[];
  /** The row that the step is about. */
  focus?: number | undefined;
  /** Rows under the line, of which the last is the result. */
  foot?: readonly (readonly unknown[])[] | undefined;
}

const rowView = ([head, ...cells]: readonly unknown[], focus = false) =>
  html`<tr class=${focus ? "focus" : ""}><th scope="row">${head}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;

export const sumsView = (name: string, { columns, rows, focus, foot }: Sums) => html`
  <div class="sums" role="group" aria-label=${name} tabindex="0">
    <table>
      <thead><tr>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
      <tbody>${rows.map((row, i) => rowView(row, i === focus))}</tbody>
      ${foot ? html`<tfoot>${foot.map((row) => rowView(row))}</tfoot>` : nothing}
    </table>
  </div>`;
