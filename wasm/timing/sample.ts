// What the timing code asks of whoever can run an algorithm: a Worker in the page, a thread in Node.
import type { Timings } from "../package/judge-types.js";

export const phases = ["parse", "build", "query", "write"] as const;

export interface Sample {
  /** Milliseconds for one run, and how they split. */
  total: number;
  timings: Timings;
  /** How many runs it is the mean of. */
  repeats: number;
  peakMemory: number;
  /** The one that ran, never `auto`. */
  algorithm: string;
  /** A warm-up has it; a timed sample need not. */
  output: string | undefined;
}

/** Runs an algorithm on one input, which it makes off the clock. Gives undefined if the time ran out. */
export type Sampler = (algorithm: string, warmUp: boolean, limitMs: number) => Promise<Sample | undefined>;

/** Splits `total` among the phases, in proportion to their weights. */
export function shares(total: number, weightOf: (phase: keyof Timings) => number): Timings {
  const sum = phases.reduce((weights, phase) => weights + weightOf(phase), 0) || 1;
  const share = (phase: keyof Timings): number => (total * weightOf(phase)) / sum;
  return { parse: share("parse"), build: share("build"), query: share("query"), write: share("write") };
}
