import { load } from "../package/index.js";
import { findProblem } from "../stress/find-problem.js";
import { type Command, exitStatus } from "./command.js";
import { readInput } from "./input.js";
import { print, printJson } from "./print.js";

export const solve: Command = {
  name: "solve",
  summary: "print the answers to a judge's input",
  usage: "PROBLEM [FILE] [OPTIONS]",
  details: "Prints the answers to FILE, or to standard input, as the problem's judge expects them.",
  options: {
    algorithm: { short: "a", value: "ID", help: "one from treeq list PROBLEM (default: auto)" },
    json: { help: "print JSON: the answers, the algorithm that ran, timings and peak memory" },
  },
  mostOperands: 2,

  async run(given) {
    const treeq = await load();
    const algorithm = given.text("algorithm") ?? "auto";
    const problem = findProblem(treeq, given.problemId(), [algorithm]);
    const run = treeq.solve(problem.id, await readInput(given.operands[1]), { algorithm });
    if (given.flag("json")) printJson(run);
    else print(run.output);
    return exitStatus.done;
  },
};
