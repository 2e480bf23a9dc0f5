// Times algorithms on generated inputs of growing size.
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import { Comparison, type Contender } from "../../wasm/timing/comparison.js";
import { rank, stoodIn } from "../../wasm/timing/ranking.js";
import { Engine } from "../engine/engine.js";
import { ignoreStopped } from "../engine/errors.js";
import { samplerOf } from "../engine/sampler.js";

export const SIZES = [100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000];
export const SCALING_LIMIT_MS = 2000;
const ROUNDS = 3;

export class Scaling {
  /** One for each size reached so far. */
  readonly comparisons: Comparison[] = [];
  readonly sizes: number[];
  running = true;
  readonly #run = new AbortController();

  constructor(
    readonly problem: string,
    readonly algorithms: readonly string[],
    readonly kind: Pick<GenerateOptions, "shape" | "pattern">,
    largest: number,
  ) {
    this.sizes = SIZES.filter((size) => size <= largest);
  }

  contender(algorithm: string, sizeIndex: number): Contender | undefined {
    return this.comparisons[sizeIndex]?.contenders.find(({ id }) => id === algorithm);
  }

  /** Milliseconds at each size, or null where there is no result. */
  times(algorithm: string): (number | null)[] {
    return this.sizes.map((_, i) => {
      const contender = this.contender(algorithm, i);
      const [place] = rank(contender?.state === "done" ? [contender] : []).places;
      return (place && !stoodIn(place) && place.spread?.median.total) || null;
    });
  }

  cancel(): void {
    this.#run.abort();
  }

  async run(onProgress: () => void): Promise<void> {
    const engine = new Engine();
    let left = this.algorithms;
    for (const size of this.sizes) {
      if (left.length === 0 || this.#run.signal.aborted) break;
      const job = { key: size, problem: this.problem, input: { ...this.kind, size, queries: size } };
      const sampler = samplerOf(engine, job, this.#run.signal);
      const comparison = new Comparison(left, {
        sampler,
        limitMs: SCALING_LIMIT_MS,
        rounds: ROUNDS,
        signal: this.#run.signal,
        onProgress,
      });
      this.comparisons.push(comparison);
      await comparison.run().catch(ignoreStopped);
      left = comparison.contenders.filter(({ state }) => state === "done").map(({ id }) => id);
    }
    engine.stop();
    this.running = false;
    onProgress();
  }
}
