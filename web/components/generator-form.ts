import { html, nothing } from "lit";
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import type { Workspace } from "../model/workspace.js";
import { option } from "../ui/base.js";

const FIRST_SETTINGS: GenerateOptions = { size: 24, seed: 1 };
const MOST_ITEMS = 5_000_000;

function settingsIn(form: HTMLFormElement): GenerateOptions {
  const filled = [...new FormData(form)].filter(([, value]) => value !== "");
  return Object.fromEntries(filled.map(([name, value]) => [name, name === "shape" ? value : Number(value)]));
}

export const shapeField = (shapes: readonly string[], chosen: string | undefined) => html`
  <label class="field">Shape
    <select name="shape">
      ${shapes.map((shape) => option(shape, shape, shape === (chosen ?? shapes[0])))}
    </select>
  </label>`;

export function generatorForm(workspace: Workspace) {
  const { problem, generator } = workspace.setup;
  const settings = generator ?? FIRST_SETTINGS;
  const number = (
    name: Exclude<keyof GenerateOptions, "shape">,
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
      ${shapeField(problem.shapes, generator?.shape)}
      ${number("size", "Size", 1, MOST_ITEMS)}
      ${problem.commands.length ? number("queries", "Queries", 0, MOST_ITEMS) : nothing}
      ${number("colours", "Colours", 1, 2 ** 31 - 1)}
      ${number("seed", "Seed", 0, 2 ** 32 - 1)}
      <button>Generate</button>
    </form>`;
}
