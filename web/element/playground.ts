// <treeq-playground>: the entry point of dist/treeq-embed.js.
import { html, LitElement, nothing } from "lit";
import { define, errorNote, sheets } from "../ui/base.js";
import { PANELS, type Panel } from "../ui/panels.js";
import theme from "../ui/theme.css";
import "../components/workbench.js";
import { catalogue } from "../engine/engine.js";
import { messageOf } from "../engine/errors.js";
import { type Setup, setupFrom } from "../model/setup.js";
import { Workspace } from "../model/workspace.js";
import {
  inputAttributes,
  panelsFrom,
  playgroundFrom,
  stateFromAttributes,
  viewAttributes,
  wholeNumber,
} from "./attributes.js";
import { keepKeys } from "./keys.js";
import { ThemeController } from "./page-theme.js";
import styles from "./playground.css";
import "./playground-link.js";
import { fireResults } from "./result-event.js";
import { trustTrouble } from "./trusted-types.js";
import { inputIn } from "./visible-text.js";

export class Playground extends LitElement {
  static override styles = sheets(theme, styles);
  #workspace: Workspace | undefined;
  #trouble: string | undefined;
  #panels: readonly Panel[] = PANELS;
  #playgroundAddress: string | undefined;
  /** The input in the markup, which is blank if the author gave none. */
  #given = "";
  #connection: AbortController | undefined;
  readonly #theme = new ThemeController(this);
  #seen = false;
  /** A run that was cut off by removal starts again when the element comes back. */
  #interrupted = false;
  /** The markup that the workspace was made from. */
  #opened: { input: string; view: string } | undefined;
  readonly #mutations = new MutationObserver(() => {
    this.#theme.refresh();
    void this.#sync();
  });
  readonly #sight = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    this.#seen = true;
    this.#sight.disconnect();
    void this.#sync();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#mutations.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    this.#sight.observe(this);
    this.#connection = new AbortController();
    keepKeys(this, this.#connection.signal);
    document.addEventListener("visibilitychange", () => this.#workspace?.changed(), {
      signal: this.#connection.signal,
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#mutations.disconnect();
    this.#sight.disconnect();
    this.#seen = false;
    this.#interrupted ||= this.#workspace?.busy ?? false;
    this.#workspace?.rest();
  }

  override firstUpdated(): void {
    this.#theme.refresh();
  }

  readonly #read = (name: string): string | null => this.getAttribute(name);

  /** Brings the workspace in line with the markup, which a framework may change at any time. */
  async #sync(): Promise<void> {
    if (!this.#seen) return;
    try {
      const problems = await catalogue();
      if (!this.#seen) return;
      const text = inputIn(this);
      this.#given = text;
      this.#panels = panelsFrom(this.#read);
      this.#playgroundAddress = playgroundFrom(this.#read);
      const setup = setupFrom(problems, stateFromAttributes(this.#read, text));
      setup.timeLimitMs =
        1000 * Math.min(3600, wholeNumber(this.#read, "time-limit") ?? 0) || setup.timeLimitMs;
      // So that the link to the playground opens the tab that the reader sees.
      if (this.#panels.includes("steps") && !this.#panels.includes("result")) setup.view = "steps";
      const markup = {
        input: JSON.stringify([text, this.#autorun, ...inputAttributes.map(this.#read)]),
        view: JSON.stringify([setup.view, ...viewAttributes.map(this.#read)]),
      };
      if (!this.#workspace || markup.input !== this.#opened?.input)
        // A host page may be waiting for the result event, even in a background tab.
        this.#open(new Workspace(problems, setup, "go on"));
      else if (markup.view !== this.#opened.view) this.#turnTo(this.#workspace, setup);
      if (this.#interrupted || this.#stranded) this.#start();
      this.#opened = markup;
      this.#trouble = undefined;
    } catch (error) {
      this.#workspace?.rest();
      this.#workspace = undefined;
      this.#trouble = trustTrouble ?? messageOf(error);
    }
    this.requestUpdate();
  }

  /** Some frameworks write a false flag as the word. */
  get #autorun(): boolean {
    return (this.#read("autorun") ?? "false") !== "false";
  }

  /** Whether nothing has been solved, and the reader has no Run button. */
  get #stranded(): boolean {
    const { solution, busy, fault } = this.#workspace ?? {};
    return !this.#panels.includes("controls") && !solution && !busy && !fault;
  }

  /** Whether a run that starts by itself goes on to time the algorithms. */
  get #timed(): boolean {
    if (this.#read("autorun") === "solve") return false;
    if (this.#panels.includes("controls")) return !!this.#read("algorithms")?.trim();
    return this.#autorun && this.#panels.includes("timings");
  }

  #open(workspace: Workspace): void {
    this.#workspace?.rest();
    this.#workspace = workspace;
    workspace.addEventListener("change", () => this.requestUpdate());
    fireResults(workspace, this);
    this.#interrupted = false;
    if (this.#autorun) this.#start();
  }

  #start(): void {
    this.#interrupted = false;
    this.#workspace?.start({ timed: this.#timed });
  }

  #turnTo(workspace: Workspace, { view, step, stepAlgorithm, query, timeLimitMs }: Setup): void {
    workspace.set({ view, step, stepAlgorithm, timeLimitMs });
    void workspace.chooseQuery(query);
  }

  #heading(workspace: Workspace) {
    const { problem, input } = workspace.setup;
    const stated = this.#panels.includes("statement");
    // Said aloud, because a Markdown engine may have moved the author's input out of the element.
    const example = input.content === problem.example && this.#given.trim() !== problem.example.trim();
    const address = this.#playgroundAddress;
    if (!stated && !example && !address) return nothing;
    return html`
      <div class="heading">
        ${stated ? html`<details><summary><b>${problem.title}</b></summary><p>${problem.statement}</p></details>` : nothing}
        ${example ? html`<span class="hint">Built-in example</span>` : nothing}
        ${address && html`<treeq-playground-link class="hint" .workspace=${workspace} .address=${address}></treeq-playground-link>`}
      </div>`;
  }

  #playground(workspace: Workspace) {
    const panels = this.#panels;
    return html`
      ${this.#heading(workspace)}
      ${panels.includes("input") ? nothing : errorNote(workspace.fault?.message)}
      <treeq-workbench .workspace=${workspace} .panels=${panels}></treeq-workbench>`;
  }

  override render() {
    const workspace = this.#workspace;
    return html`
      <div class="reset" data-theme=${this.#theme.theme ?? nothing}>
        <div class="theme">
          ${errorNote(this.#trouble)}
          ${workspace && this.#playground(workspace)}
          <div class="fallback" ?hidden=${!!workspace}><slot></slot></div>
          <i class="probe" hidden></i>
        </div>
      </div>`;
  }
}

define("treeq-playground", Playground);
