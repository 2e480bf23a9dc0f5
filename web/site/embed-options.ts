// What the author of a snippet chooses besides the state, and the form for it.
import { html } from "lit";
import { option } from "../ui/base.js";
import { PANELS, type Panel } from "../ui/panels.js";

const THEMES = {
  page: "Follow my page",
  auto: "Follow the reader’s system",
  light: "Light",
  dark: "Dark",
};

export interface EmbedOptions {
  panels: readonly Panel[];
  theme: keyof typeof THEMES;
  /** Whether the algorithms are timed without the reader's asking. */
  timed: boolean;
  /** Whether there is a link back to this playground. */
  linked: boolean;
}

export const USUAL_OPTIONS: EmbedOptions = { panels: PANELS, theme: "page", timed: false, linked: true };

/** A frame cannot see the page around it. */
export const framed = (options: EmbedOptions): EmbedOptions =>
  options.theme === "page" ? { ...options, theme: "auto" } : options;

const canTime = ({ panels }: EmbedOptions): boolean =>
  panels.includes("controls") || panels.includes("timings");

/** As the element's attributes, which embed.html takes in its query. `playground` is the link's address. */
export function optionAttributes(options: EmbedOptions, playground: string): [name: string, value: string][] {
  const { panels, theme, timed, linked } = options;
  return Object.entries({
    ...(panels.length < PANELS.length && { panels: panels.join(" ") }),
    ...(theme !== "auto" && { theme }),
    ...(linked && { playground }),
    autorun: timed && canTime(options) ? "" : "solve",
  });
}

const checkbox = (label: string, checked: boolean, disabled: boolean, onChange: () => void) =>
  html`<label><input type="checkbox" .checked=${checked} ?disabled=${disabled} @change=${onChange}>${label}</label>`;

export function optionsForm(
  options: EmbedOptions,
  inFrame: boolean,
  change: (changes: Partial<EmbedOptions>) => void,
) {
  const { panels, theme, timed, linked } = inFrame ? framed(options) : options;
  const panelBox = (panel: Panel) => {
    const shown = panels.includes(panel);
    return checkbox(panel, shown, shown && panels.length === 1, () =>
      change({ panels: PANELS.filter((each) => (each === panel ? !shown : panels.includes(each))) }),
    );
  };
  const themes = Object.entries(THEMES).map(([id, label]) =>
    inFrame && id === "page" ? "" : option(id, label, id === theme),
  );
  const chooseTheme = ({ target }: Event): void =>
    change({ theme: (target as HTMLSelectElement).value as EmbedOptions["theme"] });
  const timeable = canTime(options);
  return html`
    <fieldset class="panels">
      <legend>Panels</legend>
      ${PANELS.map(panelBox)}
      <button class="link" @click=${() => change({ panels: ["steps"] })}>Player alone</button>
      <button class="link" @click=${() => change({ panels: PANELS })}>All</button>
    </fieldset>
    <label>Theme <select @change=${chooseTheme}>${themes}</select></label>
    ${checkbox("Time the algorithms when first seen", timed && timeable, !timeable, () => change({ timed: !timed }))}
    ${checkbox("Link to this playground", linked, false, () => change({ linked: !linked }))}`;
}
