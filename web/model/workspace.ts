// One playground's state and actions. It fires "change" whenever there is something new to show,
// and "result" at the end of each run.
import type { Problem } from "../../wasm/package/catalogue.js";
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import { Comparison } from "../../wasm/timing/comparison.js";
import { dropsMostOf, isBlank, noText, type Text, textFrom } from "../common/text.js";
import { Engine } from "../engine/engine.js";
import { ignoreStopped, Refused, Stopped } from "../engine/errors.js";
import { samplerOf, type WhileHidden } from "../engine/sampler.js";
import { type Fault, faultOf } from "./fault.js";
import {
  awaitsGenerator,
  isCostly,
  knownAlgorithms,
  losesWork,
  type Setup,
  withoutStaleOutput,
  withProblem,
} from "./setup.js";
import { Solution } from "./solution.js";

const TYPING_PAUSE_MS = 400;
const ROUNDS = 9;
export const MOST_DISPLACED = 8;

export class Workspace extends EventTarget {
  /** Solves and describes the input. Timings have a Worker of their own. */
  readonly engine = new Engine();
  activity: "idle" | "generating" | "solving" | "timing" | "cancelled" = "idle";
  /** The latest one. It stays in view while the input is edited; `stale` is then true. */
  solution: Solution | undefined;
  stale = false;
  fault: Fault | undefined;
  comparison: Comparison | undefined;
  /** The user's own work, after something else took its place. The latest is first. */
  displaced: readonly Setup[] = [];
  /** Counts the times that the work was replaced, as against edited. */
  replacements = 0;
  /** Whether a refused input is tried as a bare list of edges or parents. */
  readsBareLists = false;
  /** Whether the player shows the listing, where there is one. */
  showsListing = true;
  /** Counts the choices of a query, so that a late reply can tell that it is late. */
  #choices = 0;
  /** The input that `editInput` gave, whose chosen query a wrong answer must not take the place of. */
  #edited: Text | undefined;
  /** The settings of the input that `timeGenerated` last opened. */
  #visited: GenerateOptions | undefined;
  #run = new AbortController();
  #jobs = 0;
  #typing: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly problems: readonly Problem[],
    public setup: Setup,
    private readonly whileHidden: WhileHidden = "wait",
  ) {
    super();
  }

  get busy(): boolean {
    return this.activity !== "idle" && this.activity !== "cancelled";
  }

  /** Whether a generated input is only being looked at, with the user's own work set aside for it. */
  get visiting(): boolean {
    const { generator, ownOutput } = this.setup;
    return !!generator && generator === this.#visited && isBlank(ownOutput) && this.displaced.length > 0;
  }

  /** For choices that leave the answers as they are, such as `view` and `step`. */
  set(choices: Partial<Setup>): void {
    this.setup = { ...this.setup, ...choices };
    this.changed();
  }

  showListing(shown: boolean): void {
    this.showsListing = shown;
    this.changed();
  }

  changed(): void {
    this.dispatchEvent(new Event("change"));
  }

  tick(algorithm: string, ticked: boolean): void {
    const others = this.setup.algorithms.filter((id) => id !== algorithm);
    this.set({ algorithms: knownAlgorithms(this.setup.problem, ticked ? [...others, algorithm] : others) });
  }

  chooseProblem(problem: Problem): void {
    this.replaceSetup({ ...this.setup, ...withProblem(this.setup, problem) });
    this.start();
  }

  /** Solves once the typing pauses. */
  typeInput(text: string): void {
    if (dropsMostOf(this.setup.input, text)) this.replacements++;
    this.#edit({ input: textFrom(text), generator: undefined, step: 0 });
    this.#typing = setTimeout(() => this.run(), TYPING_PAUSE_MS);
  }

  /** Like typing, but solves at once and shows `query`. */
  editInput(changes: Pick<Setup, "input" | "generator" | "query">): void {
    this.#edited = changes.input;
    this.#edit({ ...changes, step: 0 });
    void this.run();
  }

  replaceInput(input: Text, generator?: GenerateOptions): void {
    this.replaceSetup({ ...this.setup, input, generator, query: 0, step: 0 });
    void this.run();
  }

  generate(generator: GenerateOptions): void {
    this.replaceInput(noText, generator);
  }

  /** Opens a generated input, and times the ticked algorithms on it. */
  timeGenerated(generator: GenerateOptions): void {
    this.#visited = generator;
    this.replaceSetup({ ...this.setup, input: noText, generator, query: 0, step: 0 });
    void this.run({ timed: true });
  }

  /** Does not solve: follow it with `start` or `run`. */
  replaceSetup(wanted: Setup): void {
    const setup = withoutStaleOutput(this.setup, wanted);
    this.#displaceFor(setup);
    this.#adopt(setup);
  }

  /** Turns to other work, with what that had displaced. The caller must have kept the present work. */
  resume(setup: Setup, displaced: readonly Setup[]): void {
    this.displaced = displaced;
    this.#adopt(setup);
    this.start();
  }

  /** The present work goes to the back, so that repeating this comes round to each in turn. */
  restoreDisplaced(): void {
    const [latest, ...earlier] = this.displaced;
    if (!latest) return;
    const { problem, program } = this.setup;
    // The program in the editor may have been corrected since that input was set aside.
    const restored = program && problem === latest.problem ? { ...latest, program } : latest;
    this.displaced = losesWork(this.setup, restored) ? [...earlier, this.setup] : earlier;
    this.#adopt(restored);
    this.start();
  }

  async setOwnOutput(ownOutput: Text): Promise<void> {
    this.set({ ownOutput });
    const { solution } = this;
    if (this.stale || !solution) return;
    const choices = this.#choices;
    try {
      const wrong = await solution.check(ownOutput);
      if (this.stale || solution !== this.solution) return;
      if (wrong !== undefined && choices === this.#choices) this.set({ query: wrong });
      else this.changed();
      await solution.show(this.setup.query, wrong !== undefined || this.setup.query > 0);
      this.changed();
    } catch (error) {
      ignoreStopped(error);
    }
  }

  async chooseQuery(query: number): Promise<void> {
    this.#choices++;
    this.set({ query });
    await this.solution?.show(query, true).catch(ignoreStopped);
    this.changed();
  }

  async chooseNextWrong(): Promise<void> {
    const choices = this.#choices;
    const wrong = await this.solution?.wrongAfter(this.setup.query).catch(ignoreStopped);
    if (wrong !== undefined && choices === this.#choices) await this.chooseQuery(wrong);
  }

  /** A run that the user did not ask for, and so one that generates nothing large. */
  start(options?: { timed: boolean }): void {
    const { problem, generator } = this.setup;
    if (!(generator && awaitsGenerator(this.setup) && isCostly(problem, generator))) void this.run(options);
  }

  /** Solves with `auto`, and if `timed` goes on to compare the ticked algorithms. */
  async run({ timed } = { timed: false }): Promise<void> {
    this.#abort();
    const { signal } = this.#run;
    this.fault = undefined;
    try {
      if (awaitsGenerator(this.setup)) await this.#generate();
      if (isBlank(this.setup.input)) this.solution = undefined;
      else if (this.stale || !this.solution) await this.#solve();
      if (timed && this.solution) await this.#time(this.solution, signal);
    } catch (error) {
      if (error instanceof Stopped) return;
      const { problem, input } = this.setup;
      const fault = await faultOf(error, this.engine, input);
      if (this.readsBareLists && error instanceof Refused && !signal.aborted)
        fault.filling = await this.engine
          .ask("filling", { problem: problem.id, content: input.content })
          .catch(() => undefined);
      if (signal.aborted) return;
      this.fault = fault;
      this.solution = undefined;
    }
    if (signal.aborted) return;
    this.#enter("idle");
    if (this.solution) this.dispatchEvent(new Event("result"));
  }

  cancel(): void {
    this.#abort();
    this.#enter("cancelled");
  }

  /** Frees the Workers. The workspace can still be used. */
  rest(): void {
    this.#abort();
    this.engine.stop();
    this.#enter("idle");
  }

  #abort(): void {
    clearTimeout(this.#typing);
    this.#run.abort();
    this.#run = new AbortController();
    if (this.activity === "generating" || this.activity === "solving") this.engine.interrupt();
  }

  #enter(activity: Workspace["activity"]): void {
    this.activity = activity;
    this.changed();
  }

  #displaceFor(next: Setup): void {
    if (!losesWork(this.setup, next)) return;
    this.replacements++;
    this.displaced = [this.setup, ...this.displaced].slice(0, MOST_DISPLACED);
  }

  #adopt(setup: Setup): void {
    this.replacements++;
    if (setup.problem !== this.setup.problem) this.solution = undefined;
    this.#edit(setup);
  }

  #edit(changes: Partial<Setup>): void {
    this.#abort();
    this.#choices++;
    this.activity = "idle";
    this.stale = true;
    this.fault = this.comparison = undefined;
    this.set(changes);
  }

  async #generate(): Promise<void> {
    const { problem, generator: options = {} } = this.setup;
    this.#enter("generating");
    this.set({ input: await this.engine.ask("generate", { problem: problem.id, options }) });
  }

  async #solve(): Promise<void> {
    const { problem, input } = this.setup;
    const job = { key: ++this.#jobs, problem: problem.id, input: input.content };
    this.#enter("solving");
    const run = await this.engine.ask("solve", job);
    if (run.pastedOutput && run.outputHeadingAt) {
      const above = await this.engine.ask("shorten", { text: input, bytes: run.outputHeadingAt });
      const ownOutput = textFrom(run.pastedOutput.trim());
      // An earlier output is set aside with the input above the heading, or it would be replaced again.
      this.setup = { ...this.setup, input: above };
      this.#displaceFor({ ...this.setup, ownOutput });
      this.set({ ownOutput });
    }
    const solution = new Solution(this.engine, problem, job, run);
    const choicesAtFirst = this.#choices;
    let choices: number;
    let query: number;
    // While the Worker is busy, the user may edit their output or choose a query.
    do {
      choices = this.#choices;
      const wrong = await solution.check(this.setup.ownOutput);
      const chosen = input === this.#edited || choices !== choicesAtFirst;
      const wanted = chosen ? this.setup.query : (wrong ?? this.setup.query);
      query = await solution.show(wanted, chosen || wrong !== undefined || wanted > 0);
    } while (solution.checked !== this.setup.ownOutput || choices !== this.#choices);
    this.solution = solution;
    this.stale = false;
    this.set({ query });
  }

  async #time({ job, run }: Solution, signal: AbortSignal): Promise<void> {
    const { algorithms, timeLimitMs } = this.setup;
    const engine = new Engine();
    this.comparison = new Comparison(algorithms.length ? algorithms : ["auto"], {
      sampler: samplerOf(engine, job, signal, this.whileHidden),
      limitMs: timeLimitMs,
      rounds: ROUNDS,
      reference: run.output,
      signal,
      onProgress: () => this.changed(),
    });
    this.#enter("timing");
    await this.comparison.run().finally(() => engine.stop());
  }
}
