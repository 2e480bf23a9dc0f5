// Times algorithms against each other: a warm-up each, then rounds in which they take turns.
import * as statistics from "../../wasm/timing/statistics.js";
import { messageOf, Stopped } from "../engine/errors.js";
import type { Sampler } from "../engine/sampler.js";
import { type Sample, shares } from "../worker/sample.js";

export interface Contender {
  readonly id: string;
  state: "waiting" | "running" | "done" | "timed-out" | "failed" | "cancelled";
  /** Without the warm-up. */
  samples: Sample[];
  /** Whether its output is the reference. Unknown until it has run. */
  agrees?: boolean;
  failure?: string;
}

export type Spread = statistics.Spread<Sample>;

/** An algorithm that needs longer than this waits until the quicker are done, and then gets longer. */
const PATIENCE_MS = 1000;
/** Sampling stops after this long, once there are enough. */
const BUDGET_MS = 1500;
const LEAST_SAMPLES = 3;
/** Medians closer than this fraction are a tie, however steady the samples. */
const TIE_MARGIN = 0.05;

/** The median is split by each phase's own median, so that one pause cannot skew the split. */
export function spreadOf({ samples }: Contender): Spread | undefined {
  const spread = statistics.spreadOf(samples);
  if (!spread) return undefined;
  const timings = shares(spread.median.total, (phase) => {
    const times = samples.map((sample) => ({ total: sample.timings[phase] }));
    return statistics.spreadOf(times)?.median.total ?? 0;
  });
  return { ...spread, median: { ...spread.median, timings } };
}

/** The fastest, with all that cannot be told apart from it. */
export function leadersOf(contenders: readonly Contender[]): Contender[] {
  const timed = contenders.flatMap((contender) => {
    const spread = contender.state === "done" && spreadOf(contender);
    return spread ? [{ contender, ...spread }] : [];
  });
  const [best] = timed.toSorted((a, b) => a.median.total - b.median.total);
  return timed
    .filter(
      ({ low, median }) => best && (low <= best.high || median.total <= best.median.total * (1 + TIE_MARGIN)),
    )
    .map(({ contender }) => contender);
}

export interface ComparisonOptions {
  sampler: Sampler;
  limitMs: number;
  /** Odd, so that the median is a real sample. */
  rounds: number;
  /** The output to agree with. The default is the first that comes. */
  reference?: string | undefined;
  onProgress: () => void;
}

export class Comparison {
  readonly contenders: Contender[];
  readonly limitMs: number;
  finished = false;
  #reference: string | undefined;

  constructor(
    algorithms: readonly string[],
    private readonly options: ComparisonOptions,
  ) {
    this.contenders = algorithms.map((id) => ({ id, state: "waiting", samples: [] }));
    this.limitMs = options.limitMs;
    this.#reference = options.reference;
  }

  async run(): Promise<void> {
    try {
      for (let ms = PATIENCE_MS; 2 * ms <= this.limitMs && this.#inState("waiting").length > 1; ms *= 4)
        await this.#heat(ms);
      await this.#heat(this.limitMs);
    } finally {
      for (const contender of this.contenders)
        if (contender.state === "waiting" || contender.state === "running") contender.state = "cancelled";
      this.finished = true;
      this.options.onProgress();
    }
  }

  #inState(state: Contender["state"]): Contender[] {
    return this.contenders.filter((each) => each.state === state);
  }

  /** Times those still waiting that can warm up within `patienceMs`. */
  async #heat(patienceMs: number): Promise<void> {
    for (const contender of this.#inState("waiting")) await this.#sample(contender, true, patienceMs);
    for (let round = 0; this.#inState("running").length > 0; round++) {
      // Each round starts one further on, so that none always follows the same other.
      const running = this.#inState("running");
      running.push(...running.splice(0, round % running.length));
      for (const contender of running) await this.#sample(contender, false, this.limitMs);
    }
  }

  async #sample(contender: Contender, warmUp: boolean, limitMs: number): Promise<void> {
    contender.state = "running";
    this.options.onProgress();
    try {
      const sample = await this.options.sampler(contender.id, warmUp, limitMs);
      if (!sample) {
        contender.state = limitMs < this.limitMs ? "waiting" : "timed-out";
      } else if (warmUp) {
        this.#reference ??= sample.output;
        contender.agrees = sample.output === this.#reference;
      } else {
        contender.samples.push(sample);
        if (this.#hasEnough(contender.samples)) contender.state = "done";
      }
    } catch (error) {
      if (error instanceof Stopped) throw error;
      contender.state = "failed";
      contender.failure = messageOf(error);
    }
    this.options.onProgress();
  }

  #hasEnough(samples: readonly Sample[]): boolean {
    const spent = samples.reduce((sum, { total, repeats }) => sum + total * repeats, 0);
    const count = samples.length;
    return count >= this.options.rounds || (count >= LEAST_SAMPLES && count % 2 === 1 && spent > BUDGET_MS);
  }
}
