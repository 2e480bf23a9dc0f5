// <treeq-playground-link>: opens a workspace, as the reader has left it, in a full playground.
import { html, type PropertyDeclarations } from "lit";
import { encodeLink } from "../../wasm/share/link.js";
import type { Setup } from "../model/setup.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import { wholeState } from "./whole-state.js";

/** Firefox opens no longer address. */
const MOST_OPENED_CHARACTERS = 1_000_000;

export class PlaygroundLink extends WorkspaceElement {
  static override styles = sheets();
  static override properties: PropertyDeclarations = { address: {} };
  declare address: string;
  #encoded: Setup | undefined;
  #encoding = false;
  /** Undefined if the state is too long. */
  #fragment: string | undefined = "";

  /** One at a time, so that a slow encoding never replaces a newer one. */
  async #encode(setup: Setup): Promise<void> {
    this.#encoding = true;
    const fragment = await wholeState(setup)
      .then(encodeLink)
      .catch(() => undefined);
    this.#fragment = fragment && fragment.length < MOST_OPENED_CHARACTERS ? fragment : undefined;
    this.#encoded = setup;
    this.#encoding = false;
    this.requestUpdate();
  }

  override willUpdate(): void {
    const { setup } = this.workspace;
    if (!this.#encoding && setup !== this.#encoded) void this.#encode(setup);
  }

  override render() {
    if (this.#fragment === undefined) return "Too long to open in the playground";
    const href = Object.assign(new URL(this.address), { hash: this.#fragment });
    return this.#fragment && html`<a href=${href} target="_blank" rel="noopener">Open in the playground</a>`;
  }
}

define("treeq-playground-link", PlaygroundLink);
