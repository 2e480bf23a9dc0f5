// <treeq-workbench>: the whole playground for one workspace. The page and the element both hold one.
import { html, nothing, type PropertyDeclarations } from "lit";
import { cache } from "lit/directives/cache.js";
import "./answers-panel.js";
import { FIRST_VIEW } from "../model/setup.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import { PANELS, type Panel } from "../ui/panels.js";
import type { View } from "../ui/view.js";
import { type InputPanel, undoOffer } from "./input-panel.js";
import { agreementIn } from "./timings-view.js";
import { COMPARE_VIEW, commonViews } from "./views.js";
import styles from "./workbench.css";

const ACTIVITY_WORDS = {
  generating: "Generating…",
  solving: "Solving…",
  timing: "Timing…",
  cancelled: "Cancelled.",
};

/** `flow` is as tall as its content, `window` fills the height that it is given, and `phone` has one column. */
export type Arrangement = "flow" | "window" | "phone";

/** The input panel is there whichever tab is shown, so that its editor keeps its history. */
const inputView: View = { id: "input", label: "Input", render: () => nothing };

export class Workbench extends WorkspaceElement {
  static override styles = sheets(styles);
  static override properties: PropertyDeclarations = {
    arrangement: { attribute: false },
    panels: { attribute: false },
  };
  declare arrangement: Arrangement;
  /** The parts to show. Only `flow` may leave some out. */
  declare panels: readonly Panel[];
  views = commonViews;
  #focusWasInView = false;
  /** Whether the input and the answers stay beside a view that would fill the bench. */
  #keepsSides = false;
  #viewShown: string | undefined;

  constructor() {
    super();
    this.arrangement = "flow";
    this.panels = PANELS;
  }

