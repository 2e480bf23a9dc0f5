// One stress test: the search for a failing input, and then its shrinking.
import { createHash } from "node:crypto";
import { type Case, type Problem, type Treeq, TreeqError } from "../package/index.js";
import { Plan, type Trial } from "./plan.js";
import type { Settings } from "./settings.js";
import { shrink } from "./shrink.js";
import { faultIn, type Submission } from "./submission.js";
import { readCases, sizeOf, writeCases } from "./text.js";
import type { Failure, Fault, Passed, Progress } from "./types.js";

export type Shrunk = Omit<Failure, "link" | "linkHasInput">;

/** Room for debugging output, beyond twice the right output. */
const SPARE_OUTPUT = 2 ** 20;
const MOST_SHRINKING_RUNS = 10_000;
const LEAST_PATIENCE = 200;

export class Search {
  readonly #runs = { small: 0, "full-size": 0, shrinking: 0 };
  #slowestPass = 0;
  #complete = true;

  constructor(
    private readonly treeq: Treeq,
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
    const run = ++this.#runs[stage];
    this.settings.onProgress?.({ stage, run, description });
    if (this.signal.aborted) return undefined;
    const expected = this.treeq.solve(this.problem.id, input).output;
    const limits = { milliseconds, outputLength: 2 * expected.length + SPARE_OUTPUT };
    const started = performance.now();
    const outcome = await this.submission(input, limits, this.signal);
    if (!outcome.ending) this.#slowestPass = Math.max(this.#slowestPass, performance.now() - started);
    return this.signal.aborted ? undefined : faultIn(outcome, input, expected);
  }

  async #search(
    stage: Progress["stage"],
    trials: Iterable<Trial>,
    deadline: number,
  ): Promise<Shrunk | undefined> {
    for (const trial of trials) {
      // A pass would mean nothing without one run of each stage.
      if (this.#runs[stage] > 0 && performance.now() > deadline) {
        this.#complete = false;
        break;
      }
      const fault = await this.#try(stage, trial, this.settings.timeLimit);
      if (fault) return this.#shrink(fault, trial.description, stage === "small");
      this.signal.throwIfAborted();
    }
    return undefined;
  }

  /** A run that hangs on a small input need not be waited for in full each time. */
  #patienceFor({ verdict }: Fault, isSmall: boolean): number {
    const { timeLimit } = this.settings;
    if (verdict !== "time-out" || !isSmall || this.#slowestPass === 0) return timeLimit;
    return Math.min(timeLimit, Math.ceil(Math.max(LEAST_PATIENCE, 10 * this.#slowestPass)));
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

  async #shrink(original: Fault, description: string, isSmall: boolean): Promise<Shrunk> {
    const { treeq, problem, settings } = this;
    const deadline = performance.now() + settings.shrinkTime;
    const patience = this.#patienceFor(original, isSmall);
    const start = readCases(treeq, problem, original.input);
    const found = { run: this.#runs.small + this.#runs["full-size"], description, size: sizeOf(start) };
    let best = { ...original, size: found.size };

    const tried = new Set<string>();
    const isNew = (input: string): boolean => {
      const digest = createHash("sha256").update(input).digest("base64");
      return !tried.has(digest) && Boolean(tried.add(digest));
    };
    const stillFails = async (cases: Case[]): Promise<boolean> => {
      const input = this.#textOf(cases);
      if (input === undefined || !isNew(input)) return false;
      const fault = await this.#try(
        "shrinking",
        { input, description: `size ${best.size.vertices}` },
        patience,
      );
      if (fault?.verdict !== original.verdict) return false;
      best = { ...fault, size: sizeOf(cases) };
      return true;
    };
    const hasGivenUp = (): boolean =>
      this.signal.aborted || performance.now() >= deadline || this.#runs.shrinking >= MOST_SHRINKING_RUNS;
    isNew(original.input);
    await shrink(problem, start, { stillFails, hasGivenUp });
    let fullyShrunk = !hasGivenUp();

    if (patience < settings.timeLimit && best.input !== original.input) {
      const fault = await this.#try(
        "shrinking",
        { input: best.input, description: "with the full time limit" },
        settings.timeLimit,
      );
      best = fault ? { ...fault, size: best.size } : { ...original, size: found.size };
      fullyShrunk &&= fault !== undefined;
    }
    return { problem: problem.id, seed: settings.seed, ...best, found, fullyShrunk };
  }

  async run(): Promise<Passed | Shrunk> {
    const { seed, runs, fullSize, searchTime } = this.settings;
    const plan = new Plan(this.treeq, this.problem, seed);
    const started = performance.now();
    return (
      (await this.#search("small", plan.small(runs), started + searchTime / (fullSize ? 2 : 1))) ??
      (await this.#search("full-size", fullSize ? plan.fullSize() : [], started + searchTime)) ?? {
        problem: this.problem.id,
        seed,
        smallRuns: this.#runs.small,
        fullSizeRuns: this.#runs["full-size"],
        complete: this.#complete,
      }
    );
  }
}
