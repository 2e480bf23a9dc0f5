// A row of labelled counts, for any view.
import { html } from "lit";

export interface Tile {
  label: string;
  fill?: string | undefined;
  count: string;
  focus: boolean;
}

/** The fill is set as a property, which a strict content security policy allows. */
export const swatch = (label: string | undefined, fill: string | undefined) =>
  html`<span class="swatch" .style=${fill ? `--fill:${fill}` : ""}>${label}</span>`;

export function tilesView(name: string, tiles: readonly Tile[]) {
  const items = tiles.map(
    ({ label, fill, count, focus }) =>
      html`<li class=${focus ? "focus" : /[1-9]/.test(count) ? "" : "none"}>${swatch(label, fill)}${count}</li>`,
  );
  return html`<ul class="tiles" aria-label=${name}>${items}</ul>`;
}
