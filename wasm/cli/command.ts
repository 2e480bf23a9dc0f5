// What a command is, and how its arguments are read and explained.
import { parseArgs } from "node:util";
import { table } from "./print.js";

export const exitStatus = { done: 0, difference: 1, refused: 2 } as const;

/** A fault in the arguments or the files. Its message is all that the user sees. */
export class Refusal extends Error {}

export interface Option {
  /** What help calls its value. An option without one is a flag. */
  value?: string;
  short?: string;
  help: string;
}

export interface Command {
  name: string;
  summary: string;
  /** What follows the name. */
  usage: string;
  details: string;
  options: Record<string, Option>;
  /** How many words may stand outside the options. */
  mostOperands: number;
  /** Whether what follows `--` is another program's command line. */
  runsProgram?: boolean;
  run(given: Arguments): Promise<number>;
}

export const jsonOption: Option = { help: "print JSON" };
const optionsOf = (command: Command): [string, Option][] =>
  Object.entries({ ...command.options, help: { short: "h", help: "print this help" } });

export function helpFor(command: Command): string {
  const rows = optionsOf(command).map(([name, { short, value, help }]) => [
    `  ${short ? `-${short},` : "   "} --${name} ${value ?? ""}`,
    help,
  ]);
  return `Usage: treeq ${command.name} ${command.usage}\n\n${command.details}\n\nOptions:\n${table(rows)}`;
}

export class Arguments {
  readonly operands: string[] = [];
  readonly program: string[] = [];
  readonly #options = new Map<string, string | undefined>();
  readonly #command: Command;

  constructor(command: Command, args: string[]) {
    this.#command = command;
    const known = new Map(optionsOf(command));
    const options = Object.fromEntries(
      [...known].map(([name, { value, short }]) => [
        name,
        { type: value ? "string" : "boolean", ...(short && { short }) } as const,
      ]),
    );
    // Strict parsing has messages of its own, which run to several lines.
    let words = this.operands;
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") words.push(token.value);
      else if (token.kind === "option") this.#accept(token, known.get(token.name));
      else if (command.runsProgram) words = this.program;
    }
    const extra = this.operands[command.mostOperands];
    if (extra !== undefined && !this.flag("help"))
      throw this.misuse(`unexpected "${extra}"${command.runsProgram ? "; put -- before the program" : ""}`);
  }

  #accept(token: { name: string; rawName: string; value: string | undefined }, option?: Option): void {
    const { name, rawName, value } = token;
    if (!option) throw this.misuse(`unknown option ${rawName}`);
    if (!option.value && value !== undefined) throw this.misuse(`${rawName} takes no value`);
    if (option.value && (!value || value.startsWith("--"))) throw this.misuse(`${rawName} needs a value`);
    this.#options.set(name, value);
  }

  misuse(fault: string): Refusal {
    return new Refusal(`${fault} (see treeq ${this.#command.name} --help)`);
  }

  problemId(): string {
    const [id] = this.operands;
    if (id === undefined) throw new Refusal("expected a problem, such as cot2 (see treeq list)");
    return id;
  }

  flag(name: string): boolean {
    return this.#options.has(name);
  }

  text(name: string): string | undefined {
    return this.#options.get(name);
  }

  count(name: string, least = 0): number | undefined {
    const wanted = `a whole number, ${least} or more`;
    return this.#number(name, wanted, (number) => Number.isInteger(number) && number >= least);
  }

  /** An option given in seconds, as milliseconds. */
  duration(name: string): number | undefined {
    const seconds = this.#number(name, "seconds, from 0.001 to 1e6", (s) => s >= 0.001 && s <= 1e6);
    return seconds && Math.round(seconds * 1000);
  }

  #number(name: string, wanted: string, suits: (number: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d*\.?\d+(e\d+)?$/i.test(text) && suits(Number(text))) return Number(text);
    throw new Refusal(`expected --${name} to be ${wanted}, found "${text}"`);
  }
}
