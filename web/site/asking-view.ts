// <treeq-asking>: the page's picture, whose vertices can be clicked or typed to ask the problem's query.
import { html, nothing, unsafeCSS } from "lit";
import { queryFormOf, queryOperands } from "../common/asking.js";
import { PictureView } from "../components/picture-view.js";
import { resultView } from "../components/views.js";
import { messageOf, Stopped } from "../engine/errors.js";
import type { Setup } from "../model/setup.js";
import { define, errorNote } from "../ui/base.js";
import type { View } from "../ui/view.js";
import styles from "./asking-view.css";

const MOST_UNDONE = 50;

export class AskingView extends PictureView {
  static override styles = [...PictureView.styles, unsafeCSS(styles)];
  /** The input before and after each added query, the latest last. */
  #added: { before: Setup; after: Setup["input"] }[] = [];
  /** Each query is added to the text that the one before it gave. */
  #queue = Promise.resolve();
  #waiting = 0;
  #trouble: string | undefined;
  #seen: { replacements: number; setup: Setup } | undefined;

  get #form(): HTMLFormElement | null {
    return this.renderRoot.querySelector("form");
  }

  get #vertexFields(): HTMLInputElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLInputElement>("[name=vertex]")];
  }

  protected override onPick = (label: string): void => {
    const [first, second] = this.#vertexFields as [HTMLInputElement, HTMLInputElement?];
    (second && this.picked ? second : first).value = label;
    if (second && !this.picked) this.#pick(label);
    else this.#form?.requestSubmit();
  };

  #pick(label: string | undefined): void {
    this.picked = label;
    if (!label) for (const field of this.#vertexFields) field.value = "";
    this.requestUpdate();
  }

  #submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const { solution, setup, replacements } = this.workspace;
    const { firstVertex } = setup.problem;
    const [first] = this.#vertexFields;
    const vertices = this.#vertexFields.map((field) => field.valueAsNumber - firstVertex);
    const number = Number(new FormData(event.target as HTMLFormElement).get("number"));
    const caseIndex = solution?.picture?.caseIndex ?? 0;
    if (this.shadowRoot?.activeElement?.matches("input")) first?.focus();
    this.#trouble = undefined;
    this.#pick(undefined);
    this.#waiting++;
    this.#queue = this.#queue.then(async () => {
      if (replacements === this.workspace.replacements) await this.#ask(caseIndex, vertices, number);
      this.#waiting--;
      this.requestUpdate();
    });
  };

  async #ask(caseIndex: number, vertices: number[], number: number): Promise<void> {
    const { workspace } = this;
    const { problem, input } = workspace.setup;
    // Such an input ends by asking about each vertex in turn, so the answer is there already.
    if (!queryOperands(problem))
      return workspace.chooseQuery(
        (workspace.solution?.page?.total ?? 0) - this.#vertexCount + (vertices[0] ?? 0),
      );
    try {
      const query = { caseIndex, vertices, number };
      const added = await workspace.engine.ask("addQuery", {
        problem: problem.id,
        content: input.content,
        query,
      });
      const before = workspace.setup;
      if (before.input !== input || before.problem !== problem) return;
      if (added.keepsLayout)
        workspace.editInput({ input: added.input, generator: undefined, query: added.index });
      else {
        workspace.replaceSetup({ ...before, input: added.input, generator: undefined, query: added.index });
        workspace.start();
      }
      this.#added = [...this.#added, { before, after: added.input }].slice(-MOST_UNDONE);
    } catch (error) {
      // A line and column would be those of a text that the user never saw.
      const reason = messageOf(error).replace(/^.*?column \d+: /, "");
      if (!(error instanceof Stopped)) this.#trouble = `That query was not added: ${reason}.`;
    }
  }

  get #vertexCount(): number {
    const picture = this.workspace.solution?.picture;
    if (!picture) return 0;
    return "summary" in picture
      ? (picture.summary.facts[0]?.[1] ?? 0)
      : (picture.whole ?? picture.graph).vertexCount;
  }

  /** The work before the query that gave the present input. The editor's own Undo may have gone back some. */
  get #undone(): Setup | undefined {
    const { problem, input } = this.workspace.setup;
    return this.#added.findLast(
      ({ before, after }) => before.problem === problem && after.content === input.content,
    )?.before;
  }

  #undo = (): void => {
    if (!this.#undone) return;
    const { input, generator, query } = this.#undone;
    this.workspace.editInput({ input, generator, query });
  };

  #onKey = (event: KeyboardEvent): void => {
    const inField = (event.target as Element).matches("input");
    if (event.key === "Escape") this.#pick(undefined);
    else if (event.key === "z" && (event.ctrlKey || event.metaKey) && !inField) {
      event.preventDefault();
      this.#undo();
    }
  };

  #question(drawn: boolean) {
    const { problem } = this.workspace.setup;
    const { firstVertex, structure } = problem;
    const { vertices, number } = queryFormOf(problem);
    const [one, many] = structure === "sequence" ? ["position", "positions"] : ["vertex", "vertices"];
    const wanted = vertices === 2 ? `two ${many}` : `a ${one}`;
    const prompt = this.picked ? `Now the second ${one}` : `${drawn ? "Click or type" : "Type"} ${wanted}`;
    const onFirst = ({ target }: Event): void => {
      this.picked = (vertices === 2 && (target as HTMLInputElement).value) || undefined;
      this.requestUpdate();
    };
    const field = (label: string, onInput?: (event: Event) => void) => html`
      <input type="number" name="vertex" required min=${firstVertex} max=${firstVertex + this.#vertexCount - 1}
        aria-label=${label} @input=${onInput}>`;
    return html`
      <form aria-label="Ask a query" @submit=${this.#submit}>
        <span class="prompt hint" aria-live="polite">${this.#waiting && !this.picked ? "Working…" : prompt}</span>
        ${field(vertices === 2 ? `First ${one}` : `Which ${one}`, onFirst)}
        ${vertices === 2 ? field(`Second ${one}`) : nothing}
        ${number && html`<label class="hint">${number} <input type="number" name="number" required min="0" value="1"></label>`}
        <button>${queryOperands(problem) ? "Add query" : "Show"}</button>
        ${this.#undone ? html`<button type="button" class="link" @click=${this.#undo}>Undo</button>` : nothing}
      </form>
      ${errorNote(this.#trouble)}`;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderRoot.addEventListener("keydown", this.#onKey as EventListener);
  }

  override willUpdate(): void {
    const { replacements, setup } = this.workspace;
    const seen = this.#seen;
    this.#seen = { replacements, setup };
    // The query also changes as one is added, and by then the next one's first vertex may have been picked.
    const chose = setup.query !== seen?.setup.query && setup.input === seen?.setup.input;
    if (!chose && replacements === seen?.replacements) return;
    this.#trouble = undefined;
    this.#pick(undefined);
  }

  override render() {
    const { solution, comparison, setup } = this.workspace;
    const picture = solution?.picture;
    // Beside timings, a summary has no room to spare.
    const asks = picture && setup.input.content && ("graph" in picture || !comparison);
    return html`${super.render()}${asks ? this.#question("graph" in picture) : nothing}`;
  }
}

define("treeq-asking", AskingView);

export const askingView: View = {
  ...resultView,
  render: (workspace) => html`<treeq-asking .workspace=${workspace}></treeq-asking>`,
};
