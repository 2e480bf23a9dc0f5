// <treeq-program>: the "My program" tab. An editor, and beside it the verdict on what it holds.
import { html, nothing } from "lit";
import "../components/picture-view.js";
import { readText } from "../common/text.js";
import type { Setup } from "../model/setup.js";
import type { Workspace } from "../model/workspace.js";
import { define, option, sheets, WorkspaceElement } from "../ui/base.js";
import type { View } from "../ui/view.js";
import { chosenStandard, standardName } from "./compiler.js";
import { PROGRAM_VIEW, ProgramControl } from "./control.js";
import { ProgramEditor } from "./editor.js";
import styles from "./program-view.css";
import { isFromDisk } from "./remote.js";
import { answersView, diagnosticsView, notesView, referralView, timesView } from "./report-view.js";
import { C_STANDARDS, CPP_STANDARDS } from "./toolchain/commands.js";

const MOST_FILE_BYTES = 2 ** 20;
const ANY_CPP = "c++";
const TONES: Record<string, string> = { Passed: "good", "Not judged": "unsure" };

export class ProgramView extends WorkspaceElement {
  static override styles = sheets(styles);
  #editor: ProgramEditor | undefined;
  readonly #refresh = (): void => this.requestUpdate();

  get #control(): ProgramControl {
    return ProgramControl.of(this.workspace);
  }

  #chooseStandard = ({ target }: Event): void => {
    const { value } = target as HTMLSelectElement;
    const language = value.startsWith("c++") ? "c++" : "c";
    this.#control.edit({ language, standard: value === ANY_CPP ? undefined : value });
  };

  /** Anywhere else, a dropped file becomes the input. */
  readonly #drop = {
    capture: true,
    handleEvent: async (event: DragEvent): Promise<void> => {
      const file = event.dataTransfer?.files[0];
      if (!file || file.size > MOST_FILE_BYTES) return;
      event.preventDefault();
      event.stopPropagation();
      this.#control.edit({ source: await readText(file) });
    },
  };

  #toolbar() {
    const control = this.#control;
    const { program } = control;
    const chosen = chosenStandard(program) ?? (program.language === "c" ? C_STANDARDS[0] : ANY_CPP);
    const standards = [...CPP_STANDARDS, ...C_STANDARDS].map((each) =>
      option(each, standardName(each), each === chosen),
    );
    return html`
      <div class="toolbar">
        <select aria-label="Language standard" @change=${this.#chooseStandard}>
          ${option(ANY_CPP, "C++ (any)", chosen === ANY_CPP)}${standards}
        </select>
        <button title="Ctrl+Enter" @click=${() => control.runOnInput()}>Run on this input</button>
        <button class="secondary" @click=${() => control.search()}>Find a failing input</button>
      </div>`;
  }

  #banners() {
    const control = this.#control;
    const borrowed = html`
      <p class="undo">This program came from a link or a listing, and yours is kept.
        <button class="link" @click=${() => control.dropBorrowed()}>Back to mine</button> ·
        <button class="link" @click=${() => control.keep()}>Replace mine with it</button></p>`;
    const unsaved = html`<p class="alert" role="alert">This browser will not save your program. Copy it before you leave.</p>`;
    return html`${control.isBorrowed ? borrowed : nothing}${control.isSaved ? nothing : unsaved}`;
  }

  #progress() {
    const { status } = this.#control;
    if (!status) return nothing;
    return html`
      <div class="working">
        <p>${status.words}</p>
        <progress aria-label="Progress" value=${status.share ?? nothing}></progress>
        <button @click=${() => this.#control.cancel()}>Cancel</button>
      </div>`;
  }

  #invitation() {
    const weight = html`It is compiled and run in this tab, and never uploaded. The first run fetches
      <a href="licences.txt" target="_blank">Clang</a> from this site: about 42 MB, which the browser then keeps.`;
    return html`
      <div class="empty">
        <p class="question">Why is my solution rejected?</p>
        <p>Paste it, and treeq looks for the smallest input that it fails on.</p>
        <p class="hint">${isFromDisk() ?? weight}</p>
      </div>`;
  }

  #details({ report, program, input }: NonNullable<ProgramControl["latest"]>) {
    const { workspace } = this;
    const { evidence, milliseconds, notes } = report;
    const isShown = input?.content === workspace.setup.input.content;
    const picture = workspace.solution?.picture;
    const isDrawn = isShown && evidence && milliseconds === undefined && picture && !("summary" in picture);
    return html`
      ${program.source === this.#control.program.source ? nothing : html`<p class="hint">The program has changed since.</p>`}
      ${notesView(notes, (line) => this.#editor?.goTo(line))}
      ${referralView(report, workspace.setup.problem.id, program.language === "c" ? "solution.c" : "solution.cpp")}
      ${evidence && !isShown ? html`<p class="hint">This is about an input that is no longer shown.</p>` : nothing}
      ${isShown && milliseconds !== undefined ? timesView(milliseconds, workspace) : nothing}
      ${evidence && answersView(evidence.answers, isShown ? workspace : undefined)}
      ${evidence && diagnosticsView(evidence.diagnostics)}
      ${isDrawn ? html`<treeq-picture .workspace=${workspace}></treeq-picture>` : nothing}`;
  }

  /** Cancel would take the focus with it. On another button, a late key press would lose the verdict. */
  override willUpdate(): void {
    const root = this.renderRoot as ShadowRoot;
    if (!this.#control.status && root.activeElement?.closest(".working"))
      root.querySelector<HTMLElement>(".report")?.focus();
  }

  override render() {
    const control = this.#control;
    const { latest, status, wasCancelled } = control;
    // Adding it again does nothing, and the control lasts as long as the page.
    control.addEventListener("change", this.#refresh);
    this.#editor ??= new ProgramEditor(this.renderRoot as ShadowRoot, (source) =>
      this.#control.edit({ source }),
    );
    const { headline = "", detail = "" } = latest?.report ?? {};
    const verdict = latest
      ? html`<b class=${TONES[headline] ?? "bad"}>${headline}</b>${detail}`
      : wasCancelled
        ? "Cancelled."
        : "";
    return html`
      <div class="panes">
        <div class="source" @drop=${this.#drop}>${this.#banners()}${this.#editor.element}</div>
        ${this.#toolbar()}
        <section class="report" aria-label="Verdict" tabindex="0">
          <p class="verdict" role="status">${verdict}</p>
          ${latest ? this.#details(latest) : status ? this.#progress() : this.#invitation()}
        </section>
      </div>`;
  }

  override updated(): void {
    const { program, latest, isBorrowed } = this.#control;
    this.#editor?.show(
      `${this.workspace.setup.problem.id} ${isBorrowed}`,
      program.source,
      latest?.report.notes,
    );
  }
}

define("treeq-program", ProgramView);

export const programView: View = {
  id: PROGRAM_VIEW,
  label: "My program",
  wide: true,
  onShortcut: (workspace) => void ProgramControl.of(workspace).runOnInput(),
  render: (workspace) => html`<treeq-program .workspace=${workspace}></treeq-program>`,
};

/** What to share: a link carries the program only if it is made from this tab. */
export function setupToShare(workspace: Workspace): Setup {
  const control = ProgramControl.of(workspace);
  const carries = workspace.setup.view === PROGRAM_VIEW && !control.isTemplate;
  return { ...workspace.setup, program: carries ? control.program : undefined };
}
