// Runs a JavaScript function as the solution.
import { performance } from "node:perf_hooks";
import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import { createContext, Script } from "node:vm";
import { flooded, type Limits, type Outcome, type Submission, timedOut } from "../search/submission.js";
import { MOST_SLOWDOWN, ownProcessorTime, STARVED, tickFor } from "./own-time.js";

type Result = Omit<Outcome, "milliseconds">;

const LATE = Symbol("late");
/** An idle machine, too, takes a little of the wall clock's time. */
const FIRST_ALLOWANCE = 1.2;

function resultOf(answers: unknown, limits: Limits): Result {
  if (typeof answers !== "string" && !(Symbol.iterator in Object(answers))) {
    const detail = `returned ${inspect(answers, { depth: 0 })}, not a string or a list of answers`;
    return { output: "", diagnostics: "", ending: { verdict: "crash", detail } };
  }
  let output = "";
  for (const piece of typeof answers === "string" ? [answers] : (answers as Iterable<unknown>)) {
    output += typeof answers === "string" ? piece : `${piece}\n`;
    if (output.length > limits.outputLength)
      return { output: output.slice(0, limits.outputLength), diagnostics: "", ending: flooded(limits) };
  }
  return { output, diagnostics: "" };
}

function resultOfThrow(error: unknown, limits: Limits): Result {
  const { code, stack = "" } = Object(error) as NodeJS.ErrnoException;
  if (error === LATE || code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
    return { output: "", diagnostics: "", ending: timedOut(limits) };
  const detail = `threw ${stack ? String(error) : inspect(error)}`;
  return { output: "", diagnostics: stack, ending: { verdict: "crash", detail } };
}

/** Gives a reading of the time that this process has since spent computing, or with nothing to do. */
function startClock(tick: number): () => number {
  const [started, computedBefore] = [performance.now(), ownProcessorTime()];
  let [idleBefore, waited] = [performance.eventLoopUtilization().idle, 0];
  return () => {
    const { idle } = performance.eventLoopUtilization();
    // More than a tick between two readings means that the process was suspended.
    waited += Math.min(tick, idle - idleBefore);
    idleBefore = idle;
    return Math.min(performance.now() - started, ownProcessorTime() - computedBefore + waited);
  };
}

export function functionSubmission(solution: (input: string) => unknown): Submission {
  // A script's timeout is the one way to stop an endless loop without leaving this thread.
  const script = new Script("work()");
  const context = createContext();
  const within = <Value>(milliseconds: number, work: () => Value): Value =>
    script.runInContext(Object.assign(context, { work }), {
      timeout: Math.min(2 ** 31 - 1, Math.ceil(milliseconds)),
      displayErrors: false,
    });

  async function attempt(
    input: string,
    limits: Limits,
    allowance: number,
    signal: AbortSignal,
  ): Promise<Outcome> {
    // Timers and signals get their turn even if the solution never waits.
    await setImmediate();
    let giveUp = (): void => {};
    const late = new Promise((_resolve, reject) => {
      giveUp = () => reject(LATE);
    });
    const tick = tickFor(limits);
    const ownTime = startClock(tick);
    const timer = setInterval(() => ownTime() >= limits.milliseconds && giveUp(), tick);
    signal.addEventListener("abort", giveUp);
    try {
      const answers = await Promise.race([within(allowance, () => solution(input)), late]);
      return { ...within(allowance, () => resultOf(answers, limits)), milliseconds: ownTime() };
    } catch (error) {
      return { ...resultOfThrow(error, limits), milliseconds: ownTime() };
    } finally {
      clearInterval(timer);
      signal.removeEventListener("abort", giveUp);
    }
  }

  return {
    // A script's timeout goes by the wall clock, so a run that was short of the processor gets a longer one.
    async run(input, limits, signal) {
      for (let slowdown = FIRST_ALLOWANCE; ; slowdown *= 3) {
        const outcome = await attempt(input, limits, slowdown * limits.milliseconds, signal);
        const isCutShort =
          outcome.ending?.verdict === "time-out" && outcome.milliseconds < limits.milliseconds;
        if (!isCutShort || signal.aborted) return outcome;
        if (slowdown > MOST_SLOWDOWN) return { ...outcome, unjudged: STARVED };
      }
    },
    explain: async ({ detail }) =>
      detail.includes("Maximum call stack")
        ? ["This looks like the stack: Node's holds about 10,000 calls, and a tree can be deeper."]
        : [],
  };
}
