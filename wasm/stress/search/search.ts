// One stress test: the search for a failing input, and then its shrinking.
import { TreeqError } from "../../package/error.js";
import type { Case, Judge, Problem } from "../../package/index.js";
import { Plan, type Trial } from "../inputs/plan.js";
import { readCases, sizeOf, writeCases } from "../inputs/text.js";
import type { Failure, Fault, Passed, Progress, Size } from "../types.js";
import { SeenTexts } from "./seen-texts.js";
import type { Settings } from "./settings.js";
import { shrink } from "./shrink.js";
import { faultIn, limitsFor, type Submission } from "./submission.js";

export type UnlinkedFailure = Omit<Failure, "link" | "linkHasInput">;

/** No input failed, but this one, at least, could not be judged. */
export interface Inconclusive {
  unjudged: { description: string; reason: string };
}

type Shrunk = Fault & { size: Size; fullyShrunk: boolean };

const MOST_SHRINKING_RUNS = 10_000;
const LEAST_PATIENCE = 200;

export class Search {
  readonly #runs = { small: 0, "full-size": 0, shrinking: 0 };
  #slowest = { description: "", milliseconds: 0 };
  #unjudged: Inconclusive["unjudged"] | undefined;
  #complete = true;

  constructor(
    private readonly treeq: Judge,
    private readonly problem: Problem,
    private readonly submission: Submission,
    private readonly settings: Settings,
    private readonly signal: AbortSignal,
  ) {}

  async #try(
    stage: Progress["stage"],
    { input, description }: Trial,
    milliseconds: number,
  ): Promise<Fault | undefined> {
    const { submission, settings, signal } = this;
    const run = ++this.#runs[stage];
    settings.onProgress?.({ stage, run, description });
    if (signal.aborted) return undefined;
    const expected = this.treeq.solve(this.problem.id, input).output;
    const limits = limitsFor(expected, milliseconds);
    let outcome = await submission.run(input, limits, signal);
    // No clock is free of noise, so a time-out that could be reported must happen twice.
    if (outcome.ending?.verdict === "time-out" && milliseconds === settings.timeLimit && !signal.aborted)
      outcome = await submission.run(input, limits, signal);
    if (signal.aborted) return undefined;
    if (outcome.unjudged) {
      this.#unjudged ??= { description, reason: outcome.unjudged };
      return undefined;
    }
    if (!outcome.ending && outcome.milliseconds >= this.#slowest.milliseconds)
      this.#slowest = { description, milliseconds: outcome.milliseconds };
    return faultIn(outcome, input, expected);
  }

  async #search(
    stage: Progress["stage"],
    trials: Iterable<Trial>,
    deadline: number,
  ): Promise<UnlinkedFailure | undefined> {
    for (const trial of trials) {
      // A pass would mean nothing without one run of each stage.
      if (this.#runs[stage] > 0 && performance.now() > deadline) {
        this.#complete = false;
        break;
      }
      const fault = await this.#try(stage, trial, this.settings.timeLimit);
      if (fault) return this.#failureFrom(fault, trial.description, stage === "small");
      this.signal.throwIfAborted();
    }
    return undefined;
  }

  /** A run that hangs on a small input need not be waited for in full each time. */
  #patienceFor({ verdict }: Fault): number {
    const { timeLimit } = this.settings;
    if (verdict !== "time-out" || !this.#slowest.description) return timeLimit;
    return Math.min(timeLimit, Math.ceil(Math.max(LEAST_PATIENCE, 10 * this.#slowest.milliseconds)));
  }

  /** Undefined if the format cannot hold the cases: one bad candidate must not cost the failure found. */
  #textOf(cases: Case[]): string | undefined {
    try {
      return writeCases(this.treeq, this.problem, cases);
    } catch (error) {
      if (error instanceof TreeqError) return undefined;
      throw error;
    }
  }

  async #shrink(original: Shrunk, start: Case[]): Promise<Shrunk> {
    const { timeLimit, shrinkTime } = this.settings;
    const deadline = performance.now() + shrinkTime;
    const patience = this.#patienceFor(original);
    let best = original;

    const tried = new SeenTexts();
    const stillFails = async (cases: Case[]): Promise<boolean> => {
      const input = this.#textOf(cases);
      if (input === undefined || !tried.add(input)) return false;
      const description = `size ${best.size.vertices}`;
      const fault = await this.#try("shrinking", { input, description }, patience);
      if (fault?.verdict !== original.verdict) return false;
      best = { ...best, ...fault, size: sizeOf(cases) };
      return true;
    };
    const hasGivenUp = (): boolean =>
      this.signal.aborted || performance.now() >= deadline || this.#runs.shrinking >= MOST_SHRINKING_RUNS;
    tried.add(original.input);
    await shrink(this.problem, start, { stillFails, hasGivenUp });
    best = { ...best, fullyShrunk: !hasGivenUp() };
    if (patience === timeLimit || best.input === original.input) return best;

    const trial = { input: best.input, description: "with the full time limit" };
    const fault = await this.#try("shrinking", trial, timeLimit);
    return fault ? { ...best, ...fault } : original;
  }

  async #failureFrom(fault: Fault, description: string, isSmall: boolean): Promise<UnlinkedFailure> {
    const { problem, signal } = this;
    const { seed, timeLimit } = this.settings;
    const cases = readCases(this.treeq, problem, fault.input);
    const found = { run: this.#runs.small + this.#runs["full-size"], description, size: sizeOf(cases) };
    const whole = { ...fault, size: found.size, fullyShrunk: false };
    // Shrinking would end at an input that only just passes the limit, which is weaker evidence.
    if (fault.verdict === "time-out" && !isSmall) {
      const hint =
        "This input is within the judge's limits, and is not shrunk, since its size is the point. " +
        "The judge's own tests may be gentler, or its time limit longer for your language.";
      return { problem: problem.id, seed, timeLimit, ...whole, found, hints: [hint] };
    }
    const shrunk = await this.#shrink(whole, cases);
    const hints = await this.submission.explain?.(shrunk, limitsFor(shrunk.expected, timeLimit), signal);
    return { problem: problem.id, seed, timeLimit, ...shrunk, found, hints: hints ?? [] };
  }

  async run(): Promise<Passed | UnlinkedFailure | Inconclusive> {
    const { seed, runs, fullSize, searchTime, timeLimit } = this.settings;
    const plan = new Plan(this.treeq, this.problem, seed);
    const started = performance.now();
    const failure =
      (await this.#search("small", plan.small(runs), started + searchTime / (fullSize ? 2 : 1))) ??
      (await this.#search("full-size", fullSize ? plan.fullSize() : [], started + searchTime));
    if (failure) return failure;
    if (this.#unjudged) return { unjudged: this.#unjudged };
    return {
      problem: this.problem.id,
      seed,
      smallRuns: this.#runs.small,
      fullSizeRuns: this.#runs["full-size"],
      complete: this.#complete,
      timeLimit,
      slowest: { ...this.#slowest, milliseconds: Math.round(this.#slowest.milliseconds) },
    };
  }
}
