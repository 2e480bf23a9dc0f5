// Builds C and C++ as judges do, and again with the sanitizers once an input has failed.
import { basename, extname, join } from "node:path";
import { runProgram } from "../process.js";
import type { BuiltProgram, Finding } from "../program-submission.js";
import type { Workshop } from "../workshop.js";
import { LINKED_STACK_MIB, stackArguments } from "./linked-stack.js";
import { compileError, type Source } from "./source.js";

interface Dialect {
  variable: string;
  compilers: string[];
  /** Tried in turn. Judges offer several, and a new standard takes names that old programs use. */
  standards: string[];
}

const C: Dialect = { variable: "CC", compilers: ["gcc", "clang", "cc"], standards: ["gnu11", "gnu2x"] };
const CPP: Dialect = {
  variable: "CXX",
  compilers: ["g++", "clang++", "c++"],
  standards: ["gnu++20", "gnu++2b", "gnu++17", "gnu++14"],
};

const SANITIZER_FLAGS = ["-O0", "-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
const SANITIZER_SLOWDOWN = 6;
/** A report is long, names its fault first, and may follow the program's own debugging output. */
const REPORT_CHARACTERS = 2 ** 18;
const SANITIZER_SETTINGS = {
  ASAN_OPTIONS: "detect_leaks=0:handle_abort=1",
  UBSAN_OPTIONS: "print_stacktrace=1",
};

/** The fault that a sanitizer's report names, and the first line of the source that it mentions. */
function findingIn(report: string, { path, text }: Source): Finding | undefined {
  const match = /^.*(?:runtime error: (.+)|ERROR: \w+Sanitizer: ([\w-]+))/m.exec(report);
  if (!match) return undefined;
  const fault = match[1] ?? match[2];
  const name = basename(path).replace(/[^\w\s]/g, "\\$&");
  const line = new RegExp(`(?:^|[\\s/\\\\])${name}:(\\d+)`).exec(report.slice(match.index))?.[1];
  const place = line ? `\n${path}:${line}: ${text.split("\n")[Number(line) - 1]?.trim() ?? ""}` : "";
  return {
    hint: `On this input, ${match[1] ? "UBSan" : "ASan"} reports: ${fault}${place}`,
    isStackOverflow: fault === "stack-overflow",
  };
}

async function build(dialect: Dialect, source: Source, workshop: Workshop): Promise<BuiltProgram> {
  const { tool, output: target } = await workshop.findTool(dialect.variable, dialect.compilers, [
    "-dumpmachine",
  ]);
  const stack = stackArguments(target, join(workshop.folder("build"), `stack${extname(source.path)}`));
  const libraries = target.includes("msvc") ? [] : ["-lm"];
  const pathOf = (name: string): string => join(workshop.folder("build"), `${name}.exe`);
  const compile = (name: string, flags: string[]) =>
    workshop.runTool([
      ...[...tool, ...flags, "-DONLINE_JUDGE", "-w", source.path],
      ...["-o", pathOf(name), ...libraries, ...stack],
    ]);
  const workingFolder = workshop.folder("run");

  const programFor = (standard: string): BuiltProgram => ({
    command: [pathOf("solution")],
    workingFolder,
    stackMiB: stack.length > 0 ? LINKED_STACK_MIB : undefined,
    async sanitize({ input, verdict }, limits) {
      // The failure stands whatever happens here: the compiler may lack sanitizers, or the user lose patience.
      const built = await compile("sanitized", [standard, ...SANITIZER_FLAGS]).catch(() => undefined);
      if (!built || built.ending) return undefined;
      const program = {
        command: [pathOf("sanitized")],
        workingFolder,
        environment: SANITIZER_SETTINGS,
        keptCharacters: REPORT_CHARACTERS,
      };
      const milliseconds = limits.milliseconds * (verdict === "time-out" ? 1 : SANITIZER_SLOWDOWN);
      const { diagnostics } = await runProgram(program, input, { ...limits, milliseconds }, workshop.signal);
      const finding = findingIn(diagnostics, source);
      // Sanitized calls take more of the stack, so an overflow alone proves nothing.
      return finding?.isStackOverflow && verdict === "wrong-answer" ? undefined : finding;
    },
  });

  const failures: string[] = [];
  for (const standard of dialect.standards.map((name) => `-std=${name}`)) {
    const { ending, diagnostics } = await compile("solution", [standard, "-O2"]);
    if (!ending) return programFor(standard);
    failures.push(diagnostics || ending.detail);
  }
  // An old compiler's complaint about a new standard does not name the file.
  const aboutSource = failures.find((messages) => messages.includes(basename(source.path)));
  throw compileError(source, aboutSource ?? (failures.at(-1) as string));
}

export const buildC = (source: Source, workshop: Workshop): Promise<BuiltProgram> =>
  build(C, source, workshop);
export const buildCpp = (source: Source, workshop: Workshop): Promise<BuiltProgram> =>
  build(CPP, source, workshop);
