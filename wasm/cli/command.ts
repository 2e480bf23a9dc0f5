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
  /** Whether another program's command line follows the operands, with or without `--`. */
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
  /** Whether `--` came before the program. */
  readonly isProgramSetOff: boolean = false;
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
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      const isOurs =
        token.kind === "option" &&
        known.has(token.name) &&
        args[token.index]?.split("=")[0] === token.rawName;
      if (command.runsProgram && token.kind === "option-terminator") {
        this.isProgramSetOff = this.program.length === 0;
        this.program.push(...args.slice(token.index + 1));
        break;
      }
      // Our options may follow the program's name, but from its first argument on, every word is its own.
      if (this.program.length > 0 && !isOurs) {
        this.program.push(...args.slice(token.index));
        break;
      }
      if (token.kind === "option") this.#accept(token, known.get(token.name));
      const isProgram = command.runsProgram && this.operands.length === command.mostOperands;
      if (token.kind === "positional") (isProgram ? this.program : this.operands).push(token.value);
    }
    const extra = this.operands[command.mostOperands];
    if (extra !== undefined && !this.flag("help")) throw this.misuse(`unexpected "${extra}"`);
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
