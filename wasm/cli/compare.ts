import { load } from "../package/index.js";
import { findProblem } from "../stress/find-problem.js";
import { type Command, exitStatus, jsonOption, Refusal } from "./command.js";
import { holdContest } from "./contest.js";
import { readInput } from "./input.js";
import { print, printJson, showProgress } from "./print.js";
import { SolverThread } from "./solver-thread.js";
import { standingsOf, standingsTable } from "./standings.js";

export const compare: Command = {
  name: "compare",
  summary: "time the algorithms on one input, and check that they agree",
  usage: "PROBLEM [FILE] [OPTIONS]",
  details:
    "Warms up each algorithm on FILE, or on standard input, then times them in turns.\n" +
    "The exit status is 1 if their answers differ. For example:\n\n" +
    "  treeq generate dating --shape deep | treeq compare dating",
  options: {
    algorithms: { short: "a", value: "ID,ID", help: "those to compare (default: all)" },
    repeats: { value: "N", help: "timed runs of each; slow ones get fewer (default: 7)" },
    "time-limit": { value: "SECONDS", help: "stop a run that takes longer (default: 5)" },
    json: jsonOption,
  },
  mostOperands: 2,

  async run(given) {
    const rules = {
      repeats: given.count("repeats", 1) ?? 7,
      timeLimit: given.duration("time-limit") ?? 5000,
    };
    const chosen = given
      .text("algorithms")
      ?.trim()
      .split(/[\s,]+/);
    const problem = findProblem(await load(), given.problemId(), chosen);
    const ids = [...new Set(chosen ?? problem.algorithms.map(({ id }) => id))];
    const thread = new SolverThread({ problem: problem.id, input: await readInput(given.operands[1]) });
    const contenders = await holdContest(thread, ids, rules).finally(() => thread.stop());
    showProgress("");
    if (contenders.every(({ outputs }) => outputs.size === 0))
      throw (
        contenders.find(({ fault }) => fault)?.fault ??
        new Refusal("no algorithm finished in time; raise --time-limit")
      );

    const standings = standingsOf(contenders);
    const agree = standings.every(({ status }) => status !== "differs");
    if (given.flag("json")) printJson({ problem: problem.id, agree, algorithms: standings });
    else
      print(
        `${standingsTable(standings, rules.timeLimit)}\nTimes are in milliseconds.${agree ? "" : " The answers differ."}\n`,
      );
    return agree ? exitStatus.done : exitStatus.difference;
  },
};
