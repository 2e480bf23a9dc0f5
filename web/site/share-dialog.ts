// <treeq-share>: the dialog behind the Share and Embed buttons.
import { html, LitElement } from "lit";
import { messageOf } from "../engine/errors.js";
import type { Setup } from "../model/setup.js";
import { define, errorNote, sheets } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import { Copier } from "../ui/transfer.js";
import styles from "./share-dialog.css";
import { type SnippetKind, snippetOf } from "./snippets.js";

const KINDS: Record<SnippetKind, { label: string; about: string }> = {
  element: {
    label: "Element",
    about: "For a page where you can add a script. One script serves any number of playgrounds.",
  },
  iframe: { label: "Iframe", about: "For a page that allows frames but not scripts." },
  link: {
    label: "Link",
    about: "The link itself holds the problem, the algorithms and the input. Nothing is uploaded.",
  },
};

const LOCAL_WARNING =
  "This address works only on your machine. To publish, put dist/site on a web host and share from there.";
const isLocal = (): boolean => ["", "localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

export class ShareDialog extends LitElement {
  static override styles = sheets(styles);
  readonly #copier = new Copier(this);
  #kind: SnippetKind = "link";
  #setup: Setup | undefined;
  #made: { snippet: string } | { trouble: string } | undefined;

  get #dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog") as HTMLDialogElement;
  }

  async open(kind: SnippetKind, setup: Setup): Promise<void> {
    this.#setup = setup;
    await this.#make(kind);
    await this.updateComplete;
    this.#dialog.showModal();
    this.renderRoot.querySelector<HTMLElement>(".primary")?.focus();
  }

  async #make(kind: SnippetKind): Promise<void> {
    this.#kind = kind;
    const made = await snippetOf(kind, this.#setup as Setup, location.href).then(
      (snippet) => ({ snippet }),
      (error) => ({ trouble: messageOf(error) }),
    );
    if (kind === this.#kind) this.#made = made;
    this.requestUpdate();
  }

  #snippet(snippet: string) {
    return html`
      <textarea readonly rows="7" aria-label="Text to copy" .value=${snippet}
        @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}></textarea>
      <footer>
        <p class="hint">${isLocal() ? LOCAL_WARNING : ""}</p>
        <button class="primary" aria-live="polite"
          @click=${() => this.#copier.copy(snippet)}>${this.#copier.outcome ?? "Copy"}</button>
      </footer>`;
  }

  override render() {
    const made = this.#made;
    const choices = (Object.keys(KINDS) as SnippetKind[]).map(
      (kind) => html`<label><input type="radio" name="kind" .checked=${kind === this.#kind}
        @change=${() => this.#make(kind)}>${KINDS[kind].label}</label>`,
    );
    return html`
      <dialog aria-labelledby="title" closedby="any">
        <header>
          <h2 id="title">Share or embed</h2>
          ${iconButton("close", "Close", () => this.#dialog.close())}
        </header>
        <fieldset aria-label="Form">${choices}</fieldset>
        <p>${KINDS[this.#kind].about}</p>
        ${made && ("snippet" in made ? this.#snippet(made.snippet) : errorNote(made.trouble))}
      </dialog>`;
  }
}

define("treeq-share", ShareDialog);
