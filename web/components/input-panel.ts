// <treeq-input>: the input, the ways to get one, and what is wrong with it.
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import { type Place, type Text, textFrom } from "../common/text.js";
import type { Fault } from "../model/fault.js";
import { withProblem } from "../model/setup.js";
import type { Workspace } from "../model/workspace.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import type { Filling } from "../worker/fill-in.js";
import { generatorForm } from "./generator-form.js";
import styles from "./input-panel.css";
import "./text-box.js";
import type { TextBox } from "./text-box.js";

/** Nothing, unless some work of the user's own has been displaced. */
export const undoOffer = (workspace: Workspace) =>
  workspace.displaced.length
    ? html`<p class="undo">
        <button class="link" @click=${() => workspace.restoreDisplaced()}>Bring back my earlier input</button>
      </p>`
    : nothing;

export class InputPanel extends WorkspaceElement {
  static override styles = sheets(styles);
  #generating = false;
  /** The settings that the form was last set to. */
  #settings: GenerateOptions | undefined;
  #formIsStale = false;

  get textBox(): TextBox {
    return this.renderRoot.querySelector("treeq-text-box") as TextBox;
  }

  #toggleGenerator = (): void => {
    this.#generating = !this.#generating;
    this.requestUpdate();
  };

  #fault({ message, place, excerpt, fits = [] }: Fault) {
    const { workspace } = this;
    const { before, token, after } = excerpt ?? {};
    const goTo = (at: Place) =>
      html`<button class="link" @click=${() => this.textBox.select(at)}>Go to line ${at.line}</button>`;
    const offer = (other: Problem) =>
      html`<button title=${other.title} @click=${() => workspace.chooseProblem(other)}>${other.id}</button>`;
    const offers = workspace.problems.filter(({ id }) => fits.includes(id)).map(offer);
    return html`
      <div class="alert" role="alert">
        <p class="message">${message}</p>
        ${token && html`<pre>${before}<mark>${token}</mark>${after}</pre>`}
        ${place && typeof workspace.setup.input.content === "string" ? goTo(place) : nothing}
        ${offers.length ? html`<p class="fits">Switch to a problem that it fits:</p>` : nothing}
        <div class="offers">${offers}</div>
      </div>`;
  }

  /** The reader's message stays within reach, since the text may be an unfinished input instead. */
  #bareList(fault: Fault, { form, problem: id, input, changes }: Filling) {
    const { workspace } = this;
    const { setup } = workspace;
    const problem = workspace.problems.find((each) => each.id === id) as Problem;
    const moves = problem !== setup.problem;
    const fillIn = (): void => {
      const choices = moves ? withProblem(setup, problem) : { query: 0, step: 0 };
      workspace.replaceSetup({ ...workspace.setup, ...choices, input, generator: undefined });
      workspace.start();
    };
    return html`
      <div class="bare">
        <p role="status">This looks like a bare ${form}${moves ? `, which suits ${id} but not ${setup.problem.id}` : ""}.
          The rest of the format can be filled in with sample data. ${changes.join(" ")}</p>
        <button class="secondary" @click=${fillIn}>Fill in the rest${moves ? ` for ${id}` : ""}</button>
        <details ?open=${moves || !!fault.fits?.length}>
          <summary class="hint">Why it is not a whole input</summary>${this.#fault(fault)}
        </details>
      </div>`;
  }

  override willUpdate(): void {
    const { generator = this.#settings } = this.workspace.setup;
    this.#formIsStale = generator !== this.#settings;
    this.#settings = generator;
  }

  /** A field that has been typed in ignores its attributes until it is reset. */
  override updated(): void {
    if (this.#formIsStale) this.renderRoot.querySelector("form")?.reset();
  }

  override render() {
    const { workspace } = this;
    const { fault } = workspace;
    const { problem, input } = workspace.setup;
    // Each problem gets a box of its own, or Undo would bring in another problem's text.
    const textBox = html`
      <treeq-text-box label="Input" placeholder="Paste an input, or drop a file" .text=${input}
        .fault=${fault?.filling ? undefined : fault?.place} .onType=${(text: string) => workspace.typeInput(text)}
        .onReplace=${(text: Text) => workspace.replaceInput(text)}></treeq-text-box>`;
    return html`
      <div class="bar">
        <h2>Input</h2>
        <button class="quiet" @click=${() => workspace.replaceInput(textFrom(problem.example))}>Example</button>
        <button class="quiet" @click=${() => this.textBox.chooseFile()}>Open file</button>
        <button class="quiet" aria-expanded=${this.#generating}
          @click=${this.#toggleGenerator}>Generator</button>
      </div>
      ${this.#generating ? generatorForm(workspace, this.#settings) : nothing}
      ${keyed(problem, textBox)}
      ${fault?.filling ? this.#bareList(fault, fault.filling) : fault && this.#fault(fault)}
      ${undoOffer(workspace)}
      <details class="fold">
        <summary>Input format</summary>
        <pre class="format">${problem.format}</pre>
      </details>`;
  }
}

define("treeq-input", InputPanel);
