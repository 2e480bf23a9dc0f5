import { load, type Problem } from "../package/index.js";
import { findProblem } from "../stress/find-problem.js";
import { type Command, exitStatus, jsonOption } from "./command.js";
import { print, printJson, table } from "./print.js";

const indent = (text: string): string => text.trimEnd().replace(/^/gm, "  ");
const wrap = (text: string): string => text.replace(/(.{1,80})(?: |$)/g, "$1\n").trimEnd();

function overview(problems: readonly Problem[]): string {
  const rows = problems.map(({ id, title, algorithms }) => [
    `  ${id}`,
    title,
    algorithms.map((algorithm) => algorithm.id).join(" "),
  ]);
  const lines = table(rows).split("\n");
  const headed = problems.map(({ group }, i) =>
    group === problems[i - 1]?.group ? lines[i] : `\n${group}\n${lines[i]}`,
  );
  return `${headed.join("\n").trimStart()}\n`;
}

function description(problem: Problem): string {
  const algorithms = problem.algorithms.map(
    ({ id, complexity, idea }) => `${id}: ${complexity}\n${indent(wrap(idea))}`,
  );
  const sections = [
    `${problem.id}: ${problem.title}\n${problem.source} ${problem.url}`.trimEnd(),
    wrap(problem.statement),
    `Input\n${indent(problem.format)}`,
    `Example\n${indent(problem.example)}`,
    `Algorithms\n${indent(algorithms.join("\n"))}`,
    `Shapes\n${indent(wrap(problem.shapes.join(" ")))}`,
    `Patterns\n${indent(wrap(problem.patterns.join(" ")))}`,
  ];
  return `${sections.join("\n\n")}\n`;
}

export const list: Command = {
  name: "list",
  summary: "list the problems, or describe one",
  usage: "[PROBLEM] [OPTIONS]",
  details: "Lists the problems and their algorithms. Given a problem, describes it and its input.",
  options: { json: jsonOption },
  mostOperands: 1,

  async run(given) {
    const treeq = await load();
    const [id] = given.operands;
    const problem = id === undefined ? undefined : findProblem(treeq, id);
    if (given.flag("json")) printJson(problem ?? treeq.problems);
    else print(problem ? description(problem) : overview(treeq.problems));
    return exitStatus.done;
  },
};
