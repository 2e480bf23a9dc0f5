// A race: one comparison on each of several generated inputs.
import type { GenerateOptions } from "../package/judge-types.js";
import { Comparison, type Contender } from "./comparison.js";
import { type Lesson, lessonOf } from "./lesson.js";
import type { Column } from "./plan.js";
import { type Ranking, rank } from "./ranking.js";
import type { Sample, Sampler } from "./sample.js";

export interface RaceOptions {
  algorithms: readonly string[];
  columns: readonly Column[];
  /** Vertices. Operations keep the judge's ratio. */
  size: number;
  rounds?: number | undefined;
  /** The default follows from the time that `auto` takes on each input. */
  limitMs?: number | undefined;
  /** Once it is called again, the sampler that it gave before is used no more. */
  samplerFor: (input: GenerateOptions) => Sampler | Promise<Sampler>;
  /** For more work on a lane, while nothing else is being timed. */
  afterLane?: ((lane: Lane) => Promise<void>) | undefined;
  signal?: AbortSignal | undefined;
  onProgress: () => void;
}

export interface Lane {
  readonly column: Column;
  readonly input: GenerateOptions;
  /** The algorithm that `auto` picks here. */
  choice?: string | undefined;
  comparison?: Comparison;
}

const ROUNDS = 7;
const BUDGET_MS = 500;
const LEAST_LIMIT_MS = 1000;
const PILOT_LIMIT_MS = 30_000;
/** A stall could pass for a time-out this short, so it has to happen twice. */
const MOST_RETRIED_MS = 2000;
/** A run that has once ended in time is not lost to a little noise. */
const LATER_ALLOWANCE = 3;
const REHEARSAL_SHRINKAGE = 10;

/** Whole seconds: eight times the pilot's time, falling to three times where that would be a long wait. */
export function limitAfter(pilotMs: number): number {
  const ms = Math.min(8 * pilotMs, Math.max(4000, 3 * pilotMs));
  return Math.max(LEAST_LIMIT_MS, 1000 * Math.round(ms / 1000));
}

export class Race {
  readonly algorithms: readonly string[];
  readonly size: number;
  readonly lanes: readonly Lane[];
  state: "ready" | "running" | "done" | "cancelled" = "ready";

  constructor(private readonly options: RaceOptions) {
    const { algorithms, size, columns } = options;
    this.algorithms = algorithms;
    this.size = size;
    this.lanes = columns.map((column) => {
      const { name: _, ...input } = column;
      return { column, input: { ...input, size } };
    });
  }

  /** Only from the inputs that have been timed to the end, though a disagreement counts at once. */
  get lesson(): Lesson {
    const told = this.lanes.filter(
      ({ comparison }) =>
        comparison?.complete || comparison?.contenders.some(({ agrees }) => agrees === false),
    );
    return lessonOf(told.map((lane) => ({ name: lane.column.name, ranking: rankingOf(lane) })));
  }

  async run(): Promise<void> {
    this.state = "running";
    try {
      await this.#rehearse();
      for (const lane of this.lanes) {
        await this.#time(lane);
        await this.options.afterLane?.(lane);
      }
      this.state = "done";
    } catch (error) {
      this.state = "cancelled";
      if (!this.options.signal?.aborted) throw error;
    } finally {
      this.options.onProgress();
    }
  }

  /** A failure here is left for the comparison to report. */
  async #attempt(sampler: Sampler, algorithm: string, limitMs: number): Promise<Sample | undefined> {
    const sample = await sampler(algorithm, true, limitMs).catch(() => undefined);
    this.options.signal?.throwIfAborted();
    return sample;
  }

  /** Lets the engine optimise every algorithm on a small input, so that none is cut off for being cold. */
  async #rehearse(): Promise<void> {
    const size = Math.min(this.size, Math.max(100, Math.ceil(this.size / REHEARSAL_SHRINKAGE)));
    const sampler = await this.options.samplerFor({ ...this.lanes[0]?.input, size });
    for (const algorithm of this.algorithms) await this.#attempt(sampler, algorithm, LEAST_LIMIT_MS / 4);
  }

  async #time(lane: Lane): Promise<void> {
    const { samplerFor, rounds = ROUNDS, signal, onProgress } = this.options;
    const sampler = await samplerFor(lane.input);
    // The pilot also pays for the memory that the input needs, which would otherwise fall to the first row.
    const pilot = await this.#attempt(sampler, "auto", this.options.limitMs ?? PILOT_LIMIT_MS);
    const limitMs = this.options.limitMs ?? limitAfter(pilot?.total ?? 0);
    lane.choice = pilot?.algorithm;
    lane.comparison = new Comparison(this.algorithms, {
      sampler,
      limitMs,
      patienceMs: limitMs <= MOST_RETRIED_MS ? [limitMs] : [],
      laterLimitMs: LATER_ALLOWANCE * limitMs,
      rounds,
      budgetMs: BUDGET_MS,
      signal,
      onProgress,
    });
    await lane.comparison.run();
  }
}

export const rankingOf = ({ comparison }: Lane): Ranking<Contender> => rank(comparison?.contenders ?? []);
