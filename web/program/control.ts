// The tab's state and actions: which program is in the editor, what is running, and the latest report.
import type { Problem } from "../../wasm/package/catalogue.js";
import type { SharedProgram } from "../../wasm/share/state.js";
import { isBlank, noText, type Text, textFrom } from "../common/text.js";
import { messageOf, Stopped } from "../engine/errors.js";
import type { Workspace } from "../model/workspace.js";
import { CompileError, Compiler, type OnStatus } from "./compiler.js";
import { lackBehind } from "./messages.js";
import type { Report } from "./report.js";
import { ProgramStore } from "./store.js";
import { templateFor } from "./template.js";
import { Trial } from "./trial.js";

export const PROGRAM_VIEW = "program";

const REDRAW_MS = 150;

const notJudged = (detail: string): Report => ({ headline: "Not judged", detail: `. ${detail}`, notes: [] });

export function reportOn(error: unknown): Report {
  if (!(error instanceof CompileError)) return { ...notJudged(messageOf(error)), refers: true };
  const lack = lackBehind(error.notes);
  return { headline: "Compile error", detail: lack ? `. ${lack}` : "", notes: error.notes, refers: !!lack };
}

export class ProgramControl extends EventTarget {
  static readonly #all = new WeakMap<Workspace, ProgramControl>();
  /** Set while something runs. */
  status: { words: string; share: number | undefined } | undefined;
  wasCancelled = false;
  /** With the program and the playground's input that it is about. */
  latest: { report: Report; program: SharedProgram; input: Text | undefined } | undefined;
  readonly #compiler = new Compiler();
  readonly #store = new ProgramStore(() => this.#changed());
  #run = new AbortController();
  /** The trial of the latest search. */
  #searching: Trial | undefined;
  #redraw: ReturnType<typeof setTimeout> | undefined;
  #problem: Problem | undefined;
  #template!: SharedProgram;
  /** What this tab last put in the playground, which is not the user's own work. */
  #placed: { input?: Text; ownOutput?: Text } = {};

  static of(workspace: Workspace): ProgramControl {
    const control = ProgramControl.#all.get(workspace) ?? new ProgramControl(workspace);
    ProgramControl.#all.set(workspace, control);
    return control;
  }

  private constructor(readonly workspace: Workspace) {
    super();
    workspace.addEventListener("change", () => this.#followProblem());
    this.#followProblem();
  }

  get #own(): SharedProgram | undefined {
    return this.#store.get(this.workspace.setup.problem.id);
  }

  /** A link's, or else the user's own, or else the template. */
  get program(): SharedProgram {
    this.#followProblem();
    return this.workspace.setup.program ?? this.#own ?? this.#template;
  }

  get isTemplate(): boolean {
    const { source, language } = this.program;
    return !source.trim() || source === templateFor(this.workspace.setup.problem, language);
  }

  /** Whether a link's program or a listing is shown in the place of another that the user has. */
  get isBorrowed(): boolean {
    const linked = this.workspace.setup.program;
    return !!linked && !!this.#own && this.#own.source !== linked.source;
  }

  get isSaved(): boolean {
    return this.#store.isSaved(this.workspace.setup.problem.id);
  }

  edit(changes: Partial<SharedProgram>): void {
    const { problem } = this.workspace.setup;
    const source =
      changes.language && this.isTemplate ? templateFor(problem, changes.language) : this.program.source;
    const program = { ...this.program, source, ...changes };
    if (this.isBorrowed) this.workspace.set({ program });
    else this.keep(program);
  }

  /** Makes it the user's own. */
  keep(program = this.program): void {
    this.#store.set(this.workspace.setup.problem.id, program);
    this.dropBorrowed();
  }

  /** Shows a program as a link's is shown. False, and nothing changes, if that would lose another. */
  borrow(program: SharedProgram): boolean {
    const { program: shown } = this.workspace.setup;
    if (shown && shown.source !== program.source) {
      if (this.isBorrowed) return false;
      this.keep(shown);
    }
    this.workspace.set({ program });
    return true;
  }

  dropBorrowed(): void {
    if (this.workspace.setup.program) this.workspace.set({ program: undefined });
    this.#changed();
  }

