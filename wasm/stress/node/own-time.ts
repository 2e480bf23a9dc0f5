// A program's own time: what it spends computing or asleep, but not waiting for a processor or suspended.
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import type { Limits } from "../search/submission.js";

/** A run is given up, with no verdict, once it has lasted so many times its limit. */
export const MOST_SLOWDOWN = 20;
export const STARVED = "the solution got too little of the processor; the machine may be busy";

/** Linux counts processor time in hundredths of a second. */
const MILLISECONDS_PER_COUNT = 10;

/** The milliseconds between two readings of a clock. */
export const tickFor = ({ milliseconds }: Limits): number => Math.min(250, Math.max(10, milliseconds / 10));

interface Task {
  state: string;
  group: number;
  time: number;
  endedChildrenTime: number;
}

/** Undefined if it has ended, or if this is not Linux. See proc(5) for the fields. */
function readTask(path: string): Task | undefined {
  try {
    const text = readFileSync(`/proc/${path}/stat`, "latin1");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    const timeAt = (i: number): number =>
      (Number(fields[i]) + Number(fields[i + 1])) * MILLISECONDS_PER_COUNT;
    return {
      state: fields[0] ?? "",
      group: Number(fields[2]),
      time: timeAt(11),
      endedChildrenTime: timeAt(13),
    };
  } catch {
    return undefined;
  }
}

function idsIn(path: string): string[] {
  try {
    return readdirSync(`/proc/${path}`).filter((name) => /^\d+$/.test(name));
  } catch {
    return [];
  }
}

const threadsIn = (group: number): Task[] =>
  idsIn("")
    .filter((id) => readTask(id)?.group === group)
    .flatMap((id) => idsIn(`${id}/task`).flatMap((thread) => readTask(`${id}/task/${thread}`) ?? []));

/** The processor time of all the programs that this process has run. Undefined where it is not known. */
const endedChildrenTime = (): number | undefined => readTask("self")?.endedChildrenTime;

/** Of this thread and the programs that it has run; where that is not known, of this process. */
export function ownProcessorTime(): number {
  const thread = readTask("thread-self");
  const { user, system } = process.cpuUsage();
  return thread ? thread.time + thread.endedChildrenTime : (user + system) / 1000;
}

export interface Clock {
  /**
   * Call it once a tick. It takes no more than a tick to have passed, in case this process was suspended.
   * A program that `hasWritten` since the last call may be asleep only because we are slow to read.
   */
  read(hasWritten: boolean): number;
  /** For after the program has ended. */
  total(): number;
}

/** The busiest thread counts, so that a runtime's helper threads do not add to the time. */
function threadClock(group: number, tick: number, childrenBefore: number): Clock {
  const started = performance.now();
  let [computed, slept, allBefore] = [0, 0, 0];
  return {
    read(hasWritten) {
      const threads = threadsIn(group);
      const times = threads.map((thread) => thread.time + thread.endedChildrenTime);
      const all = times.reduce((sum, time) => sum + time, 0);
      const busiest = Math.max(computed, ...times);
      // Asleep: none is ready to run (R), reading the disk (D) or stopped (T), and none has run lately.
      if (!hasWritten && threads.every(({ state }) => /[SZI]/.test(state)))
        slept += Math.max(0, tick - Math.abs(all - allBefore));
      [computed, allBefore] = [busiest, all];
      return Math.min(performance.now() - started, computed + slept);
    },
    total: () => Math.min(performance.now() - started, (endedChildrenTime() ?? 0) - childrenBefore + slept),
  };
}

/** Where threads cannot be seen: while some processor stood idle, the program was not waiting for one. */
function spareProcessorClock(tick: number): Clock {
  const idleTime = (): number => cpus().reduce((sum, { times }) => sum + times.idle, 0);
  const started = performance.now();
  let [spare, idleBefore] = [0, idleTime()];
  return {
    read() {
      const idle = idleTime();
      spare += Math.min(tick, idle - idleBefore);
      idleBefore = idle;
      return spare;
    },
    total: () => performance.now() - started,
  };
}

/** For a program that has just started, and leads its process group. */
export function clockFor(processId: number, tick: number): Clock {
  const childrenBefore = endedChildrenTime();
  return childrenBefore === undefined
    ? spareProcessorClock(tick)
    : threadClock(processId, tick, childrenBefore);
}
