// <treeq-share>: the dialog behind the Share and Embed buttons.
import { html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { SharedState } from "../../wasm/share/state.js";
import { wholeState } from "../element/whole-state.js";
import { messageOf } from "../engine/errors.js";
import type { Setup } from "../model/setup.js";
import { define, errorNote, sheets } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import { Copier } from "../ui/transfer.js";
import { type EmbedOptions, optionsForm, USUAL_OPTIONS } from "./embed-options.js";
import { heightIn } from "./frame-height.js";
import styles from "./share-dialog.css";
import {
  elementSnippet,
  frameAddress,
  frameSnippet,
  linkAddress,
  type SnippetKind,
  shareable,
} from "./snippets.js";

const KINDS: Record<SnippetKind, { label: string; about: string }> = {
  element: {
    label: "Element",
    about: "For a page where you can add a script. One script serves any number of playgrounds.",
  },
  iframe: {
    label: "Iframe",
    about:
      "For a page that allows frames. The script keeps the frame as tall as its content; without it, the frame is as tall as the preview.",
  },
  link: {
    label: "Link",
    about:
      "The link itself holds the problem, the algorithms and the input, and from the My program tab your program too. Nothing is uploaded.",
  },
};

const LOCAL_WARNING =
  "This address works only on your machine. To publish, put dist/site on a web host and share from there.";
const isLocal = (): boolean => ["", "localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

/** Room for the whole workbench in a blog's column, until the preview has been measured. */
const UNMEASURED_HEIGHT = 1400;

interface Made {
  state: SharedState;
  /** The link, or else the frame that is the preview. */
  address: string;
}

export class ShareDialog extends LitElement {
  static override styles = sheets(styles);
  readonly #copier = new Copier(this);
  #kind: SnippetKind = "link";
  #setup: Setup | undefined;
  #options = USUAL_OPTIONS;
  #made: Made | { trouble: string } | undefined;
  #makings = 0;
  #height: number | undefined;

  readonly #onMessage = (event: MessageEvent): void => {
    const height = heightIn(event, this.renderRoot.querySelector("iframe"));
    if (height === undefined) return;
    this.#height = height;
    this.requestUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("message", this.#onMessage);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("message", this.#onMessage);
  }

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

  /** Ends the preview, and its Workers with it. */
  readonly #onClose = (): void => {
    if (this.#dialog.open) return;
    this.#made = undefined;
    this.requestUpdate();
  };

  async #addressOf(kind: SnippetKind, state: SharedState): Promise<string> {
    if (kind === "link") return linkAddress(state, location.href);
    return frameAddress(state, this.#options, location.href);
  }

  async #make(kind: SnippetKind): Promise<void> {
    const making = ++this.#makings;
    const made = await wholeState(this.#setup as Setup)
      .then(async (state) => ({ state, address: await this.#addressOf(kind, state) }))
      .catch((error) => ({ trouble: messageOf(error) }));
    if (making !== this.#makings) return;
    if ((made as Made).address !== (this.#made as Made | undefined)?.address) this.#height = undefined;
    this.#kind = kind;
    this.#made = made;
    this.requestUpdate();
  }

  readonly #choose = (changes: Partial<EmbedOptions>): void => {
    this.#options = { ...this.#options, ...changes };
    void this.#make(this.#kind);
  };

  #text({ state, address }: Made): string {
    if (this.#kind === "link") return shareable(address);
    if (this.#kind === "element") return elementSnippet(state, this.#options, location.href);
    return frameSnippet(address, (this.#setup as Setup).problem.title, this.#height ?? UNMEASURED_HEIGHT);
  }

  #outcome(made: Made | { trouble: string }) {
    try {
      return "trouble" in made ? errorNote(made.trouble) : this.#snippet(this.#text(made));
    } catch (error) {
      return errorNote(messageOf(error));
    }
  }

  /** A new frame for each address, since leading one elsewhere would add to the page's history. */
  #preview({ address }: Made) {
    const frame = html`<iframe title="Preview" src=${address} height=${this.#height ?? UNMEASURED_HEIGHT}></iframe>`;
    return html`<div class="preview" role="group" aria-label="Preview" tabindex="0">${keyed(address, frame)}</div>`;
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
    const embeds = this.#kind !== "link";
    return html`
      <dialog class=${embeds ? "embed" : ""} aria-labelledby="title" closedby="any" @close=${this.#onClose}>
        <header>
          <h2 id="title">Share or embed</h2>
          ${iconButton("close", "Close", () => this.#dialog.close())}
        </header>
        <div class="form">
          <fieldset aria-label="Form">${choices}</fieldset>
          <p>${KINDS[this.#kind].about}</p>
          ${embeds ? optionsForm(this.#options, this.#kind === "iframe", this.#choose) : nothing}
          ${made && this.#outcome(made)}
        </div>
        ${embeds && made && "address" in made ? this.#preview(made) : nothing}
      </dialog>`;
  }
}

define("treeq-share", ShareDialog);
