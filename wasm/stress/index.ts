// "treeq/stress": tests a solution against treeq's answers, and shrinks the input that it fails on.
import { load, TreeqError } from "../package/index.js";
import { findProblem } from "./find-problem.js";
import { functionSubmission } from "./node/function-submission.js";
import { buildSource, timeLimitFor } from "./node/languages/build.js";
import { programFrom, programSubmission } from "./node/program-submission.js";
import { inWorkshop } from "./node/workshop.js";
import { describe, withLink } from "./search/report.js";
import { Search } from "./search/search.js";
import { settingsFrom } from "./search/settings.js";
import type { Submission } from "./search/submission.js";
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

function checkSolution(solution: Solution): void {
  const isValid = Array.isArray(solution)
    ? solution[0] && solution.every((word) => typeof word === "string")
    : typeof solution === "function" ||
      (typeof Object(solution).source === "string" && Object.keys(solution).length === 1);
  if (isValid) return;
  throw new TreeqError(
    "argument",
    'expected the solution as a function, a command such as ["./a.out"], or { source: "solution.cpp" }',
  );
}

/**
 * Runs `solution` on generated inputs, small ones first. Rejects with a StressError on a wrong
 * answer, a crash or a time-out, and with a TreeqError if the solution cannot be built, run or judged.
 */
export async function stress(
  problemId: string,
  solution: Solution,
  options: StressOptions = {},
): Promise<Passed> {
  checkSolution(solution);
  const settings = settingsFrom(options, "source" in solution ? timeLimitFor(solution.source) : undefined);
  const treeq = await load();
  const problem = findProblem(treeq, problemId);

  const controller = new AbortController();
  const abort = (): void => controller.abort(options.signal?.reason);
  options.signal?.throwIfAborted();
  options.signal?.addEventListener("abort", abort);
  try {
    const search = (submission: Submission) =>
      new Search(treeq, problem, submission, settings, controller.signal).run();
    const result = await (typeof solution === "function"
      ? search(functionSubmission(solution))
      : inWorkshop(controller, async (workshop) => {
          const program =
            "source" in solution
              ? await buildSource(solution.source, workshop)
              : programFrom(solution, workshop);
          return search(programSubmission(program));
        }));
    if ("unjudged" in result) {
      const { description, reason } = result.unjudged;
      throw new TreeqError("limit", `no input failed, but ${description} could not be judged: ${reason}`);
    }
    if (!("verdict" in result)) return result;
    const failure = await withLink(result, settings.playground);
    throw new StressError(describe(problem, failure), failure);
  } finally {
    options.signal?.removeEventListener("abort", abort);
  }
}
