// <treeq-playground>: the entry point of dist/treeq-embed.js.
import { html, LitElement } from "lit";
import { spreadOf } from "../../wasm/timing/statistics.js";
import { define, errorNote, sheets } from "../ui/base.js";
import theme from "../ui/theme.css";
import "../components/workbench.js";
import { catalogue } from "../engine/engine.js";
import { messageOf } from "../engine/errors.js";
import { type Setup, setupFrom } from "../model/setup.js";
import { Workspace } from "../model/workspace.js";
import { inputAttributes, stateFromAttributes, viewAttributes, wholeNumber } from "./attributes.js";
import styles from "./playground.css";

function detailOf({ solution, comparison }: Workspace) {
  const timings = (comparison?.contenders ?? []).map((contender) => ({
    algorithm: contender.id,
    state: contender.state,
    ran: spreadOf(contender.samples)?.median.algorithm,
    milliseconds: spreadOf(contender.samples)?.median.total,
    agrees: contender.agrees,
  }));
  return {
    problem: solution?.problem.id,
    output: solution?.run.output,
    algorithm: solution?.run.algorithm,
    timings,
  };
}

export class Playground extends LitElement {
  static override styles = sheets(theme, styles);
  #workspace: Workspace | undefined;
  #trouble: string | undefined;
  #seen = false;
  /** A run that was cut off by removal starts again when the element comes back. */
  #interrupted = false;
  /** The markup that the workspace was made from. */
  #opened: { input: string; view: string } | undefined;
  readonly #mutations = new MutationObserver(() => this.#sync());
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
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#mutations.disconnect();
    this.#sight.disconnect();
    this.#seen = false;
    this.#interrupted ||= this.#workspace?.busy ?? false;
    this.#workspace?.rest();
  }

  readonly #read = (name: string): string | null => this.getAttribute(name);

  /** Brings the workspace in line with the markup, which a framework may change at any time. */
  async #sync(): Promise<void> {
    if (!this.#seen) return;
    try {
      const problems = await catalogue();
      if (!this.#seen) return;
      const text = (this.querySelector("pre") ?? this).textContent ?? "";
      const setup = setupFrom(problems, stateFromAttributes(this.#read, text));
      setup.timeLimitMs =
        1000 * Math.min(3600, wholeNumber(this.#read, "time-limit") ?? 0) || setup.timeLimitMs;
      const markup = {
        input: JSON.stringify([text, this.#autorun, ...inputAttributes.map(this.#read)]),
        view: JSON.stringify(viewAttributes.map(this.#read)),
      };
      if (!this.#workspace || markup.input !== this.#opened?.input)
        this.#open(new Workspace(problems, setup));
      else if (markup.view !== this.#opened.view) this.#turnTo(this.#workspace, setup);
      if (this.#interrupted) this.#start();
      this.#opened = markup;
      this.#trouble = undefined;
    } catch (error) {
      this.#workspace?.rest();
      this.#workspace = undefined;
      this.#trouble = messageOf(error);
    }
    this.requestUpdate();
  }

  /** Some frameworks write a false flag as the word. */
  get #autorun(): boolean {
    return (this.#read("autorun") ?? "false") !== "false";
  }

  #open(workspace: Workspace): void {
    this.#workspace?.rest();
    this.#workspace = workspace;
    workspace.addEventListener("change", () => this.requestUpdate());
    workspace.addEventListener("result", () =>
      this.dispatchEvent(
        new CustomEvent("treeq-result", { bubbles: true, composed: true, detail: detailOf(workspace) }),
      ),
    );
    this.#interrupted = false;
    if (this.#autorun) this.#start();
  }

  #start(): void {
    this.#interrupted = false;
    this.#workspace?.start({ timed: !!this.#read("algorithms")?.trim() });
  }

  #turnTo(workspace: Workspace, { view, step, stepAlgorithm, query, timeLimitMs }: Setup): void {
    workspace.set({ view, step, stepAlgorithm, timeLimitMs });
    void workspace.chooseQuery(query);
  }

  #playground(workspace: Workspace) {
    const { title, statement } = workspace.setup.problem;
    return html`
      <details class="heading"><summary><b>${title}</b></summary><p>${statement}</p></details>
      <treeq-workbench .workspace=${workspace}></treeq-workbench>`;
  }

  override render() {
    return html`
      <div class="reset">
        <div class="theme">
          ${errorNote(this.#trouble)}
          ${this.#workspace ? this.#playground(this.#workspace) : html`<div class="fallback"><slot></slot></div>`}
        </div>
      </div>`;
  }
}

define("treeq-playground", Playground);