  /** True too of a tab that is no panel, and so cannot be left out. */
  #shows(id: string): boolean {
    return this.panels.includes(id as Panel) || !PANELS.includes(id as Panel);
  }

  get #showsTimings(): boolean {
    return this.#shows("timings") || this.#shows("controls");
  }

  /** Ctrl+Enter runs. The page passes on keys from outside the workbench too. */
  readonly shortcut = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      const onShortcut = this.views.find(({ id }) => id === this.workspace.setup.view)?.onShortcut;
      if (onShortcut) onShortcut(this.workspace);
      else void this.#run();
    },
  };

  /** A file dropped anywhere but on a text box becomes the input. */
  readonly drop = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") this.renderRoot.querySelector<InputPanel>("treeq-input")?.textBox.take(event);
  };

  #run = async (): Promise<void> => {
    const { workspace } = this;
    // Only `flow` has room for timings under every tab.
    if (this.arrangement !== "flow") workspace.set({ view: FIRST_VIEW });
    await workspace.run({ timed: this.#showsTimings });
    if (workspace.fault && this.arrangement === "phone") workspace.set({ view: inputView.id });
  };

  #choose(view: View): void {
    this.workspace.set({ view: view.id });
    view.onPress?.(this.workspace);
    // On a phone the heading fills half the screen, and a wide view needs all of it.
    if (view.wide && this.arrangement === "phone")
      void this.updateComplete.then(() => this.renderRoot.querySelector(".views")?.scrollIntoView());
  }

  #focusTab(): void {
    this.renderRoot.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  }

  /** Undefined where there is no choice. A fault is explained under the input, which must then be in view. */
  #isFilledBy(view: View | undefined): boolean | undefined {
    const { setup, fault } = this.workspace;
    return this.arrangement === "window" && !fault && view?.fills?.(setup) ? !this.#keepsSides : undefined;
  }

  #sidesButton(filled: boolean) {
    const toggle = (): void => {
      this.#keepsSides = filled;
      // Between them there is no room for a listing.
      this.workspace.showListing(!filled);
    };
    return html`<button class="quiet sides" @click=${toggle}>${filled ? "Show the input and answers" : "Widen"}</button>`;
  }

  #cancel = (): void => {
    this.workspace.cancel();
    // The button is about to go, and would take the focus with it.
    this.renderRoot.querySelector<HTMLElement>(".primary")?.focus();
  };

  #status() {
    const { activity, comparison, fault, solution, stale } = this.workspace;
    if (activity !== "idle") return ACTIVITY_WORDS[activity];
    if (fault)
      return html`<span class="bad">See the message ${this.#shows("input") ? "under the input" : "above"}.</span>`;
    if (!solution || stale) return "Ctrl+Enter runs too.";
    if (!comparison?.finished) return `Solved by ${solution.run.algorithm}. Run to time it.`;
    const { words, sound } = agreementIn(comparison);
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
      this.#focusTab();
    };
    const tabs = views.map(
      (view) => html`<button role="tab" aria-selected=${view === shown} tabindex=${view === shown ? 0 : -1}
        @click=${() => this.#choose(view)}>${view.label}</button>`,
    );
    return html`<div class="bar" role="tablist" aria-label="Views" @keydown=${onKey}>${tabs}</div>`;
  }

  #timings() {
    const { workspace } = this;
    const compare = this.views.find(({ id }) => id === COMPARE_VIEW);
    return html`<treeq-timings .workspace=${workspace}
      .onCompare=${compare && (() => this.#choose(compare))}></treeq-timings>`;
  }

  #input() {
    return this.#shows("input") ? html`<treeq-input .workspace=${this.workspace}></treeq-input>` : nothing;
  }

  #views(views: readonly View[], shown: View, timings: unknown) {
    const { workspace } = this;
    const phone = this.arrangement === "phone";
    const tabbed = views.length > 1;
    const filled = this.#isFilledBy(shown);
    return html`
      <div class="views">
        ${filled === undefined ? nothing : this.#sidesButton(filled)}
        ${tabbed ? this.#tabs(views, shown) : nothing}
        ${phone && shown !== inputView ? undoOffer(workspace) : nothing}
        <div class="view" role=${tabbed ? "tabpanel" : "group"} aria-label=${shown.label}>
          <div class="content">${cache(shown.render(workspace))}</div>
          ${phone ? this.#input() : nothing}
          ${timings}
        </div>
      </div>`;
  }

  override willUpdate(): void {
    // The input must not vanish under the user's hands at the moment that it is mended.
    if (this.renderRoot.querySelector("[data-view=steps] treeq-input:focus-within")) this.#keepsSides = true;
    this.#focusWasInView = !!this.renderRoot.querySelector(".view:focus-within");
  }

  override updated(): void {
    const { view } = this.workspace.setup;
    if (view !== this.#viewShown) this.renderRoot.querySelector(".content")?.scrollTo(0, 0);
    this.#viewShown = view;
    // A button that leads to another tab is gone, and has taken the focus with it.
    if (this.#focusWasInView && !this.renderRoot.querySelector(":focus-within")) this.#focusTab();
  }

  override render() {
    const { workspace, arrangement } = this;
    const { problem, view: wanted } = workspace.setup;
    const phone = arrangement === "phone";
    const views = [
      ...this.views.filter((view) => this.#shows(view.id) && (view.suits?.(problem) ?? true)),
      ...(phone ? [inputView] : []),
    ];
    const shown = views.find(({ id, parts }) => id === wanted || parts?.includes(wanted)) ?? views[0];
    const timed =
      workspace.comparison && this.#showsTimings && (arrangement === "flow" || shown?.id === FIRST_VIEW);
    const timings = timed ? this.#timings() : nothing;
    const partial = !shown || !this.#shows("input") || !this.#shows("answers");
    const filled = this.#isFilledBy(shown);
    return html`
      <div class="bench ${arrangement} ${shown?.wide ? "wide" : ""} ${partial ? "partial" : ""} ${filled ? "filled" : ""}"
        data-view=${shown?.id ?? nothing} @keydown=${this.shortcut} @dragover=${this.drop} @drop=${this.drop}>
        ${this.#shows("controls") ? this.#controls() : nothing}
        ${phone ? nothing : this.#input()}
        ${shown ? this.#views(views, shown, timings) : timings}
        ${this.#shows("answers") ? html`<treeq-answers .workspace=${workspace}></treeq-answers>` : nothing}
      </div>`;
  }
}

define("treeq-workbench", Workbench);
