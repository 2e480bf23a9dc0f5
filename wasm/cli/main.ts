// The treeq command: picks the subcommand, and turns every failure into one message.
import { isMainThread } from "node:worker_threads";
import { load } from "../package/index.js";
import { Arguments, type Command, exitStatus, helpFor, Refusal } from "./command.js";
import { compare } from "./compare.js";
import { generate } from "./generate.js";
import { reasonOf } from "./input.js";
import { list } from "./list.js";
import { print, showProgress, table } from "./print.js";
import { solve } from "./solve.js";
import { serveRuns } from "./solver-thread.js";
import { stress } from "./stress.js";

/** The build takes it from package.json. */
declare const VERSION: string;

const LEAST_NODE_VERSION = 20;

const commands: Command[] = [solve, list, compare, generate, stress];
const names = commands.map(({ name }) => name).join(", ");

const overview = `Usage: treeq COMMAND [ARGUMENTS]

Answers, times and tests tree-query problems.

Commands:
${table(commands.map(({ name, summary }) => [`  ${name}`, summary]))}
treeq COMMAND --help explains one, and treeq --version prints the version.
Exit status: 0 done, 1 a difference was found, 2 bad input, bad usage or no verdict.
`;

function checkNodeVersion(): void {
  if (Number.parseInt(process.versions.node, 10) < LEAST_NODE_VERSION)
    throw new Refusal(`Node.js ${LEAST_NODE_VERSION} or later is needed, but this is ${process.version}`);
}

async function findCommand(word: string): Promise<Command> {
  const command = commands.find(({ name }) => name === word);
  if (command) return command;
  if ((await load()).problems.some(({ id }) => id === word))
    throw new Refusal(`${word} is a problem, not a command; try treeq solve ${word}`);
  throw new Refusal(`unknown command "${word}"; the commands are ${names}`);
}

function answer(text: string): number {
  print(text);
  return exitStatus.done;
}

async function dispatch([word, ...rest]: string[]): Promise<number> {
  if (word === undefined) throw new Refusal(`expected a command: ${names} (see treeq --help)`);
  if (word === "--version" || word === "-v") return answer(`${VERSION}\n`);
  if (word === "--help" || word === "-h" || word === "help")
    return answer(rest[0] ? helpFor(await findCommand(rest[0])) : overview);
  const command = await findCommand(word);
  const given = new Arguments(command, rest);
  return given.flag("help") ? answer(helpFor(command)) : command.run(given);
}

function complain(error: unknown): void {
  const { message = String(error) } = error as { message?: string };
  showProgress("");
  process.stderr.write(`treeq: ${message}\n`);
  process.exitCode = exitStatus.refused;
}

async function main(): Promise<void> {
  // A reader that has had enough, such as head, is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") complain(new Refusal(`cannot write the output: ${reasonOf(error)}`));
    process.exit();
  });
  process.stderr.on("error", () => {});
  try {
    checkNodeVersion();
    process.exitCode = await dispatch(process.argv.slice(2));
  } catch (error) {
    complain(error);
  }
}

await (isMainThread ? main() : serveRuns());
