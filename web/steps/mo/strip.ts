// A list of vertices as a row of cells, with a window over it.
import { html, nothing } from "lit";
import type { Stage } from "../stage.js";
import { swatch } from "../tiles.js";

/** The positions `begin` to `end - 1`. */
export interface Range {
  begin: number;
  end: number;
}

export interface Strip {
  title: string;
  /** The vertex at each position. */
  vertices: readonly number[];
  /** Whether each vertex stands twice, for entry and exit. */
  tour?: boolean;
  window?: Range | undefined;
  /** Where the window is going. */
  goal?: Range | undefined;
  /** The positions that an end has just passed. */
  passed?: Range | undefined;
}

const within = (range: Range | undefined, at: number): boolean =>
  !!range && range.begin <= at && at < range.end;

export function stripView(stage: Stage, { title, vertices, tour, window, goal, passed }: Strip) {
  const first = stage.problem.firstVertex;
  const cells = vertices.map((vertex, at) => {
    const { label, note, fill, square } = stage.mark(vertex);
    const [entry, exit] = [vertices.indexOf(vertex), vertices.lastIndexOf(vertex)];
    const twice = tour && within(window, entry) && within(window, exit);
    const classes = {
      held: within(window, at),
      goal: within(goal, at),
      passed: within(passed, at),
      twice,
      square,
    };
    const pointers = `${at === window?.begin ? "L" : ""}${at + 1 === window?.end ? "R" : ""}`;
    return html`
      <li class=${Object.entries(classes)
        .flatMap(([name, on]) => (on ? name : []))
        .join(" ")}>
        <small>${at + first}${tour ? (at === entry ? "↓" : "↑") : nothing}</small>
        <span class="cell">${swatch(stage.preorder.length ? label : note, fill)}</span>
        <b>${pointers}</b>
      </li>`;
  });
  const key = [
    tour && "↓ entered, ↑ left",
    goal && "shaded: window",
    goal && "underlined: goal",
    goal && tour && "struck: held twice",
  ];
  return html`
    <p class="strip-title"><b>${title}</b> <span class="hint">${key.filter(Boolean).join(" · ")}</span></p>
    <ol class="strip" aria-label=${title}>${cells}</ol>`;
}
