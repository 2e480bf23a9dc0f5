// Times algorithms against each other on one input: a trial each, a warm-up, then rounds in which they take turns.
import { referenceOf } from "./agreement.js";
import type { Entry } from "./ranking.js";
import { type Sample, type Sampler, shares } from "./sample.js";
import { isSteady, type Spread, spreadOf } from "./statistics.js";

export interface Contender extends Entry {
  state: "waiting" | "running" | "done" | "timed-out" | "failed" | "cancelled";
  /** Without the trial and the warm-up. */
  samples: Sample[];
  failure?: string;
}

export interface ComparisonOptions {
  sampler: Sampler;
  /** The longest that an algorithm's trial may take. */
  limitMs: number;
  /** Limits of earlier trials. Whoever passes one waits until the quicker are done, and then tries again. */
  patienceMs?: readonly number[];
  /** The longest that a later run may take. The default is `limitMs`. */
  laterLimitMs?: number;
  /** Odd, so that the median is a real sample. Unsteady samples get up to as many again. */
  rounds: number;
  /** An algorithm's sampling stops after this long, once there are enough. */
  budgetMs?: number;
  /** The output to agree with. The default is that of `referenceOf`. */
  reference?: string | undefined;
  /** Once it aborts, the sampler's error ends the comparison instead of counting against an algorithm. */
  signal?: AbortSignal | undefined;
  onProgress: () => void;
}

const PATIENCE_MS = [1000, 4000, 16_000];
const BUDGET_MS = 1500;
const LEAST_SAMPLES = 3;
/** This many times the quickest trial. */
const FAR_BEHIND = 10;
/** A trial this long has given the engine time to optimise, and is warm-up enough. */
const SELF_WARMING_MS = 250;

/** The median is split by each phase's own median, so that one pause cannot skew the split. */
export function splitSpreadOf({ samples }: Contender): Spread<Sample> | undefined {
  const spread = spreadOf(samples);
  if (!spread) return undefined;
  const timings = shares(spread.median.total, (phase) => {
    const times = samples.map((sample) => ({ total: sample.timings[phase] }));
    return spreadOf(times)?.median.total ?? 0;
  });
  return { ...spread, median: { ...spread.median, timings } };
}

export class Comparison {
  readonly contenders: Contender[];
  readonly limitMs: number;
  finished = false;
  /** The trials that ended in time. Their outputs are large, so they go once the comparison ends. */
  readonly #trials = new Map<Contender, Sample>();

  constructor(
    algorithms: readonly string[],
    private readonly options: ComparisonOptions,
  ) {
    this.contenders = algorithms.map((id) => ({ id, state: "waiting", samples: [] }));
    this.limitMs = options.limitMs;
  }

  /** Whether it ran to its end, and so may be concluded from. */
  get complete(): boolean {
    return this.finished && this.#inState("cancelled").length === 0;
  }

  async run(): Promise<void> {
    const { limitMs, patienceMs = PATIENCE_MS.filter((ms) => 2 * ms <= limitMs) } = this.options;
    try {
      for (const ms of patienceMs) if (this.#inState("waiting").length > 1) await this.#heat(ms, "waiting");
      await this.#heat(limitMs, "timed-out");
    } finally {
      for (const contender of [...this.#inState("waiting"), ...this.#inState("running")])
        contender.state = "cancelled";
      this.#trials.clear();
      this.finished = true;
      this.options.onProgress();
    }
  }

  #inState(state: Contender["state"]): Contender[] {
    return this.contenders.filter((each) => each.state === state);
  }

  /** Times those still waiting whose trial ends within `limitMs`. */
  async #heat(limitMs: number, ifLate: Contender["state"]): Promise<void> {
    // Stopping a run loses the sampler's warmth, so those that must be stopped are found first.
    for (const contender of this.#inState("waiting")) await this.#try(contender, limitMs, ifLate);
    for (const contender of this.#inState("running"))
      if ((this.#trials.get(contender)?.total ?? 0) < SELF_WARMING_MS) await this.#repeat(contender, true);
    for (let round = 0; this.#inState("running").length > 0; round++) {
      // Each round starts one further on, so that none always goes first.
      const running = this.#inState("running");
      running.push(...running.splice(0, round % running.length));
      for (const contender of running) await this.#repeat(contender, false);
    }
  }

  async #try(contender: Contender, limitMs: number, ifLate: Contender["state"]): Promise<void> {
    contender.state = "running";
    this.options.onProgress();
    const sample = await this.#sample(contender, true, limitMs);
    if (sample) {
      contender.overMs = undefined;
      this.#trials.set(contender, sample);
      this.#checkAgreement();
    } else if (contender.state === "running") {
      contender.state = ifLate;
      contender.overMs = limitMs;
    }
    this.options.onProgress();
  }

  async #repeat(contender: Contender, warmUp: boolean): Promise<void> {
    const sample = await this.#sample(contender, warmUp, this.options.laterLimitMs ?? this.limitMs);
    if (sample && !warmUp) {
      contender.samples.push(sample);
      if (this.#hasEnough(contender.samples) || this.#isFarBehind(contender)) contender.state = "done";
    } else if (!sample && contender.state === "running") {
      // It has ended in time before, so a stall may be to blame: claim no more than its quickest run.
      const ended = [this.#trials.get(contender) as Sample, ...contender.samples.splice(0)];
      contender.state = "timed-out";
      contender.overMs = Math.min(...ended.map(({ total }) => total));
    }
    this.options.onProgress();
  }

  async #sample(contender: Contender, warmUp: boolean, limitMs: number): Promise<Sample | undefined> {
    try {
      return await this.options.sampler(contender.id, warmUp, limitMs);
    } catch (error) {
      if (this.options.signal?.aborted) throw error;
      Object.assign(contender, { state: "failed", samples: [], overMs: undefined });
      contender.failure = (error as Partial<Error>).message ?? String(error);
      return undefined;
    }
  }

  #checkAgreement(): void {
    const given = [...this.#trials].map(([{ id }, { output = "" }]) => ({ id, output }));
    const reference = this.options.reference ?? referenceOf(given);
    for (const [contender, { output }] of this.#trials) contender.agrees = output === reference;
  }

  /** Slow in its trial and slow again: more samples would cost seconds and change no rank. */
  #isFarBehind(contender: Contender): boolean {
    const quickest = Math.min(...[...this.#trials.values()].map(({ total }) => total));
    const least = Math.max(this.options.budgetMs ?? BUDGET_MS, FAR_BEHIND * quickest);
    return [this.#trials.get(contender) as Sample, ...contender.samples].every(({ total }) => total > least);
  }

  #hasEnough(samples: readonly Sample[]): boolean {
    const { rounds, budgetMs = BUDGET_MS } = this.options;
    const { length } = samples;
    if (length < Math.min(rounds, LEAST_SAMPLES) || (length % 2 === 0 && length !== rounds)) return false;
    const spread = spreadOf(samples) as Spread<Sample>;
    // By the median, so that one stall cannot use up the budget and leave too few samples to outvote it.
    const spent = length * spread.median.total * spread.median.repeats;
    const allowance = isSteady(spread) ? 1 : 2;
    return length > allowance * (rounds - 1) || spent > allowance * budgetMs;
  }
}
