import type { Job } from "../worker/protocol.js";
import type { Sample } from "../worker/sample.js";
import type { Engine } from "./engine.js";
import { Stopped } from "./errors.js";

/** Gives undefined if the time ran out. Throws `Stopped` once cancelled. */
export type Sampler = (algorithm: string, warmUp: boolean, limitMs: number) => Promise<Sample | undefined>;

// Playgrounds on one page take turns, so that none times another's work.
let turn: Promise<unknown> = Promise.resolve();

/** Times `job` on `engine` until `signal` aborts. */
export function samplerOf(engine: Engine, job: Job, signal: AbortSignal): Sampler {
  const sample: Sampler = async (algorithm, warmUp, limitMs) => {
    if (signal.aborted) throw new Stopped();
    await engine.ask("load", job);
    const timer = setTimeout(() => engine.stop(), limitMs);
    try {
      return await engine.ask("sample", { job, algorithm, warmUp });
    } catch (error) {
      if (error instanceof Stopped && !signal.aborted) return undefined;
      throw error;
    } finally {
      clearTimeout(timer);
    }
  };
  signal.addEventListener("abort", () => engine.stop());
  return (...request) => {
    const result = turn.then(() => sample(...request));
    turn = result.catch(() => {});
    return result;
  };
}
