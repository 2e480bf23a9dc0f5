// Runs a JavaScript function as the solution.
import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import { createContext, Script } from "node:vm";
import { flooded, type Limits, type Outcome, type Submission, timedOut } from "./submission.js";

const LATE = Symbol("late");

function outcomeOf(answers: unknown, limits: Limits): Outcome {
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

function outcomeOfThrow(error: unknown, limits: Limits): Outcome {
  const { code, stack = "" } = Object(error) as NodeJS.ErrnoException;
  if (error === LATE || code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
    return { output: "", diagnostics: "", ending: timedOut(limits) };
  const detail = `threw ${stack ? String(error) : inspect(error)}`;
  return { output: "", diagnostics: stack, ending: { verdict: "crash", detail } };
}

export function functionSubmission(solution: (input: string) => unknown): Submission {
  // A script's timeout is the one way to stop an endless loop without leaving this thread.
  const script = new Script("work()");
  const context = createContext();
  const within = <Result>({ milliseconds }: Limits, work: () => Result): Result =>
    script.runInContext(Object.assign(context, { work }), { timeout: milliseconds, displayErrors: false });

  return async (input, limits, signal) => {
    // Timers and signals get their turn even if the solution never waits.
    await setImmediate();
    let giveUp = (): void => {};
    const late = new Promise((_resolve, reject) => {
      giveUp = () => reject(LATE);
    });
    const timer = setTimeout(giveUp, limits.milliseconds);
    signal.addEventListener("abort", giveUp);
    try {
      const answers = await Promise.race([within(limits, () => solution(input)), late]);
      return within(limits, () => outcomeOf(answers, limits));
    } catch (error) {
      return outcomeOfThrow(error, limits);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
    }
  };
}
