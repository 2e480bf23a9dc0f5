// Which algorithm is in view.
import { html } from "lit";
import type { Algorithm } from "../../wasm/package/catalogue.js";
import type { Setup } from "../model/setup.js";
import type { Workspace } from "../model/workspace.js";
import { option } from "../ui/base.js";
import { listingOf } from "./listings.js";

/** The one picked; else a ticked one: the listing's, or the first with steps, or the first. */
export function algorithmInView({ problem, algorithms, stepAlgorithm }: Setup): Algorithm {
  const real = problem.algorithms.filter(({ id }) => id !== "auto");
  const ticked = real.filter(({ id }) => algorithms.includes(id));
  const offered = ticked.length ? ticked : real;
  return (
    real.find(({ id }) => id === stepAlgorithm) ??
    offered.find(({ id }) => id === listingOf(problem.id)?.algorithm) ??
    offered.find(({ trace }) => trace) ??
    (offered[0] as Algorithm)
  );
}

export function algorithmPicker(workspace: Workspace, offered: readonly Algorithm[]) {
  const shown = algorithmInView(workspace.setup);
  const pick = ({ target }: Event): void =>
    workspace.set({ stepAlgorithm: (target as HTMLSelectElement).value, step: 0 });
  return html`<select aria-label="Algorithm in view" @change=${pick}>
    ${offered.map((algorithm) => option(algorithm.id, algorithm.id, algorithm === shown))}</select>`;
}
