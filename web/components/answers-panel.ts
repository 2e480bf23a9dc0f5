// <treeq-answers>: each operation with its answer, a page at a time, and the check of the user's own output.
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { isBlank, type Text, textFrom } from "../common/text.js";
import { count, plural } from "../common/words.js";
import { ROWS_IN_PAGE, type Solution } from "../model/solution.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import type { Verdict } from "../worker/check.js";
import type { Row } from "../worker/rows.js";
import styles from "./answers-panel.css";
import "./text-box.js";
import { Copier, download } from "../ui/transfer.js";
import type { TextBox } from "./text-box.js";

const PREVIEW_CHARACTERS = 2000;
const KEY_STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Number.POSITIVE_INFINITY,
  Home: Number.NEGATIVE_INFINITY,
};

export class AnswersPanel extends WorkspaceElement {
  static override styles = sheets(styles);
  readonly #copier = new Copier(this);
  #scrolledTo: Row | undefined;
  #hadOwnOutput = false;

  #choose(index: number): void {
    const total = this.workspace.solution?.page?.total ?? 0;
    void this.workspace.chooseQuery(Math.max(0, Math.min(total - 1, Math.floor(index) || 0)));
  }

  #onKey = (event: KeyboardEvent): void => {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    this.#choose(this.workspace.setup.query + step);
  };

  #row({ index, words, answer, opensCase, found }: Row, { picture, verdict }: Solution) {
    const wrong = verdict?.kind === "differs" && found !== undefined;
    const yours = found ? html`<s title="Your answer">${found}</s>` : html`<span class="hint">missing</span>`;
    return html`
      <li id="row-${index}" role="option" aria-selected=${index === picture?.row?.index}
        class=${wrong ? "wrong" : ""} @click=${() => this.#choose(index)}>
        ${opensCase ? html`<span class="case">Case ${opensCase}</span>` : nothing}
        <span class="index">${index + 1}</span>
        <span class="words ${answer ? "" : "update"}">${words}</span>
        ${wrong ? html`<span class="unseen">wrong:</span>${yours}` : nothing}
        <span class="answer">${answer}</span>
      </li>`;
  }

  #pager(from: number, total: number) {
    const next = from + ROWS_IN_PAGE;
    const go = ({ target }: Event): void => this.#choose((target as HTMLInputElement).valueAsNumber - 1);
    return html`
      <div class="pager hint">
        ${iconButton("left", "Previous page", () => this.#choose(from - ROWS_IN_PAGE), from === 0)}
        <label><input type="number" min="1" max=${total} aria-label="Go to query"
          .value=${`${this.workspace.setup.query + 1}`} @change=${go}> of ${count(total)}</label>
        ${iconButton("right", "Next page", () => this.#choose(next), next >= total)}
      </div>`;
  }

  #list(solution: Solution) {
    const { page, picture, run } = solution;
    if (!page) return html`<pre class="list" tabindex="0">${run.output.slice(0, PREVIEW_CHARACTERS)} …</pre>`;
    if (page.total === 0) return html`<p class="empty">This input has no queries.</p>`;
    return html`
      <ul class="list ${this.workspace.stale ? "stale" : ""}" role="listbox" tabindex="0"
        aria-label="Queries and answers" aria-activedescendant="row-${picture?.row?.index}"
        @keydown=${this.#onKey}>
        ${page.rows.map((row) => this.#row(row, solution))}
      </ul>
      ${page.total > ROWS_IN_PAGE ? this.#pager(page.from, page.total) : nothing}`;
  }

  #verdict(verdict: Verdict) {
    if (verdict.kind === "same")
      return html`<p class="verdict good">Your output matches: ${plural(verdict.count, "answer")}.</p>`;
    if (verdict.kind === "case-lines")
      return html`<p class="alert">Your answers are right, but the “Case k:” lines differ.</p>`;
    if (verdict.kind === "extra")
      return html`<p class="alert">Your output goes on after the last answer, with “${verdict.found}”.</p>`;
    const { answer, expected, row, found, wrong, missing } = verdict;
    const name = `Answer ${count(answer)}`;
    const link = ({ index, words }: Row) =>
      html`<button class="link" @click=${() => this.#choose(index)}>${name} (${words})</button>`;
    const yours = found === undefined ? "your output ends before it" : `yours is ${found}`;
    const next = html`<button class="link" @click=${() => this.workspace.chooseNextWrong()}>Next wrong answer</button>`;
    return html`<p class="alert">
      ${row ? link(row) : name}
      should be ${expected}, but ${yours}.
      ${wrong > 1 ? `In all, ${count(wrong)} of ${count(verdict.count)} differ.` : ""}
      ${wrong && missing ? `Your output is ${plural(missing, "answer")} short.` : ""}
      ${row && wrong && wrong + missing > 1 ? next : nothing}</p>`;
  }

  #ownOutput() {
    const { workspace } = this;
    const verdict = workspace.stale ? undefined : workspace.solution?.verdict;
    const outdated = workspace.solution?.checked !== workspace.setup.ownOutput;
    const chooseFile = (): void => this.renderRoot.querySelector<TextBox>("treeq-text-box")?.chooseFile();
    return html`
      <details class="fold">
        <summary>Check my output</summary>
        <button class="quiet" aria-label="Open file of my output" @click=${chooseFile}>Open file</button>
        ${keyed(
          workspace.setup.problem,
          html`<treeq-text-box label="My output" placeholder="Paste what your program printed"
          .text=${workspace.setup.ownOutput} .onType=${(text: string) => workspace.setOwnOutput(textFrom(text))}
          .onReplace=${(text: Text) => workspace.setOwnOutput(text)}></treeq-text-box>`,
        )}
      </details>
      <div aria-live="polite" aria-busy=${outdated} class=${outdated ? "stale" : ""}>${verdict ? this.#verdict(verdict) : nothing}</div>`;
  }

  override updated(): void {
    const hasOwnOutput = !isBlank(this.workspace.setup.ownOutput);
    if (hasOwnOutput && !this.#hadOwnOutput)
      this.renderRoot.querySelector("details")?.setAttribute("open", "");
    this.#hadOwnOutput = hasOwnOutput;

    // Not scrollIntoView, which would move the host page too.
    const row = this.workspace.solution?.picture?.row;
    const item = this.renderRoot.querySelector<HTMLElement>("[aria-selected=true]");
    const list = item?.parentElement;
    if (row === this.#scrolledTo || !item || !list) return;
    this.#scrolledTo = row;
    const least = item.offsetTop + item.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(item.offsetTop, Math.max(least, list.scrollTop));
  }

  override render() {
    const { solution, stale } = this.workspace;
    const output = solution?.run.output ?? "";
    const { outcome } = this.#copier;
    const copy = () => this.#copier.copy(output);
    const save = (): void =>
      download(new Blob([output], { type: "text/plain" }), `${solution?.problem.id}.out`);
    return html`
      <div class="bar">
        <h2>Answers</h2>
        <span class="hint" aria-live="polite">${outcome}</span>
        ${iconButton(outcome === "Copied" ? "tick" : "copy", "Copy the answers", copy, !solution || stale)}
        ${iconButton("download", "Download the answers", save, !solution || stale)}
      </div>
      ${solution ? this.#list(solution) : html`<p class="empty">No answers yet.</p>`}
      ${this.#ownOutput()}`;
  }
}

define("treeq-answers", AnswersPanel);
