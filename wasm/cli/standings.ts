// The outcome of a comparison, as data and as a table.
import type { Timings } from "../package/index.js";
import { referenceOf } from "../timing/agreement.js";
import { nameOf, type Place, type Ranking, rank } from "../timing/ranking.js";
import { phases } from "../timing/sample.js";
import { spreadOf } from "../timing/statistics.js";
import type { Contender } from "./contest.js";
import { table } from "./print.js";
import { lacksRoom } from "./solver-thread.js";

/** Times are in milliseconds. */
export interface Standing {
  algorithm: string;
  status: "agrees" | "differs" | "timed-out" | "failed";
  /** Where it differs, or why it failed. */
  detail?: string;
  timing?: {
    ran: string;
    runs: number;
    median: number;
    low: number;
    high: number;
    phases: Timings;
    peakMemory: number;
  };
}

function firstDifferingLine(output: string, reference: string): number {
  let at = 0;
  while (output[at] === reference[at]) at++;
  return output.slice(0, at).split("\n").length;
}

function verdictOn(
  { outputs, fault, timedOut }: Contender,
  reference: string,
): Pick<Standing, "status" | "detail"> {
  const wrong = [...outputs].find((output) => output !== reference);
  if (wrong !== undefined)
    return { status: "differs", detail: `from line ${firstDifferingLine(wrong, reference)}` };
  if (fault) return { status: lacksRoom(fault) ? "failed" : "differs", detail: fault.message };
  return { status: timedOut ? "timed-out" : "agrees" };
}

function timingOf({ samples }: Contender): Standing["timing"] {
  const spread = spreadOf(samples);
  if (!spread) return undefined;
  const { algorithm, total, timings, peakMemory } = spread.median;
  const { low, high } = spread;
  return { ran: algorithm, runs: samples.length, median: total, low, high, phases: timings, peakMemory };
}

/** Fastest first. */
export function standingsOf(contenders: Contender[]): Standing[] {
  const given = contenders.flatMap(({ id, outputs }) => [...outputs].map((output) => ({ id, output })));
  const reference = referenceOf(given) ?? "";
  const timeOf = ({ timing }: Standing): number => timing?.median ?? Number.MAX_VALUE;
  return contenders
    .map((contender) => ({
      algorithm: contender.id,
      ...verdictOn(contender, reference),
      timing: timingOf(contender),
    }))
    .sort((a, b) => timeOf(a) - timeOf(b));
}

export function rankingOfStandings(
  standings: Standing[],
  contenders: Contender[],
  timeLimit: number,
): Ranking {
  return rank(
    contenders.map(({ id, samples, timedOut }) => ({
      id,
      samples,
      overMs: timedOut && samples.length === 0 ? timeLimit : undefined,
      agrees: standings.find(({ algorithm }) => algorithm === id)?.status !== "differs",
    })),
  );
}

const HEADINGS = ["algorithm", "median", "spread", "ratio", ...phases, "memory", "runs", "answers"];

const time = (ms: number): string => ms.toFixed(ms < 1 ? 3 : ms < 10 ? 2 : ms < 100 ? 1 : 0);
const memory = (bytes: number): string =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes / 2 ** 10)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;

export function standingsTable(standings: Standing[], { places }: Ranking, timeLimit: number): string {
  const rows = standings.map(({ algorithm, status, detail, timing }) => {
    const words = {
      agrees: "agree",
      differs: `DIFFER: ${detail}`,
      failed: `none: ${detail}`,
      "timed-out": `stopped after ${timeLimit / 1000} s`,
    }[status];
    if (!timing) return [algorithm, ...HEADINGS.slice(2).fill("-"), words];
    const place = places.find(({ entry }) => entry.id === algorithm) as Place;
    return [
      nameOf(place),
      time(timing.median),
      timing.runs > 1 ? `±${time((timing.high - timing.low) / 2)}` : "-",
      place.ratio === undefined ? "-" : `${place.ratio.toFixed(1)}x`,
      ...phases.map((phase) => time(timing.phases[phase])),
      memory(timing.peakMemory),
      String(timing.runs),
      words,
    ];
  });
  return table([HEADINGS, ...rows], 1);
}
