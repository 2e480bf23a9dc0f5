// One compiled program against one problem: on a given input, or in a search for a failing one.
import { proxy, type Remote } from "comlink";
import { compile } from "../../wasm/package/binary.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import { sizeInWords } from "../../wasm/stress/search/report.js";
import type { UnlinkedFailure } from "../../wasm/stress/search/search.js";
import { type Limits, limitsFor, type Outcome } from "../../wasm/stress/search/submission.js";
import type { Fault, Progress } from "../../wasm/stress/types.js";
import { spreadOf } from "../../wasm/timing/statistics.js";
import { plural } from "../common/words.js";
import { Stopped } from "../engine/errors.js";
import type { Compiler, Executable, OnStatus } from "./compiler.js";
import { codeOf } from "./dialect.js";
import type { Note } from "./messages.js";
import { RemoteWorker } from "./remote.js";
import { HEADLINES, type Report } from "./report.js";
import { outcomeOf, Sandbox, SMALL_LIMIT_MS } from "./sandbox.js";
import { Tally } from "./tally.js";
import type { Built, Recipe } from "./workers/compiler.js";
import type { RefereeWorker, Task } from "./workers/referee.js";
import type { Execution } from "./workers/sandbox.js";

const SMALL_RUNS = 400;
const SEARCH_MS = 60_000;
const SHRINK_MS = 20_000;
const TIMED_RUNS = 5;
const TIMING_BUDGET_MS = 2000;
const MOST_FINDINGS_TOLD = 3;

const EXAMINING = "Looking for the cause…";

const FREOPEN: Note = {
  tone: "warning",
  text: "It calls freopen, which is ignored here. A judge that uses the standard streams would reject it: put the call under #ifndef ONLINE_JUDGE.",
};

const NEEDS_NARROW_LONG: Note = {
  tone: "warning",
  text: "It was run with a 32-bit long, as on Windows judges, since it failed here with a 64-bit one. Check that each %ld has a long.",
};

const CUT_SHORT: Note = { text: "The search ran out of time, so some inputs may not have been tried." };

const UNEXAMINED: Note = {
  text: "Looking for the cause was cancelled, so it may be a difference between this tab and a judge.",
};

