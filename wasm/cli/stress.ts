import { randomInt } from "node:crypto";
import { accessSync, constants, mkdtempSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Failure, type Passed, type Progress, StressError, stress as test } from "../stress/index.js";
import { type Arguments, type Command, exitStatus, jsonOption, Refusal } from "./command.js";
import { reasonOf } from "./input.js";
import { print, printJson, showProgress } from "./print.js";

const INTERRUPTED = 130;

const stageWords: Record<Progress["stage"], string> = {
  small: "Small input",
  "full-size": "Large input",
  shrinking: "Failed. Shrinking, run",
};

function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new Refusal(`cannot write "${path}": ${reasonOf(error)}`);
  }
}

/** Better now than after a long search. */
function checkWritable(path: string): void {
  writing(path, () => {
    const status = statSync(path, { throwIfNoEntry: false });
    if (status?.isDirectory()) throw new Error("it is a folder");
    accessSync(status ? path : dirname(path), constants.W_OK);
  });
}

function reportPass(given: Arguments, passed: Passed): number {
  const { smallRuns, fullSizeRuns, seed, complete } = passed;
  const rest = complete ? "" : " The search time ran out before the rest.";
  if (given.flag("json")) printJson({ verdict: "passed", ...passed });
  else
    print(
      `Passed ${smallRuns} small inputs and ${fullSizeRuns} of the judge's size, with seed ${seed}.${rest}\n`,
    );
  return exitStatus.done;
}

/** An input that the link cannot hold is saved in any case, or it would be lost. */
function pathToSave(given: Arguments, { linkHasInput }: Failure): string | undefined {
  if (given.flag("out") || given.flag("json") || linkHasInput) return given.text("out");
  return join(mkdtempSync(join(tmpdir(), "treeq-")), "input.txt");
}

function reportFailure(given: Arguments, { message, failure }: StressError): number {
  if (given.flag("json")) printJson(failure);
  else print(`${message}\n`);
  const path = pathToSave(given, failure);
  if (path) writing(path, () => writeFileSync(path, failure.input));
  if (path && !given.flag("json")) print(`\nThe input is saved in ${path}\n`);
  return exitStatus.difference;
}

export const stress: Command = {
  name: "stress",
  summary: "find a small input that your program fails on",
  usage: "PROBLEM [OPTIONS] -- COMMAND...",
  details:
    "Runs COMMAND, with no shell, on generated inputs: small ones first, then a few of the judge's size.\n" +
    "On a wrong answer, a crash or a time-out, shrinks the input and prints it. For example:\n\n" +
    "  treeq stress cot2 --out failing.txt -- ./a.out",
  options: {
    out: { short: "o", value: "FILE", help: "save the failing input" },
    seed: { value: "N", help: "repeat an earlier test (default: a new seed each time)" },
    runs: { value: "N", help: "how many small inputs to try (default: 400)" },
    "no-full-size": { help: "leave out the inputs of the judge's size" },
    "time-limit": { value: "SECONDS", help: "for one run (default: 5)" },
    "search-time": { value: "SECONDS", help: "for finding a failure (default: 60)" },
    "shrink-time": { value: "SECONDS", help: "for shrinking it (default: 30)" },
    playground: { value: "URL", help: "the address to link to (default: where make serve listens)" },
    json: jsonOption,
  },
  mostOperands: 1,
  runsProgram: true,

  async run(given) {
    const problemId = given.problemId();
    if (!given.program[0]) throw given.misuse("expected -- and then the program to test");
    const out = given.text("out");
    if (out) checkWritable(out);
    // Ctrl-C while shrinking still reports the smallest failure so far.
    const interruption = new AbortController();
    process.once("SIGINT", () => interruption.abort());
    try {
      const passed = await test(problemId, given.program, {
        seed: given.count("seed") ?? randomInt(1e6),
        runs: given.count("runs"),
        fullSize: !given.flag("no-full-size"),
        timeLimit: given.duration("time-limit"),
        searchTime: given.duration("search-time"),
        shrinkTime: given.duration("shrink-time"),
        playground: given.text("playground"),
        signal: interruption.signal,
        onProgress: ({ stage, run, description }) =>
          showProgress(`${stageWords[stage]} ${run}: ${description}`),
      }).finally(() => showProgress(""));
      return reportPass(given, passed);
    } catch (error) {
      if (error instanceof StressError) return reportFailure(given, error);
      if (interruption.signal.aborted) return INTERRUPTED;
      throw error;
    }
  },
};
