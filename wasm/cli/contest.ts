// Times algorithms fairly: each is tried once, then warmed up, then they take turns.
import type { Run } from "../package/index.js";
import { showProgress } from "./print.js";
import type { Fault, SolverThread } from "./solver-thread.js";

export type Sample = Omit<Run, "output"> & { total: number };

export interface Contender {
  id: string;
  /** The timed runs; for one too slow to repeat, or stopped before any, its first run. */
  samples: Sample[];
  /** What its runs printed: one text, unless it is at fault. */
  outputs: Set<string>;
  timedOut: boolean;
  fault?: Fault;
}

export interface Rules {
  repeats: number;
  /** Milliseconds: for one run, and also for all the repeats of one algorithm. */
  timeLimit: number;
}

/** The engine optimises in the background, so warming up takes both runs and time. */
const MOST_WARM_UPS = 30;
const WARM_UP_MILLISECONDS = 100;

export function sampleOf({ output: _, ...run }: Run): Sample {
  const { parse, build, query, write } = run.timings;
  return { ...run, total: parse + build + query + write };
}

const spentBy = ({ samples }: Contender): number => samples.reduce((sum, { total }) => sum + total, 0);
const isIn = ({ timedOut, fault }: Contender): boolean => !timedOut && !fault;

async function sample(
  thread: SolverThread,
  contender: Contender,
  stage: string,
  rules: Rules,
): Promise<void> {
  showProgress(`${stage}: ${contender.id}`);
  const reply = await thread.run(contender.id, rules.timeLimit);
  if (!reply) contender.timedOut = true;
  else if ("fault" in reply) contender.fault = reply.fault;
  else {
    contender.outputs.add(reply.run.output);
    contender.samples.push(sampleOf(reply.run));
  }
}

async function warmUp(thread: SolverThread, contender: Contender, rules: Rules): Promise<void> {
  contender.samples = [];
  while (
    isIn(contender) &&
    contender.samples.length < MOST_WARM_UPS &&
    spentBy(contender) < WARM_UP_MILLISECONDS
  )
    await sample(thread, contender, "Warming up", rules);
  contender.samples = [];
}

export async function holdContest(thread: SolverThread, ids: string[], rules: Rules): Promise<Contender[]> {
  const contenders = ids.map((id): Contender => ({ id, samples: [], outputs: new Set(), timedOut: false }));
  // Stopping a run loses the thread's warmth, so those that must be stopped are found first.
  for (const contender of contenders) {
    await sample(thread, contender, "First run", rules);
    // A fault at a place in the text is the same for every algorithm.
    if (contender.fault?.line) throw contender.fault;
  }

  const quick = contenders.filter((contender) => isIn(contender) && spentBy(contender) < rules.timeLimit / 3);
  const firstRuns = new Map(quick.map((contender) => [contender, contender.samples]));
  for (const contender of quick) await warmUp(thread, contender, rules);
  for (let round = 0; round < rules.repeats; round++) {
    const going = quick.filter((contender) => isIn(contender) && spentBy(contender) < rules.timeLimit);
    if (going.length === 0) break;
    // Each round starts one further on, so that none always goes first.
    going.push(...going.splice(0, round % going.length));
    for (const contender of going) await sample(thread, contender, `Round ${round + 1}`, rules);
  }
  // It has ended in time before, so a stall may be to blame, and the limit is no bound on its time.
  for (const [contender, firstRun] of firstRuns)
    if (contender.timedOut && contender.samples.length === 0) contender.samples = firstRun;
  return contenders;
}