  /** A failure that is being shrunk or examined is still reported. */
  cancel(): void {
    if (!this.#run.signal.aborted && this.#searching?.skipStage()) return;
    this.#run.abort();
    this.wasCancelled = !!this.status;
    this.status = undefined;
    this.#changed();
  }

  /** Compiles the program, lends `use` a trial of it, and frees that trial's Workers. */
  async withTrial<Result>(
    program: SharedProgram,
    signal: AbortSignal,
    onStatus: OnStatus,
    use: (trial: Trial) => Promise<Result>,
  ) {
    const { problem } = this.workspace.setup;
    const executable = await this.#compiler.build(program, signal, onStatus);
    const trial = new Trial(this.#compiler, executable, problem, signal, onStatus);
    return use(trial).finally(() => trial.end());
  }

  async runOnInput(): Promise<void> {
    const { workspace } = this;
    // Solving may take a while, and the earlier verdict would pass for this run's.
    this.latest = undefined;
    this.#changed();
    if (workspace.stale || !workspace.solution) await workspace.run();
    const { solution, setup } = workspace;
    const obstacle = !solution
      ? "There is no input that can be read. Correct it, or let the search make some."
      : !solution.browsable && "This input is too large to check here.";
    const report = await this.#report(
      obstacle || ((trial) => trial.onGiven(setup.input.content)),
      setup.input,
    );
    if (!report?.evidence || workspace.setup.input !== setup.input) return;
    const { output, answers } = report.evidence;
    const { ownOutput } = workspace.setup;
    if (isBlank(ownOutput) || ownOutput === this.#placed.ownOutput) {
      // A right output would only be blamed for the next input.
      this.#placed.ownOutput = report.headline === "Passed" ? noText : textFrom(output);
      await workspace.setOwnOutput(this.#placed.ownOutput);
    }
    const wrong = answers.rows.find(({ expected, actual }) => expected !== actual);
    if (wrong) await workspace.chooseQuery(wrong.index);
    if (report.milliseconds !== undefined) await workspace.run({ timed: true });
  }

  async search(): Promise<void> {
    const seed = Math.floor(Math.random() * 1e6);
    const report = await this.#report((trial) => {
      this.#searching = trial;
      return trial.search(seed);
    });
    const evidence = report?.evidence;
    if (!evidence || !this.latest) return;
    const { workspace } = this;
    const { setup, displaced } = workspace;
    const wasPlaced = setup.input === this.#placed.input && setup.ownOutput === this.#placed.ownOutput;
    this.#placed = { input: textFrom(evidence.input), ownOutput: textFrom(evidence.output) };
    this.latest.input = this.#placed.input;
    workspace.replaceSetup({ ...setup, ...this.#placed, generator: undefined, query: 0, step: 0 });
    // One click brings back what the user had, even an example, however many searches follow.
    if (wasPlaced && displaced.length > 0) workspace.displaced = displaced;
    else if (workspace.displaced === displaced) workspace.displaced = [setup, ...displaced];
    await workspace.run();
  }

  /** `work` may be a reason not to start. Gives undefined if it is cancelled. */
  async #report(
    work: string | ((trial: Trial) => Promise<Report>),
    input?: Text,
  ): Promise<Report | undefined> {
    this.#run.abort();
    this.#run = new AbortController();
    const { signal } = this.#run;
    const { program } = this;
    const onStatus: OnStatus = (words, share) => {
      if (signal.aborted) return;
      const isFirst = !this.status;
      this.status = { words, share };
      if (isFirst) this.#changed();
      // Drawing each of hundreds of quick runs would take longer than they do.
      else
        this.#redraw ??= setTimeout(() => {
          this.#redraw = undefined;
          this.#changed();
        }, REDRAW_MS);
    };
    [this.status, this.latest, this.wasCancelled, this.#searching] = [undefined, undefined, false, undefined];
    onStatus("Starting…");
    const report =
      typeof work === "string"
        ? notJudged(work)
        : await this.withTrial(program, signal, onStatus, work).catch((error) =>
            error instanceof Stopped ? notJudged("It was interrupted.") : reportOn(error),
          );
    if (signal.aborted) return undefined;
    this.status = undefined;
    this.latest = { report, program, input };
    this.#changed();
    return report;
  }

  #changed(): void {
    this.dispatchEvent(new Event("change"));
  }

  #followProblem(): void {
    const { problem } = this.workspace.setup;
    if (problem === this.#problem) return;
    this.#problem = problem;
    this.#template = { language: "c++", source: templateFor(problem, "c++") };
    this.#run.abort();
    [this.status, this.latest, this.wasCancelled] = [undefined, undefined, false];
  }
}
