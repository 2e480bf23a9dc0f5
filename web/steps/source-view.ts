// <treeq-source>: the C of the algorithm in view. Only the site has it.
import { html, nothing } from "lit";
import { define, errorNote, sheets, WorkspaceElement } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import type { View } from "../ui/view.js";
import { algorithmInView, algorithmPicker } from "./choice.js";
import styles from "./source-view.css";

/** Each file's text, by its path from the project's root. */
type Sources = Record<string, string>;

const KEYWORDS =
  "static inline const return if else for while do switch case default break continue typedef struct enum extern sizeof void bool true false NULL";
/** The groups are a comment, the path of an include, a string and a keyword. */
const TOKENS = new RegExp(
  String.raw`(//.*)|(?<=#include ")([^"]+)|(?<!#include .*)("(?:\\.|[^"\\\n])*")|(^#\w+|\b(?:${KEYWORDS.replaceAll(" ", "|")})\b)`,
  "gm",
);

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

export class SourceView extends WorkspaceElement {
  static override styles = sheets(styles);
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
    const listing = this.renderRoot.querySelector("pre");
    listing?.scrollTo(0, 0);
    listing?.focus();
  }

  #link(file: string, words: string) {
    if (!this.#sources?.[file]) return nothing;
    return html`<button class="link" @click=${() => this.#turnTo([...this.#trail, file])}>${words}</button>`;
  }

  /** Splitting gives plain text and then the four groups, in turn. */
  #listing(text: string) {
    return text.split(TOKENS).map((piece, i) => {
      const sort = ["plain", "comment", "include", "string", "keyword"][i % 5];
      if (!piece || sort === "plain") return piece;
      return sort === "include"
        ? this.#link(`src/${piece}`, piece)
        : html`<span class=${sort}>${piece}</span>`;
    });
  }

  override render() {
    const { workspace } = this;
    const algorithm = algorithmInView(workspace.setup);
    if (this.#trail[0] !== algorithm.file) this.#trail = [algorithm.file];
    const file = this.#trail.at(-1) as string;
    const text = this.#sources?.[file];
    const definitions = file.replace(/\.h$/, ".c");
    const offered = workspace.setup.problem.algorithms.filter(({ id }) => id !== "auto");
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
      ${text ? html`<pre tabindex="0" role="region" aria-label=${file}>${this.#listing(text)}</pre>` : nothing}`;
  }
}

define("treeq-source", SourceView);

export const sourceView: View = {
  id: "source",
  label: "Source",
  wide: true,
  render: (workspace) => html`<treeq-source .workspace=${workspace}></treeq-source>`,
};
