import {
  type CSSResult,
  html,
  LitElement,
  type PropertyDeclarations,
  type PropertyValues,
  unsafeCSS,
} from "lit";
import type { Session } from "../model/session.js";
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

/** A component that renders again whenever its session changes. */
export class SessionElement extends LitElement {
  static override properties: PropertyDeclarations = { session: { attribute: false } };
  declare session: Session;
  #watched: Session | undefined;
  readonly #refresh = (): void => this.requestUpdate();

  #watch(session: Session | undefined): void {
    this.#watched?.removeEventListener("change", this.#refresh);
    this.#watched = session;
    session?.addEventListener("change", this.#refresh);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watch(this.session);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch(undefined);
  }

  override update(changed: PropertyValues): void {
    if (changed.has("session")) this.#watch(this.session);
    super.update(changed);
  }
}