const sentence = (words: string): string => `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;

export class Trial {
  readonly #referee = new RemoteWorker<RefereeWorker>("referee");
  readonly #sandbox = new Sandbox();
  #opened: Promise<void> | undefined;
  #reopensStream = false;
  #opensFile = false;
  /** The build with a 64-bit `long`, once the trial has gone over to a 32-bit one. */
  #wide: Executable | undefined;
  #stage: "searching" | "shrinking" | "examining" = "searching";
  /** Ends the builds and runs that only explain a failure. */
  readonly #examination = new AbortController();

  constructor(
    private readonly compiler: Compiler,
    private executable: Executable,
    private readonly problem: Problem,
    private readonly signal: AbortSignal,
    private readonly onStatus: OnStatus,
  ) {
    signal.addEventListener("abort", () => this.#examination.abort());
  }

  /** Frees the Workers. */
  end(): void {
    this.#referee.stop();
    this.#sandbox.stop();
  }

  /** Skips the rest of shrinking a failure, or of examining it. False in any other stage. */
  skipStage(): boolean {
    if (this.#stage === "examining") this.#examination.abort();
    if (this.#stage === "shrinking") {
      this.#sandbox.stop();
      this.#beginExamining();
    }
    return this.#stage === "examining";
  }

  #beginExamining(): void {
    this.#stage = "examining";
    this.onStatus(EXAMINING);
  }

  /** Undefined if the examination is skipped. */
  #unlessSkipped<Result>(work: Promise<Result>): Promise<Result | undefined> {
    return work.catch((error) => {
      if (this.signal.aborted || !this.#examination.signal.aborted) throw error;
      return undefined;
    });
  }

  async #ask<Result>(request: (api: Remote<RefereeWorker>) => Promise<Result>): Promise<Result> {
    this.#opened ??= this.#referee.ask(this.signal, async (api) =>
      api.open(await compile(), this.problem.id),
    );
    await this.#opened;
    return this.#referee.ask(this.signal, request);
  }

  async #run(
    input: string,
    limits: Limits,
    module = this.executable.module,
    signal = this.signal,
  ): Promise<Outcome & Execution> {
    const execution = await this.#sandbox.run(module, input, limits, signal);
    this.#reopensStream ||= !!execution.reopensStream;
    this.#opensFile ||= !!execution.opensFile;
    return { ...execution, ...outcomeOf(execution, this.executable.recipe.source, input, limits) };
  }

  #faultIn({ output, diagnostics, milliseconds, ending }: Outcome, { input, expected }: Task) {
    return this.#ask((api) => api.faultIn({ output, diagnostics, milliseconds, ending }, input, expected));
  }

  get #notes(): Note[] {
    return [...(this.#reopensStream ? [FREOPEN] : []), ...this.executable.notes];
  }

  /** Empty if that build fails. */
  async #variant(changes: Partial<Recipe>): Promise<Partial<Built>> {
    const recipe = { ...this.executable.recipe, ...changes };
    return this.compiler.attempt(recipe, this.#examination.signal).catch((error) => {
      if (error instanceof Stopped) throw error;
      return {};
    });
  }

  #rerun({ input, expected }: Task, module: WebAssembly.Module) {
    return this.#run(input, limitsFor(expected, SMALL_LIMIT_MS), module, this.#examination.signal);
  }

  async #passes(task: Task, module: WebAssembly.Module): Promise<boolean> {
    const outcome = await this.#rerun(task, module);
    return !outcome.unjudged && !(await this.#faultIn(outcome, task));
  }

  /** Goes over to a 32-bit `long` if that mends the fault, as it does for a program written for Windows. */
  async #narrowsFor(fault: Fault): Promise<boolean> {
    const { narrowSource: source, recipe, doubts } = this.executable;
    const { module } = source ? await this.#variant({ source }) : {};
    if (!source || !module || !(await this.#passes(fault, module))) return false;
    this.#wide = this.executable;
    this.executable = {
      module,
      recipe: { ...recipe, source },
      narrowSource: undefined,
      notes: [NEEDS_NARROW_LONG],
      doubts,
    };
    return true;
  }

  /** Runs a failing input again with checks: for the line at fault, and for reasons not to blame the program. */
  async #examine(fault: Fault): Promise<{ causes: Note[]; doubts: Note[] }> {
    this.onStatus(EXAMINING);
    const { recipe } = this.executable;
    const [causes, doubts]: [Note[], Note[]] = [[], [...this.executable.doubts]];
    // A run that never ends reports nothing.
    const ends = fault.verdict !== "time-out";
    const { module } = ends ? await this.#variant({ checked: true }) : {};
    const checked = module && (await this.#rerun(fault, module));
    const lineOf = (stack: string) =>
      this.compiler.lineOf(stack, this.#examination.signal).catch(() => undefined);
    for (const { words, isOurs, line, stack } of checked?.findings ?? []) {
      const notes = isOurs ? doubts : causes;
      if (notes.length < MOST_FINDINGS_TOLD)
        notes.push({
          text: sentence(words),
          line: line ?? (await lineOf(stack)),
          tone: isOurs ? "warning" : "error",
        });
    }
    if (causes.length === 0 && checked && "stack" in checked.end) {
      const line = await lineOf(checked.end.stack);
      if (line) causes.push({ text: "It stopped here.", line, tone: "error" });
    }
    const usesSizes = ends ? /\bsize(_t\b|\(\))/ : /\bsize_t\b/;
    if ((!checked || checked.unjudged) && usesSizes.test(codeOf(recipe.source)))
      doubts.push({
        text: "size_t has only 32 bits here, and the run that checks whether that matters did not finish.",
      });
    if (/\b[io]?fstream\s+\w/.test(recipe.source) || this.#opensFile)
      if (!fault.actual.trim())
        doubts.push({ text: "It seems to use files, and there are only the standard streams here." });
    if (this.#wide && (await this.#passes(fault, this.#wide.module)))
      doubts.push({ text: "It passes this input with a 64-bit long, and fails with a 32-bit one." });
    return { causes, doubts };
  }

  async #evidence(input: string, { output, diagnostics }: Pick<Outcome, "output" | "diagnostics">) {
    return { input, output, diagnostics, answers: await this.#ask((api) => api.answers(input, output)) };
  }

  async #accuse(fault: Fault, breach?: string): Promise<Report> {
    const examined = await this.#unlessSkipped(this.#examine(fault));
    const { causes, doubts } =
      examined && !this.#examination.signal.aborted
        ? examined
        : { causes: [], doubts: [UNEXAMINED, ...this.executable.doubts] };
    if (breach) doubts.unshift({ text: `A program need not handle this input: ${breach}.` });
    const evidence = await this.#evidence(fault.input, {
      output: fault.actual,
      diagnostics: fault.diagnostics,
    });
    const others = this.#notes.filter((note) => !doubts.includes(note));
    const notes = [...doubts, ...causes, ...others];
    if (doubts.length === 0)
      return { headline: HEADLINES[fault.verdict], detail: `: ${fault.detail}.`, notes, evidence };
    const detail = `: it fails here (${fault.detail}), but a judge may accept it.`;
    return { headline: "Not judged", detail, notes, evidence, refers: true };
  }

  /** The first run is left out, since the browser optimises the program only once it has run. */
  async #time(input: string, limits: Limits, firstMs: number): Promise<number> {
    const samples: { total: number }[] = [];
    for (let spent = 0; samples.length < TIMED_RUNS && spent < TIMING_BUDGET_MS; ) {
      const { milliseconds, end } = await this.#run(input, limits);
      if (end.kind !== "exit") break;
      samples.push({ total: milliseconds });
      spent += milliseconds;
    }
    return spreadOf(samples)?.median.total ?? firstMs;
  }

  async #judge(task: Task): Promise<Report> {
    const { input, expected, breach } = task;
    const limits = limitsFor(expected, SMALL_LIMIT_MS);
    let outcome = await this.#run(input, limits);
    if (outcome.ending?.verdict === "time-out") outcome = await this.#run(input, limits);
    if (outcome.unjudged)
      return { headline: "Not judged", detail: `: ${outcome.unjudged}.`, notes: this.#notes, refers: true };
    const fault = await this.#faultIn(outcome, task);
    if (fault) return (await this.#narrowsFor(fault)) ? this.#judge(task) : this.#accuse(fault, breach);
    const milliseconds = await this.#time(input, limits, outcome.milliseconds);
    const evidence = await this.#evidence(input, outcome);
    const { count } = evidence.answers;
    const detail = ` on this input: ${count === 1 ? "its answer is" : `all ${plural(count, "answer")} are`} right.`;
    return { headline: "Passed", detail, notes: this.#notes, evidence, milliseconds };
  }

  async onGiven(content: string | Blob): Promise<Report> {
    this.onStatus("Running…");
    return this.#judge(await this.#ask((api) => api.given(content)));
  }

  async onGenerated(options: GenerateOptions): Promise<Report> {
    return this.#judge(await this.#ask((api) => api.generated(options)));
  }

  async #failureReport(failure: UnlinkedFailure): Promise<Report> {
    const report = await this.#accuse(failure);
    const [before, after] = [failure.found.size, failure.size].map((size) => sizeInWords(this.problem, size));
    const origin = before === after ? `The input has ${after}.` : `Shrunk from ${before} to ${after}.`;
    return {
      ...report,
      detail: `${report.detail} ${origin}${failure.fullyShrunk ? "" : " Shrinking was cut short."}`,
    };
  }

  /** Undefined once shrinking is stopped. */
  async #runToShrink(input: string, limits: Limits, description: string): Promise<Outcome | undefined> {
    if (this.#stage === "examining") return undefined;
    this.#stage = "shrinking";
    this.onStatus(`Found one. Shrinking it: ${description}`);
    try {
      const { end: _end, findings: _findings, ...outcome } = await this.#run(input, limits);
      return outcome;
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      throw error;
    }
  }

  async search(seed: number): Promise<Report> {
    const tally = new Tally();
    const run = async (input: string, limits: Limits, { stage, run, description }: Progress) => {
      if (stage === "shrinking") return this.#runToShrink(input, limits, description);
      if (stage === "small") this.onStatus(`Small input ${run} of ${SMALL_RUNS}`, run / SMALL_RUNS);
      else this.onStatus(`Trying ${description}`);
      if (tally.isHopeless) return undefined;
      const { end, findings: _, ...outcome } = await this.#run(input, limits);
      tally.add(stage, description, outcome, end.kind);
      return outcome;
    };
    const options = {
      seed,
      runs: SMALL_RUNS,
      timeLimit: SMALL_LIMIT_MS,
      searchTime: SEARCH_MS,
      shrinkTime: SHRINK_MS,
    };
    const started = performance.now();
    const result = await this.#ask(async (api) => api.search(options, proxy(run)));
    if (!result || !("verdict" in result)) {
      const isCutShort =
        result && ("complete" in result ? !result.complete : performance.now() - started > SEARCH_MS);
      return { ...tally.report(isCutShort ? [CUT_SHORT, ...this.#notes] : this.#notes), seed };
    }
    const wasStopped = this.#stage === "examining";
    this.#beginExamining();
    if (!(await this.#unlessSkipped(this.#narrowsFor(result))))
      return { ...(await this.#failureReport(result)), seed };
    this.#stage = "searching";
    if (!wasStopped && !this.#examination.signal.aborted) return this.search(seed);
    return { headline: "Not judged", detail: ": the search was cancelled.", notes: this.#notes };
  }
}
