import { html } from "lit";

const paths = {
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  download: "M8 2.5v8M5 7.5l3 3 3-3M2.5 13.5h11",
  copy: "M5.5 5.5h8v8h-8zM10.5 3v-.5h-8v8H3",
  tick: "M3 8.5l3.5 3.5L13 4.5",
  left: "M10 3.5L5.5 8l4.5 4.5",
  right: "M6 3.5L10.5 8 6 12.5",
  play: "M5 3l8 5-8 5z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  close: "M4 4l8 8M12 4l-8 8",
};

export type IconName = keyof typeof paths;

export const icon = (name: IconName) =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${paths[name]}/></svg>`;

export const iconButton = (name: IconName, label: string, onClick: () => unknown, disabled = false) =>
  html`<button type="button" class="quiet" aria-label=${label} title=${label} ?disabled=${disabled}
    @click=${onClick}>${icon(name)}</button>`;
