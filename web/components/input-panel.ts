// <treeq-input>: the input, the ways to get one, and what is wrong with it.
import { html, nothing } from "lit";
import type { Fault } from "../model/fault.js";
import { type Text, textFrom } from "../model/text.js";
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
    const editable = typeof session.setup.input.content === "string";
    const others = session.problems.filter(({ id }) => fits.includes(id));
    return html`
      <div class="alert" role="alert">
        <p class="message">${message}</p>
        ${excerpt?.token ? html`<pre>${excerpt.before}<mark>${excerpt.token}</mark>${excerpt.after}</pre>` : nothing}
        ${place && editable ? html`<button class="link" @click=${() => this.textBox.select(place)}>Go to line ${place.line}</button>` : nothing}
        ${others.length ? html`<p class="fits">This input fits another problem. Switch to:</p>` : nothing}
        <div class="offers">
          ${others.map((other) => html`<button title=${other.title} @click=${() => session.chooseProblem(other)}>${other.id}</button>`)}
        </div>
      </div>`;
  }

  override render() {
    const { session } = this;
    const { problem, input } = session.setup;
    return html`
      <div class="bar">
        <h2>Input</h2>
        <button class="quiet" @click=${() => session.replaceInput(textFrom(problem.example))}>Example</button>
        <button class="quiet" @click=${() => this.textBox.chooseFile()}>Open file</button>
        <button class="quiet" aria-expanded=${this.#generating} @click=${this.#toggleGenerator}>Generator</button>
      </div>
      ${this.#generating ? generatorForm(session) : nothing}
      <treeq-text-box label="Input" placeholder="Paste an input, or drop a file" .text=${input}
        .fault=${session.fault?.place} .onType=${(text: string) => session.typeInput(text)}
        .onReplace=${(text: Text) => session.replaceInput(text)}></treeq-text-box>
      ${session.fault ? this.#fault(session.fault) : nothing}
      ${session.displaced ? html`<p class="undo"><button class="link" @click=${() => session.restoreDisplaced()}>Bring back my earlier input</button></p>` : nothing}
      <details class="fold">
        <summary>Input format</summary>
        <pre class="format">${problem.format}</pre>
      </details>`;
  }
}

define("treeq-input", InputPanel);
