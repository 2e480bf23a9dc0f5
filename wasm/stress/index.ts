// "treeq/stress": tests a solution against treeq's answers, and shrinks the input that it fails on.
import { load, TreeqError } from "../package/index.js";
import { findProblem } from "./find-problem.js";
import { functionSubmission } from "./function-submission.js";
import { abortingOnSignals, programSubmission } from "./program-submission.js";
import { describe, withLink } from "./report.js";
import { Search } from "./search.js";
import { settingsFrom } from "./settings.js";
import type { Submission } from "./submission.js";
import type { Failure, Passed, Solution, StressOptions } from "./types.js";

export type * from "./types.js";

/** The solution failed. The message is the whole report. */
export class StressError extends Error {
  override readonly name = "StressError";
  declare readonly failure: Failure;

  constructor(message: string, failure: Failure) {
    super(message);
    // Test runners print an error's enumerable fields, and the input may be megabytes long.
    Object.defineProperty(this, "failure", { value: failure });
  }
}

function submissionFor(solution: Solution): Submission {
  if (typeof solution === "function") return functionSubmission(solution);
  if (Array.isArray(solution) && solution[0] && solution.every((word) => typeof word === "string"))
    return programSubmission(solution);
  throw new TreeqError(
    "argument",
    'expected the solution as a function, or as a command such as ["./a.out"]',
  );
}

/**
 * Runs `solution` on generated inputs, small ones first. Rejects with a StressError on a wrong
 * answer, a crash or a time-out.
 */
export async function stress(
  problemId: string,
  solution: Solution,
  options: StressOptions = {},
): Promise<Passed> {
  const submission = submissionFor(solution);
  const settings = settingsFrom(options);
  const treeq = await load();
  const problem = findProblem(treeq, problemId);

  const controller = new AbortController();
  const abort = (): void => controller.abort(options.signal?.reason);
  options.signal?.throwIfAborted();
  options.signal?.addEventListener("abort", abort);
  try {
    const run = () => new Search(treeq, problem, submission, settings, controller.signal).run();
    const result = await (typeof solution === "function" ? run() : abortingOnSignals(controller, run));
    if (!("verdict" in result)) return result;
    const failure = await withLink(result, settings.playground);
    throw new StressError(describe(problem, failure), failure);
  } finally {
    options.signal?.removeEventListener("abort", abort);
  }
}
