import type { Sampler } from "../../wasm/timing/sample.js";
import type { Job } from "../worker/protocol.js";
import type { Engine } from "./engine.js";
import { Stopped } from "./errors.js";

// Playgrounds on one page take turns, so that none times another's work.
let turn: Promise<unknown> = Promise.resolve();

/** Waits until `holds`, looking again at each `type` event. Throws `Stopped` once `signal` aborts. */
export async function until(holds: () => boolean, source: EventTarget, type: string, signal: AbortSignal) {
  while (!signal.aborted && !holds()) {
    const woken = new AbortController();
    await new Promise((wake) => {
      source.addEventListener(type, wake, { signal: woken.signal });
      signal.addEventListener("abort", wake, { signal: woken.signal });
    });
    woken.abort();
  }
  if (signal.aborted) throw new Stopped();
}

/** What timing does while the page is hidden. */
export type WhileHidden = "wait" | "go on";

/** Times `job` on `engine`. Throws `Stopped` once `signal` aborts. */
export function samplerOf(
  engine: Engine,
  job: Job,
  signal: AbortSignal,
  whileHidden: WhileHidden = "wait",
): Sampler {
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
  const sampleInTurn: Sampler = (...request) => {
    const result = turn.then(() => sample(...request));
    turn = result.catch(() => {});
    return result;
  };
  if (whileHidden === "go on") return sampleInTurn;

  // A browser slows or freezes a hidden tab, so only a sample that was taken wholly in sight counts.
  return async (...request) => {
    for (;;) {
      await until(() => !document.hidden, document, "visibilitychange", signal);
      let inSight = true;
      const spoil = (): void => {
        inSight = false;
      };
      document.addEventListener("visibilitychange", spoil);
      const taken = await sampleInTurn(...request).finally(() =>
        document.removeEventListener("visibilitychange", spoil),
      );
      if (inSight) return taken;
    }
  };
}
