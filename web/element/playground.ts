// <treeq-playground>: the entry point of dist/treeq-embed.js.
import { html, LitElement } from "lit";
import { define, errorNote, sheets } from "../components/base.js";
import theme from "../components/theme.css";
import "../components/workbench.js";
import { catalogue } from "../engine/engine.js";
import { messageOf } from "../engine/errors.js";
import { spreadOf } from "../model/comparison.js";
import { Session } from "../model/session.js";
import { type Setup, setupFrom } from "../model/setup.js";
import { inputAttributes, stateFromAttributes, viewAttributes, wholeNumber } from "./attributes.js";
import styles from "./playground.css";

function detailOf({ solution, comparison }: Session) {
  const timings = (comparison?.contenders ?? []).map((contender) => ({
    algorithm: contender.id,
    state: contender.state,
    milliseconds: spreadOf(contender)?.median.total,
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
  #session: Session | undefined;
  #trouble: string | undefined;
  #seen = false;
  /** A run that was cut off by removal starts again when the element comes back. */
  #interrupted = false;
  /** The markup that the session was made from. */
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
    this.#interrupted ||= this.#session?.busy ?? false;
    this.#session?.rest();
  }

  readonly #read = (name: string): string | null => this.getAttribute(name);

  /** Brings the session in line with the markup, which a framework may change at any time. */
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
      if (!this.#session || markup.input !== this.#opened?.input) this.#open(new Session(problems, setup));
      else if (markup.view !== this.#opened.view) this.#turnTo(this.#session, setup);
      if (this.#interrupted) this.#start();
      this.#opened = markup;
      this.#trouble = undefined;
    } catch (error) {
      this.#session?.rest();
      this.#session = undefined;
      this.#trouble = messageOf(error);
    }
    this.requestUpdate();
  }

  /** Some frameworks write a false flag as the word. */
  get #autorun(): boolean {
    return (this.#read("autorun") ?? "false") !== "false";
  }

  #open(session: Session): void {
    this.#session?.rest();
    this.#session = session;
    session.addEventListener("change", () => this.requestUpdate());
    session.addEventListener("result", () =>
      this.dispatchEvent(
        new CustomEvent("treeq-result", { bubbles: true, composed: true, detail: detailOf(session) }),
      ),
    );
    this.#interrupted = false;
    if (this.#autorun) this.#start();
  }

  #start(): void {
    this.#interrupted = false;
    this.#session?.start({ timed: !!this.#read("algorithms")?.trim() });
  }

  #turnTo(session: Session, { view, step, stepAlgorithm, query, timeLimitMs }: Setup): void {
    session.set({ view, step, stepAlgorithm, timeLimitMs });
    void session.chooseQuery(query);
  }

  #playground(session: Session) {
    const { title, statement } = session.setup.problem;
    return html`
      <details class="heading"><summary><b>${title}</b></summary><p>${statement}</p></details>
      <treeq-workbench .session=${session}></treeq-workbench>`;
  }

  override render() {
    return html`
      <div class="reset">
        <div class="theme">
          ${errorNote(this.#trouble)}
          ${this.#session ? this.#playground(this.#session) : html`<div class="fallback"><slot></slot></div>`}
        </div>
      </div>`;
  }
}

define("treeq-playground", Playground);
