// <treeq-workbench>: the whole playground for one workspace. The page and the element both hold one.
import { html, nothing } from "lit";
import { cache } from "lit/directives/cache.js";
import "./answers-panel.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import "./input-panel.js";
import type { View } from "../ui/view.js";
import type { InputPanel } from "./input-panel.js";
import { conclusionOf } from "./timings-view.js";
import { commonViews } from "./views.js";
import styles from "./workbench.css";

const ACTIVITY_WORDS = {
  generating: "Generating…",
  solving: "Solving…",
  timing: "Timing…",
  cancelled: "Cancelled.",
};

export class Workbench extends WorkspaceElement {
  static override styles = sheets(styles);
  views = commonViews;

  /** Ctrl+Enter runs. The page passes on keys from outside the workbench too. */
  readonly shortcut = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      this.#run();
    },
  };

  /** A file dropped anywhere but on a text box becomes the input. */
  readonly drop = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") this.renderRoot.querySelector<InputPanel>("treeq-input")?.textBox.take(event);
  };

  #run = (): void => void this.workspace.run({ timed: true });

  #cancel = (): void => {
    this.workspace.cancel();
    // The button is about to go, and would take the focus with it.
    this.renderRoot.querySelector<HTMLElement>(".primary")?.focus();
  };

  #status() {
    const { activity, comparison, fault, solution, stale } = this.workspace;
    if (activity !== "idle") return ACTIVITY_WORDS[activity];
    if (fault) return html`<span class="bad">See the message under the input.</span>`;
    if (!solution || stale) return "Ctrl+Enter runs too.";
    if (!comparison?.finished) return `Solved by ${solution.run.algorithm}. Run to compare timings.`;
    const { words, sound } = conclusionOf(comparison);
    return html`<span class=${sound ? "good" : "bad"}>${words}</span>`;
  }

  #controls() {
    const { workspace } = this;
    const { problem, algorithms } = workspace.setup;
    const tick = ({ target }: Event): void => {
      const { value, checked } = target as HTMLInputElement;
      workspace.tick(value, checked);
    };
    const chips = problem.algorithms.map(
      ({ id, idea, complexity }) => html`
        <label class="chip" title="${idea} Cost: ${complexity}.">
          <input type="checkbox" value=${id} .checked=${algorithms.includes(id)} @change=${tick}>${id}
        </label>`,
    );
    return html`
      <div class="controls">
        <button class="primary" title="Ctrl+Enter" aria-keyshortcuts="Control+Enter"
          @click=${this.#run}>Run</button>
        <div class="chips" role="group" aria-label="Algorithms">${chips}</div>
        <div class="progress">
          <p class="status hint" aria-live="polite">${this.#status()}</p>
          ${workspace.busy ? html`<button class="cancel" @click=${this.#cancel}>Cancel</button>` : nothing}
        </div>
      </div>`;
  }

  #tabs(views: readonly View[], shown: View) {
    const onKey = async ({ key }: KeyboardEvent): Promise<void> => {
      const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
      if (!step) return;
      this.workspace.set({ view: (views.at((views.indexOf(shown) + step) % views.length) as View).id });
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
    };
    const tabs = views.map(
      (view) => html`<button role="tab" aria-selected=${view === shown} tabindex=${view === shown ? 0 : -1}
        @click=${() => this.workspace.set({ view: view.id })}>${view.label}</button>`,
    );
    return html`<div class="bar" role="tablist" aria-label="Views" @keydown=${onKey}>${tabs}</div>`;
  }

  override render() {
    const { workspace } = this;
    const views = this.views.filter((view) => view.suits?.(workspace.setup.problem) ?? true);
    const shown = views.find(({ id }) => id === workspace.setup.view) ?? (views[0] as View);
    const tabbed = views.length > 1;
    return html`
      <div class="bench" data-view=${shown.id} @keydown=${this.shortcut}
        @dragover=${this.drop} @drop=${this.drop}>
        ${this.#controls()}
        <treeq-input .workspace=${workspace}></treeq-input>
        <div class="views">
          ${tabbed ? this.#tabs(views, shown) : nothing}
          <div class="view" role=${tabbed ? "tabpanel" : "group"} aria-label=${shown.label}>
            ${cache(shown.render(workspace))}
          </div>
        </div>
        <treeq-answers .workspace=${workspace}></treeq-answers>
        ${workspace.comparison ? html`<treeq-timings .workspace=${workspace}></treeq-timings>` : nothing}
      </div>`;
  }
}

define("treeq-workbench", Workbench);
