// <treeq-own-source>: treeq's own C for the algorithm in view, with links to what it includes.
import { html, nothing } from "lit";
import { algorithmInView, algorithmPicker } from "../steps/choice.js";
import syntaxStyles from "../steps/syntax.css";
import { coloured } from "../steps/syntax.js";
import { define, errorNote, sheets, WorkspaceElement } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import styles from "./source-view.css";

/** Each file's text, by its path from the project's root. */
type Sources = Record<string, string>;

let loading: Promise<Sources> | undefined;

/** Fetched when first wanted, as a classic script so that it works from file:// too. See sources.mjs. */
function loadSources(): Promise<Sources> {
  loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: "sources.js" });
    script.onload = () => resolve(Reflect.get(window, "treeqSources"));
    script.onerror = () => {
      loading = undefined;
      reject(new Error("The source could not be loaded."));
    };
    document.head.append(script);
  });
  return loading;
}

export class OwnSource extends WorkspaceElement {
  static override styles = sheets(syntaxStyles, styles);
  #sources: Sources | undefined;
  #trouble: string | undefined;
  /** The algorithm's file, then those opened from it. */
  #trail: string[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    void this.#load();
  }

  async #load(): Promise<void> {
    try {
      this.#sources = await loadSources();
      this.#trouble = undefined;
    } catch (error) {
      this.#trouble = (error as Error).message;
    }
    this.requestUpdate();
  }

  async #turnTo(trail: string[]): Promise<void> {
    this.#trail = trail;
    this.requestUpdate();
    await this.updateComplete;
    const code = this.renderRoot.querySelector("pre");
    code?.scrollTo(0, 0);
    code?.focus();
  }

  #link(file: string, words: string) {
    if (!this.#sources?.[file]) return undefined;
    return html`<button class="link" @click=${() => this.#turnTo([...this.#trail, file])}>${words}</button>`;
  }

  override render() {
    const { workspace } = this;
    const algorithm = algorithmInView(workspace.setup);
    if (this.#trail[0] !== algorithm.file) this.#trail = [algorithm.file];
    const file = this.#trail.at(-1) as string;
    const text = this.#sources?.[file];
    const definitions = file.replace(/\.h$/, ".c");
    const offered = workspace.setup.problem.algorithms.filter(({ id }) => id !== "auto");
    const included = (path: string) => this.#link(`src/${path}`, path);
    return html`
      <div class="head">
        ${algorithmPicker(workspace, offered)}
        <p class="hint">${algorithm.idea} Cost: ${algorithm.complexity}.</p>
      </div>
      <div class="path">
        ${iconButton("left", "Previous file", () => this.#turnTo(this.#trail.slice(0, -1)), this.#trail.length < 2)}
        <code>${file}</code>
        ${definitions === file ? nothing : this.#link(definitions, "Open its .c file")}
      </div>
      ${errorNote(this.#trouble)}
      ${text ? html`<pre tabindex="0" role="region" aria-label=${file}>${coloured(text, included)}</pre>` : nothing}`;
  }
}

define("treeq-own-source", OwnSource);
