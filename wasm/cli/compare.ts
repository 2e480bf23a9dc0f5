import { load, type Problem } from "../package/index.js";
import { findProblem } from "../stress/find-problem.js";
import { conclusionOf } from "../timing/lesson.js";
import { usualAlgorithms } from "../timing/plan.js";
import { type Arguments, type Command, exitStatus, jsonOption, Refusal } from "./command.js";
import { holdContest, type Rules } from "./contest.js";
import { readInput } from "./input.js";
import { print, printJson, showProgress } from "./print.js";
import { columnsFrom, holdRace } from "./race.js";
import { SolverThread } from "./solver-thread.js";
import { rankingOfStandings, standingsOf, standingsTable } from "./standings.js";

function listIn(given: Arguments, name: string): string[] | undefined {
  const text = given.text(name)?.trim();
  return text === undefined ? undefined : [...new Set(text.split(/[\s,]+/))];
}

async function compareOnInput(given: Arguments, problem: Problem, ids: string[], rules: Rules) {
  const thread = new SolverThread({ problem: problem.id, input: await readInput(given.operands[1]) });
  const contenders = await holdContest(thread, ids, rules).finally(() => thread.stop());
  showProgress("");
  if (contenders.every(({ outputs }) => outputs.size === 0))
    throw (
      contenders.find(({ fault }) => fault)?.fault ??
      new Refusal("no algorithm finished in time; raise --time-limit")
    );

  const standings = standingsOf(contenders);
  const ranking = rankingOfStandings(standings, contenders, rules.timeLimit);
  const agree = standings.every(({ status }) => status !== "differs");
  const conclusion = agree ? conclusionOf(ranking) : "The answers differ.";
  if (given.flag("json")) printJson({ problem: problem.id, agree, conclusion, algorithms: standings });
  else {
    const offer = agree && ranking.tooSmall ? ` Try: treeq compare ${problem.id} --shapes usual` : "";
    const closing = `Times are in milliseconds. ${conclusion}${offer}`.trimEnd();
    print(`${standingsTable(standings, ranking, rules.timeLimit)}\n${closing}\n`);
  }
  return agree ? exitStatus.done : exitStatus.difference;
}

export const compare: Command = {
  name: "compare",
  summary: "time the algorithms on one input or on several shapes, and check that they agree",
  usage: "PROBLEM [FILE] [OPTIONS]",
  details:
    "Warms up each algorithm on FILE, or on standard input, then times them in turns.\n" +
    "With --shapes it generates the inputs, and prints a table of algorithms by shapes.\n" +
    "The exit status is 1 if their answers differ. For example:\n\n" +
    "  treeq generate dating --shape deep | treeq compare dating\n" +
    "  treeq compare cot2 --shapes random,chain,two-legs/alternating",
  options: {
    shapes: { value: "NAME,NAME", help: "each a shape or shape/pattern; usual gives the playground's" },
    size: { short: "n", value: "N", help: "with --shapes: vertices (default: the judge's most)" },
    algorithms: {
      short: "a",
      value: "ID,ID",
      help: "those to compare (default: all; with --shapes, all but auto, naive and hld-128)",
    },
    repeats: { value: "N", help: "timed runs of each; slow ones get fewer (default: 7)" },
    "time-limit": {
      value: "SECONDS",
      help: "stop a run that takes longer (default: 5; with --shapes, 1 or more to suit the input)",
    },
    json: jsonOption,
  },
  mostOperands: 2,

  async run(given) {
    const repeats = given.count("repeats", 1) ?? 7;
    const limitMs = given.duration("time-limit");
    const size = given.count("size", 1);
    const chosen = listIn(given, "algorithms");
    const shapes = listIn(given, "shapes");
    if (shapes && given.operands[1] !== undefined) throw given.misuse("give either FILE or --shapes");
    if (!shapes && size !== undefined) throw given.misuse("--size needs --shapes");
    const treeq = await load();
    const problem = findProblem(treeq, given.problemId(), chosen);
    if (!shapes) {
      const ids = chosen ?? problem.algorithms.map(({ id }) => id);
      return compareOnInput(given, problem, ids, { repeats, timeLimit: limitMs ?? 5000 });
    }
    const settings = {
      algorithms: chosen ?? usualAlgorithms(problem),
      columns: columnsFrom(problem, shapes),
      size: size ?? problem.judge.vertices.most,
      rounds: repeats,
      limitMs,
    };
    return holdRace(treeq, problem, settings, given.flag("json"));
  },
};
