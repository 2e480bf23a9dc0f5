// One timing sample. Browsers coarsen their clocks, so a short run is repeated until it lasts many ticks.
import type { Run } from "../../wasm/package/judge-types.js";
import { phases, type Sample, shares } from "../../wasm/timing/sample.js";

const LEAST_DURATION_MS = 8;
const MOST_DURATION_MS = 400;
const LEAST_TICKS = 50;

/** Waits for the clock to move, and so starts on a tick. */
function nextTick(now: () => number): number {
  const start = now();
  let time = start;
  while (time === start) time = now();
  return time;
}

export function takeSample(solve: () => Run, warmUp: boolean, now = () => performance.now()): Sample {
  const previous = nextTick(now);
  const started = nextTick(now);
  const duration = Math.min(
    MOST_DURATION_MS,
    Math.max(LEAST_DURATION_MS, LEAST_TICKS * (started - previous)),
  );
  const timings = { parse: 0, build: 0, query: 0, write: 0 };
  let repeats = 0;
  let elapsed: number;
  let run: Run;
  do {
    run = solve();
    repeats++;
    for (const phase of phases) timings[phase] += run.timings[phase];
    elapsed = now() - started;
  } while (elapsed < duration);

  const total = elapsed / repeats;
  const { peakMemory, algorithm, output } = run;
  return {
    total,
    timings: shares(total, (phase) => timings[phase]),
    repeats,
    peakMemory,
    algorithm,
    output: warmUp ? output : undefined,
  };
}
