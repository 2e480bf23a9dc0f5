import { randomInt } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import {
  type Failure,
  type Passed,
  type Progress,
  type Solution,
  StressError,
  stress as test,
} from "../stress/index.js";
import { languageOf } from "../stress/node/languages/extensions.js";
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

const isSameFile = (word: string, path: string): boolean =>
  existsSync(word) && realpathSync(word) === realpathSync(path);

/** Better now than after a long search. */
function checkWritable(path: string, program: readonly string[]): void {
  writing(path, () => {
    const status = statSync(path, { throwIfNoEntry: false });
    if (status?.isDirectory()) throw new Error("it is a folder");
    // A compiler's -o names the program, so the habit is an easy slip.
    if (status?.isFile() && (languageOf(path) || program.some((word) => isSameFile(word, path))))
      throw new Error("the failing input would replace your program");
    accessSync(status ? path : dirname(path), constants.W_OK);
  });
}

function isScript(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return (
      process.platform !== "win32" && path.includes("/") && readFileSync(path, "latin1").startsWith("#!")
    );
  } catch {
    return false;
  }
}

/** PowerShell strips `--`, so it decides only for a file that is both a source and a command. */
function solutionIn(given: Arguments): Solution {
  const [file, extra] = given.program;
  if (!file) throw given.misuse("expected the source file or the program to test");
  if (!languageOf(file) || (given.isProgramSetOff && isScript(file))) return given.program;
  if (extra !== undefined) throw given.misuse(`unexpected "${extra}" after the source file`);
  return { source: file };
}

function reportPass(given: Arguments, passed: Passed): number {
  const { smallRuns, fullSizeRuns, seed, complete, slowest, timeLimit } = passed;
  const rest = complete ? "" : " The search time ran out before the rest. Raise --search-time to try them.";
  if (given.flag("json")) printJson({ verdict: "passed", ...passed });
  else
    print(
      `Passed ${smallRuns} small inputs and ${fullSizeRuns} of the judge's size, with seed ${seed}.${rest}\n` +
        `The slowest took ${(slowest.milliseconds / 1000).toFixed(2)} s (${slowest.description}). ` +
        `The time limit was ${timeLimit / 1000} s; your judge's may be lower.\n`,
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
  usage: "PROBLEM [OPTIONS] SOURCE\n       treeq stress PROBLEM [OPTIONS] [--] COMMAND...",
  details:
    "Builds SOURCE (C, C++, Java or Python) as a judge does, or takes COMMAND as it is, and runs it on\n" +
    "generated inputs: small ones first, then hostile ones of the judge's size. On a wrong answer, a crash\n" +
    "or a time-out, shrinks the input and prints it. For example:\n\n" +
    "  treeq stress cot2 solution.cpp\n" +
    "  treeq stress cot2 --out failing.txt -- ./a.out",
  options: {
    out: { short: "o", value: "FILE", help: "save the failing input" },
    seed: { value: "N", help: "repeat an earlier test (default: a new seed each time)" },
    runs: { value: "N", help: "how many small inputs to try (default: 400)" },
    "no-full-size": { help: "leave out the inputs of the judge's size" },
    "time-limit": { value: "SECONDS", help: "for one run (default: 5; Java source 10, Python source 30)" },
    "search-time": { value: "SECONDS", help: "for finding a failure (default: 60)" },
    "shrink-time": { value: "SECONDS", help: "for shrinking it (default: 30)" },
    playground: { value: "URL", help: "the address to link to (default: where make serve listens)" },
    json: jsonOption,
  },
  mostOperands: 1,
  runsProgram: true,

  async run(given) {
    const problemId = given.problemId();
    if (languageOf(problemId)) throw given.misuse(`expected a problem, such as cot2, before "${problemId}"`);
    const solution = solutionIn(given);
    const out = given.text("out");
    if (out) checkWritable(out, given.program);
    // Ctrl-C while shrinking still reports the smallest failure so far.
    const interruption = new AbortController();
    process.once("SIGINT", () => interruption.abort());
    try {
      const passed = await test(problemId, solution, {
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
