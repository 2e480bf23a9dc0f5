// <treeq-input>: the input, the ways to get one, and what is wrong with it.
import { html, nothing } from "lit";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { Fault } from "../model/fault.js";
import { type Place, type Text, textFrom } from "../model/text.js";
import { define, SessionElement, sheets } from "./base.js";
import { generatorForm } from "./generator-form.js";
import styles from "./input-panel.css";
import "./text-box.js";
import type { TextBox } from "./text-box.js";

export class InputPanel extends SessionElement {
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
    const { session } = this;
    const { before, token, after } = excerpt ?? {};
    const goTo = (at: Place) =>
      html`<button class="link" @click=${() => this.textBox.select(at)}>Go to line ${at.line}</button>`;
    const offer = (other: Problem) =>
      html`<button title=${other.title} @click=${() => session.chooseProblem(other)}>${other.id}</button>`;
    const offers = session.problems.filter(({ id }) => fits.includes(id)).map(offer);
    return html`
      <div class="alert" role="alert">
        <p class="message">${message}</p>
        ${token && html`<pre>${before}<mark>${token}</mark>${after}</pre>`}
        ${place && typeof session.setup.input.content === "string" ? goTo(place) : nothing}
        ${offers.length ? html`<p class="fits">Switch to a problem that it fits:</p>` : nothing}
        <div class="offers">${offers}</div>
      </div>`;
  }

  #undo() {
    return html`<p class="undo">
      <button class="link"
        @click=${() => this.session.restoreDisplaced()}>Bring back my earlier input</button>
    </p>`;
  }

  override render() {
    const { session } = this;
    const { problem, input } = session.setup;
    return html`
      <div class="bar">
        <h2>Input</h2>
        <button class="quiet" @click=${() => session.replaceInput(textFrom(problem.example))}>Example</button>
        <button class="quiet" @click=${() => this.textBox.chooseFile()}>Open file</button>
        <button class="quiet" aria-expanded=${this.#generating}
          @click=${this.#toggleGenerator}>Generator</button>
      </div>
      ${this.#generating ? generatorForm(session) : nothing}
      <treeq-text-box label="Input" placeholder="Paste an input, or drop a file" .text=${input}
        .fault=${session.fault?.place} .onType=${(text: string) => session.typeInput(text)}
        .onReplace=${(text: Text) => session.replaceInput(text)}></treeq-text-box>
      ${session.fault ? this.#fault(session.fault) : nothing}
      ${session.displaced.length ? this.#undo() : nothing}
      <details class="fold">
        <summary>Input format</summary>
        <pre class="format">${problem.format}</pre>
      </details>`;
  }
}

define("treeq-input", InputPanel);
