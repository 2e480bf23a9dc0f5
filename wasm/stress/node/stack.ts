// A judge lets the stack take all of a program's memory, while most systems stop it at 8 MiB or less.
import { spawnSync } from "node:child_process";
import type { Outcome } from "../search/submission.js";

/** As much as judges give. With no limit at all, an endless recursion would fill the machine. */
const JUDGES_STACK_MIB = 1024;

/** Node cannot set a limit, so the shell does, and then becomes the program. It reads none of its words. */
const SHELL = "/bin/sh";
const SHELL_NAME = "treeq-start";
const RAISE_LIMIT = `ulimit -S -s ${JUDGES_STACK_MIB * 1024} 2>/dev/null || ulimit -S -s "$(ulimit -H -s)" 2>/dev/null`;
const HAS_SHELL = process.platform !== "win32";

export const withJudgesStack = (command: readonly string[]): readonly string[] =>
  HAS_SHELL ? [SHELL, "-c", `${RAISE_LIMIT}; exec "$@"`, SHELL_NAME, ...command] : command;

/** The error that starting the program without the shell would have given, if the shell could not. */
export function startFaultIn({ ending, diagnostics }: Outcome): NodeJS.ErrnoException | undefined {
  if (!ending || !diagnostics.startsWith(`${SHELL_NAME}: `)) return undefined;
  const code = { "exit status 126": "EACCES", "exit status 127": "ENOENT" }[ending.detail];
  return code ? Object.assign(new Error(diagnostics), { code }) : undefined;
}

/** The stack that a program gets here, unless its linker set another. */
export function systemStackMiB(): number {
  if (!HAS_SHELL) return 1;
  const { stdout } = spawnSync(SHELL, ["-c", `${RAISE_LIMIT}; ulimit -S -s`], { encoding: "utf8" });
  return Math.round(Number(stdout) / 1024);
}

/** Whether it may fail to hold a sound recursion on a judge's deepest tree. */
export const isSmallStack = (mebibytes: number): boolean => mebibytes < JUDGES_STACK_MIB / 4;
