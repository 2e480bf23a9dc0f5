import {
  type CSSResult,
  html,
  LitElement,
  type PropertyDeclarations,
  type PropertyValues,
  unsafeCSS,
} from "lit";
import type { Workspace } from "../model/workspace.js";
import baseStyles from "./base.css";

const base = unsafeCSS(baseStyles);

/** Lit adopts these as constructed style sheets, which a strict content security policy allows. */
export const sheets = (...own: string[]): CSSResult[] => [base, ...own.map(unsafeCSS)];

/** Does nothing the second time, since a page may include the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

export const option = (value: string | number, label: string, selected: boolean) =>
  html`<option value=${value} .selected=${selected}>${label}</option>`;

/** Nothing, if there is no message. */
export const errorNote = (message: string | undefined) =>
  message && html`<p class="alert" role="alert">${message}</p>`;

/** A component that renders again whenever its workspace changes. */
export class WorkspaceElement extends LitElement {
  static override properties: PropertyDeclarations = { workspace: { attribute: false } };
  declare workspace: Workspace;
  #watched: Workspace | undefined;
  readonly #refresh = (): void => this.requestUpdate();

  #watch(workspace: Workspace | undefined): void {
    this.#watched?.removeEventListener("change", this.#refresh);
    this.#watched = workspace;
    workspace?.addEventListener("change", this.#refresh);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watch(this.workspace);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch(undefined);
  }

  override update(changed: PropertyValues): void {
    if (changed.has("workspace")) this.#watch(this.workspace);
    super.update(changed);
  }
}
