// The Worker that holds treeq: it makes inputs, knows their answers, and runs the stress tester's search.
import { expose } from "comlink";
import { Core } from "../../../wasm/package/core.js";
import type { GenerateOptions, Judge, Problem } from "../../../wasm/package/index.js";
import { createJudge } from "../../../wasm/package/judge.js";
import { findProblem } from "../../../wasm/stress/find-problem.js";
import { asJudgeWrites, readCases, writeCases } from "../../../wasm/stress/inputs/text.js";
import { Search } from "../../../wasm/stress/search/search.js";
import { settingsFrom } from "../../../wasm/stress/search/settings.js";
import { faultIn, type Limits, type Outcome } from "../../../wasm/stress/search/submission.js";
import type { Progress, StressOptions } from "../../../wasm/stress/types.js";
import { readText } from "../../common/text.js";
import { answersIn, OpenInput } from "../../worker/open-input.js";
import { rowOf } from "../../worker/rows.js";
import { brokenPromise, withOrderedEnds } from "./promises.js";

export interface Task {
  input: string;
  expected: string;
  /** How the input breaks the judge's limits, if it does. */
  breach?: string | undefined;
}

export interface AnswerRow {
  /** The operation, counted through all cases. */
  index: number;
  words: string;
  expected: string;
  /** Undefined where the output ends early. */
  actual: string | undefined;
}

export interface Answers {
  /** All of them if they are few, and otherwise the first of those that differ. */
  rows: AnswerRow[];
  count: number;
  wrong: number;
}

const MOST_ROWS_IN_FULL = 100;
const MOST_ROWS = 1000;
const MOST_QUOTED = 24;

let treeq: Judge;
let problem: Problem;

const taskFrom = (input: string): Task => ({ input, expected: treeq.solve(problem.id, input).output });

const referee = {
  async open(module: WebAssembly.Module, problemId: string): Promise<void> {
    treeq ??= createJudge(await Core.instantiate(module));
    problem = findProblem(treeq, problemId);
  },

  /** Laid out again as the judge would, since a program may count on that. */
  async given(content: string | Blob): Promise<Task> {
    const cases = readCases(treeq, problem, await readText(content)).map((each) =>
      withOrderedEnds(problem, each),
    );
    return { ...taskFrom(writeCases(treeq, problem, cases)), breach: brokenPromise(problem, cases) };
  },

  generated: (options: GenerateOptions): Task =>
    taskFrom(asJudgeWrites(treeq, problem, treeq.generate(problem.id, options))),

  faultIn,

  async answers(input: string, output: string): Promise<Answers> {
    const open = await OpenInput.from(treeq, { key: 0, problem: problem.id, input });
    const own = answersIn(problem, output);
    const count = open.answers.length;
    const rows: AnswerRow[] = [];
    let [index, wrong] = [-1, 0];
    for (const entry of open.entries(0)) {
      index++;
      if (entry.answerIndex === undefined) continue;
      const [expected = "", actual] = [open.answers[entry.answerIndex], own[entry.answerIndex]];
      if (expected !== actual) wrong++;
      if (count > MOST_ROWS_IN_FULL && (expected === actual || rows.length === MOST_ROWS)) continue;
      rows.push({
        index,
        words: rowOf(open, entry, index).words,
        expected,
        actual: actual?.slice(0, MOST_QUOTED),
      });
    }
    return { rows, count, wrong };
  },

  /** The page stops a search by making `run` give undefined. A failure that was found is then still given. */
  search(
    options: StressOptions,
    run: (input: string, limits: Limits, at: Progress) => Promise<Outcome | undefined>,
  ) {
    const stopper = new AbortController();
    let progress: Progress;
    const onProgress = (latest: Progress): void => {
      progress = latest;
    };
    const submission = {
      async run(input: string, limits: Limits): Promise<Outcome> {
        const outcome = await run(input, limits, progress);
        if (!outcome) stopper.abort();
        return outcome ?? { output: "", diagnostics: "", milliseconds: 0 };
      },
    };
    const search = new Search(
      treeq,
      problem,
      submission,
      settingsFrom({ ...options, onProgress }),
      stopper.signal,
    );
    return search.run().catch((error) => (stopper.signal.aborted ? undefined : Promise.reject(error)));
  },
};

export type RefereeWorker = typeof referee;
expose(referee);
