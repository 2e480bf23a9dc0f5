// <treeq-source>: the Source tab. The problem's one-file listing, where it has one, and treeq's own C.
import { html, nothing } from "lit";
import { PROGRAM_VIEW, ProgramControl } from "../program/control.js";
import { type Listing, listingOf } from "../steps/listings.js";
import syntaxStyles from "../steps/syntax.css";
import { coloured } from "../steps/syntax.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import { Copier, download } from "../ui/transfer.js";
import type { View } from "../ui/view.js";
import "./own-source.js";
import styles from "./source-view.css";

export class SourceView extends WorkspaceElement {
  static override styles = sheets(syntaxStyles, styles);
  readonly #copier = new Copier(this);
  /** What the visitor last chose, which holds for that problem. */
  #chosen: { problem: string; showsListing: boolean } | undefined;
  #editWasRefused = false;

  /** One who picked another algorithm for the steps wants to read that one. */
  #showsListing({ algorithm }: Listing): boolean {
    const { problem, stepAlgorithm = algorithm } = this.workspace.setup;
    return this.#chosen?.problem === problem.id ? this.#chosen.showsListing : stepAlgorithm === algorithm;
  }

  #choose(showsListing: boolean): void {
    this.#chosen = { problem: this.workspace.setup.problem.id, showsListing };
    this.requestUpdate();
  }

  readonly #openProgram = (): void => this.workspace.set({ view: PROGRAM_VIEW });

  #edit(source: string): void {
    this.#editWasRefused = !ProgramControl.of(this.workspace).borrow({ language: "c", source });
    if (this.#editWasRefused) this.requestUpdate();
    else this.#openProgram();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#editWasRefused = false;
  }

  #actions({ fileName, text }: Listing) {
    return html`
      <div class="actions">
        <button aria-live="polite" @click=${() => this.#copier.copy(text)}>${this.#copier.outcome ?? "Copy"}</button>
        <button @click=${() => download(new Blob([text], { type: "text/x-c" }), fileName)}>Download</button>
        <button class="secondary" @click=${() => this.#edit(text)}>Edit in My program</button>
      </div>`;
  }

  #listing({ fileName, algorithm, text }: Listing) {
    const refusal = html`
      <p class="alert" role="alert">My program already holds two programs, and the listing would replace one.
        <button class="link" @click=${this.#openProgram}>Choose which to keep</button></p>`;
    return html`
      ${this.#editWasRefused ? refusal : nothing}
      <p class="path about"><code>${fileName}</code>
        <span class="hint">A whole C11 program for the judge. Algorithm: ${algorithm}.</span></p>
      <pre tabindex="0" role="region" aria-label=${fileName}>${coloured(text)}</pre>`;
  }

  override render() {
    const { workspace } = this;
    const listing = listingOf(workspace.setup.problem.id);
    // Picking the listing's algorithm there must not turn back to the listing.
    const own = html`<treeq-own-source .workspace=${workspace} @focusin=${() => this.#choose(false)}></treeq-own-source>`;
    if (!listing) return own;
    const showsListing = this.#showsListing(listing);
    const choice = (label: string, isListing: boolean) =>
      html`<button aria-pressed=${isListing === showsListing} @click=${() => this.#choose(isListing)}>${label}</button>`;
    return html`
      <div class="head top">
        <div class="choice" role="group" aria-label="Source to show">
          ${choice("One-file listing", true)}${choice("treeq’s own C", false)}
        </div>
        ${showsListing ? this.#actions(listing) : nothing}
      </div>
      ${showsListing ? this.#listing(listing) : own}`;
  }
}

define("treeq-source", SourceView);

export const sourceView: View = {
  id: "source",
  label: "Source",
  wide: true,
  render: (workspace) => html`<treeq-source .workspace=${workspace}></treeq-source>`,
};
