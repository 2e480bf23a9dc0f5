// <treeq-input>: the input, the ways to get one, and what is wrong with it.
import { html, nothing } from "lit";
import type { Problem } from "../../wasm/package/catalogue.js";
import { type Place, type Text, textFrom } from "../common/text.js";
import type { Fault } from "../model/fault.js";
import type { Workspace } from "../model/workspace.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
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

  override render() {
    const { workspace } = this;
    const { problem, input } = workspace.setup;
    return html`
      <div class="bar">
        <h2>Input</h2>
        <button class="quiet" @click=${() => workspace.replaceInput(textFrom(problem.example))}>Example</button>
        <button class="quiet" @click=${() => this.textBox.chooseFile()}>Open file</button>
        <button class="quiet" aria-expanded=${this.#generating}
          @click=${this.#toggleGenerator}>Generator</button>
      </div>
      ${this.#generating ? generatorForm(workspace) : nothing}
      <treeq-text-box label="Input" placeholder="Paste an input, or drop a file" .text=${input}
        .fault=${workspace.fault?.place} .onType=${(text: string) => workspace.typeInput(text)}
        .onReplace=${(text: Text) => workspace.replaceInput(text)}></treeq-text-box>
      ${workspace.fault ? this.#fault(workspace.fault) : nothing}
      ${undoOffer(workspace)}
      <details class="fold">
        <summary>Input format</summary>
        <pre class="format">${problem.format}</pre>
      </details>`;
  }
}

define("treeq-input", InputPanel);
