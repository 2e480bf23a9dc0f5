// Runs a program as the solution, and looks for the cause when it fails.
import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { basename, extname, resolve } from "node:path";
import type { Limits, Submission } from "../search/submission.js";
import type { Fault } from "../types.js";
import { type Program, runProgram } from "./process.js";
import { isSmallStack, systemStackMiB } from "./stack.js";
import type { Workshop } from "./workshop.js";

export interface Finding {
  hint: string;
  isStackOverflow: boolean;
}

export interface BuiltProgram extends Program {
  /** Set if it was built here from its source. */
  fromSource?: boolean;
  /** Set if the stack is not the system's. */
  stackMiB?: number | undefined;
  /** Runs a failing input again under the sanitizers. Undefined if they find nothing. */
  sanitize?(fault: Fault, limits: Limits): Promise<Finding | undefined>;
}

/** How Java, Python, Node, Rust, Go, .NET, ASan and Windows (0xC00000FD) say it. */
const STACK_OVERFLOW =
  /RecursionError|Maximum call stack|overflowed its stack|stack[ -]?overflow|exit status 3221225725/i;
const ENDLESS_OR_LIMITED =
  ", so look for a recursion that never ends, or for a lower limit that the program sets itself";
/** Java and Python say this when a thread dies, and may still exit with status 0. */
const DEAD_THREAD = /^Exception in thread /m;
/** The first bytes of ELF, Mach-O (thin and universal) and Windows programs. */
const MACHINE_CODE = /^(7f454c46|cffaedfe|cafebabe|4d5a)/;

function isMachineCode(path: string): boolean {
  try {
    const [fd, start] = [openSync(path, "r"), Buffer.alloc(4)];
    try {
      readSync(fd, start);
    } finally {
      closeSync(fd);
    }
    return MACHINE_CODE.test(start.toString("hex"));
  } catch {
    return false;
  }
}

/** Scripts and arguments may hold relative paths, so only a compiled program alone leaves the user's folder. */
export function programFrom(command: readonly string[], workshop: Workshop): BuiltProgram {
  const [file = "", ...args] = command;
  if (args.length > 0 || basename(file) === file || !isMachineCode(file)) return { command };
  return { command: [resolve(file)], workingFolder: workshop.folder("run") };
}

function silenceHint({ fromSource, workingFolder }: BuiltProgram): string {
  const [written] = workingFolder ? readdirSync(workingFolder) : [];
  return (
    `The program printed nothing, even on the first input${written ? `, but it wrote the file ${written}` : ""}. ` +
    "If it uses files, as with freopen, make it use standard input and output instead." +
    (fromSource
      ? ""
      : " If that code is under #ifndef ONLINE_JUDGE, build with -DONLINE_JUDGE, or give treeq the source file.")
  );
}

function stackHint(
  program: BuiltProgram,
  { detail, diagnostics }: Fault,
  finding?: Finding,
): string | undefined {
  const isCertain = finding?.isStackOverflow || STACK_OVERFLOW.test(`${detail}\n${diagnostics}`);
  if (!isCertain && (finding || !/SIGSEGV|SIGBUS/.test(detail))) return undefined;
  const start = isCertain
    ? "This looks like the stack: the recursion went too deep."
    : "The cause may be an index out of range, a bad pointer, or recursion too deep for the stack.";
  if (isCertain && !program.fromSource)
    return `${start} A judge may allow more. Give treeq the source file, and it gets a judge's stack.`;
  const mebibytes = program.stackMiB ?? systemStackMiB();
  if (program.stackMiB === undefined && isSmallStack(mebibytes))
    return `${start} This system allows only ${mebibytes} MiB of stack, so the program may well pass on its judge.`;
  return `${start} The stack had ${mebibytes} MiB${isCertain ? ENDLESS_OR_LIMITED : ""}.`;
}

/** An interpreter that cannot find its script says the same, but then names a word of the command. */
function lacksFile({ command }: BuiltProgram, { diagnostics }: Fault): boolean {
  const scripts = command.slice(1).filter((word) => extname(word));
  const complaints = diagnostics.match(/^.*(No such file|FileNotFound|NoSuchFile).*/gm) ?? [];
  return complaints.some((line) => !scripts.some((script) => line.includes(script)));
}

export function programSubmission(program: BuiltProgram): Submission {
  let hasPrinted = false;
  return {
    async run(input, limits, signal) {
      const outcome = await runProgram(program, input, limits, signal);
      hasPrinted ||= outcome.output.trim() !== "";
      return outcome;
    },
    async explain(fault, limits) {
      const finding = await program.sanitize?.(fault, limits);
      const hasDied = fault.verdict === "crash" || DEAD_THREAD.test(fault.diagnostics);
      const stack = hasDied ? stackHint(program, fault, finding) : undefined;
      // An exception or an overflow of the stack explains a silence, unless it is about a file.
      const isExplained = hasDied && fault.diagnostics.trim() !== "" && !lacksFile(program, fault);
      return [
        finding?.hint,
        stack,
        fault.detail === "killed by SIGKILL" && "The system may have stopped the program for lack of memory.",
        !hasPrinted && !isExplained && !finding?.isStackOverflow && silenceHint(program),
      ].filter((hint) => typeof hint === "string");
    },
  };
}
