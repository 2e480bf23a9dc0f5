import { html, nothing } from "lit";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import type { Workspace } from "../model/workspace.js";

const FIRST_SETTINGS: GenerateOptions = { size: 24, seed: 1 };
const MOST_ITEMS = 5_000_000;

const NAMES = ["shape", "pattern"];

function settingsIn(form: HTMLFormElement): GenerateOptions {
  const filled = [...new FormData(form)].filter(([, value]) => value !== "" && value !== "uniform");
  return Object.fromEntries(
    filled.map(([name, value]) => [name, NAMES.includes(name) ? value : Number(value)]),
  );
}

const choiceField = (
  name: string,
  label: string,
  choices: readonly string[],
  chosen: string | undefined,
) => html`
  <label class="field">${label}
    <select name=${name}>
      ${choices.map((choice) => html`<option value=${choice} ?selected=${choice === chosen}>${choice}</option>`)}
    </select>
  </label>`;

/** The shape, and the pattern where the problem has a choice of them. */
export const shapeFields = ({ shapes, patterns }: Problem, chosen: GenerateOptions = {}) => html`
  ${choiceField("shape", "Shape", shapes, chosen.shape)}
  ${patterns.length > 1 ? choiceField("pattern", "Pattern", patterns, chosen.pattern) : nothing}`;

export function generatorForm(workspace: Workspace, settings = FIRST_SETTINGS) {
  const { problem } = workspace.setup;
  const number = (
    name: Exclude<keyof GenerateOptions, "shape" | "pattern">,
    label: string,
    least: number,
    most: number,
  ) => html`
    <label class="field">${label}
      <input type="number" name=${name} min=${least} max=${most} placeholder="auto"
        value=${settings[name] ?? ""}>
    </label>`;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    workspace.generate(settingsIn(event.target as HTMLFormElement));
  };
  return html`
    <form class="generator" aria-label="Generator" @submit=${submit}>
      ${shapeFields(problem, settings)}
      ${number("size", "Size", 1, MOST_ITEMS)}
      ${problem.commands.length ? number("queries", "Queries", 0, MOST_ITEMS) : nothing}
      ${number("colours", "Colours", 1, 2 ** 31 - 1)}
      ${number("seed", "Seed", 0, 2 ** 32 - 1)}
      <button class="secondary">Generate</button>
    </form>`;
}
