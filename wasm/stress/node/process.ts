// One run of a program, in a process group that ends when the run does.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, openSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { flooded, type Limits, type Outcome, timedOut } from "../search/submission.js";
import { cannotStart } from "./cannot-start.js";
import { clockFor, MOST_SLOWDOWN, STARVED, tickFor } from "./own-time.js";
import { startFaultIn, withJudgesStack } from "./stack.js";

export interface Program {
  command: readonly string[];
  /** The default is this process's. */
  workingFolder?: string | undefined;
  /** Added to this process's. */
  environment?: Record<string, string> | undefined;
  /** Of standard error, at its start and again at its end. */
  keptCharacters?: number;
}

const KEPT_CHARACTERS = 4096;
/** Even with a short limit, a busy machine gets this many milliseconds to start the program. */
const LEAST_WAIT = 10_000;
const HAS_GROUPS = process.platform !== "win32";

/** A file, as on a judge: programs that map their input or open /dev/stdin cannot use Node's pipes. */
function openAsFile(input: string): number {
  const path = join(tmpdir(), `treeq-${randomUUID()}`);
  const fd = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  const bytes = Buffer.from(input);
  for (let done = 0; done < bytes.length; ) done += writeSync(fd, bytes, done, bytes.length - done, done);
  return fd;
}

function killGroup(child: ChildProcess): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, "SIGKILL");
    else child.kill("SIGKILL");
  } catch {
    // They have all ended already.
  }
}

function crashOf(status: number | null, signal: string | null): Outcome["ending"] {
  if (status === 0) return undefined;
  return { verdict: "crash", detail: signal ? `killed by ${signal}` : `exit status ${status}` };
}

/** Java names an exception on the first line, and Python on the last. */
function withoutMiddle(text: string, kept: number): string {
  return text.length <= 2 * kept ? text : `${text.slice(0, kept)}\n...\n${text.slice(-kept)}`;
}

async function watch(
  child: ChildProcess,
  limits: Limits,
  kept: number,
  signal: AbortSignal,
): Promise<Outcome> {
  const chunks: Buffer[] = [];
  let length = 0;
  let diagnostics = "";
  let hasWritten = false;
  let stopped: Pick<Outcome, "ending" | "unjudged"> | undefined;
  const kill = (): void => killGroup(child);
  const stop = (reason: typeof stopped): void => {
    stopped ??= reason;
    kill();
    // A process that left the group could hold the pipes open for ever.
    child.stdout?.destroy();
    child.stderr?.destroy();
  };
  const abort = (): void => stop(undefined);

  child.stdout?.on("data", (chunk: Buffer) => {
    hasWritten = true;
    chunks.push(chunk);
    length += chunk.length;
    if (length > limits.outputLength) stop({ ending: flooded(limits) });
  });
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    hasWritten = true;
    diagnostics = withoutMiddle(diagnostics + text, kept);
  });
  const tick = tickFor(limits);
  const clock = clockFor(child.pid ?? -1, tick);
  let ticksLeft = Math.max(LEAST_WAIT, MOST_SLOWDOWN * limits.milliseconds) / tick;
  const timer = setInterval(() => {
    if (clock.read(hasWritten) >= limits.milliseconds) stop({ ending: timedOut(limits) });
    else if (--ticksLeft < 0) stop({ unjudged: STARVED });
    hasWritten = false;
  }, tick);
  child.on("exit", kill);
  // It must end before its scratch folder is removed.
  process.prependListener("exit", kill);
  signal.addEventListener("abort", abort);
  if (signal.aborted) abort();
  try {
    const ending = await new Promise<Outcome["ending"]>((resolve, reject) => {
      child.on("close", (status, killer) => resolve(crashOf(status, killer)));
      child.on("error", reject);
    });
    const output = Buffer.concat(chunks, Math.min(length, limits.outputLength)).toString();
    return { output, diagnostics, milliseconds: clock.total(), ...(stopped ?? { ending }) };
  } finally {
    clearInterval(timer);
    process.off("exit", kill);
    signal.removeEventListener("abort", abort);
  }
}

/** Throws a TreeqError if the program cannot be started. */
export async function runProgram(
  { command, workingFolder, environment, keptCharacters = KEPT_CHARACTERS }: Program,
  input: string,
  limits: Limits,
  signal: AbortSignal,
): Promise<Outcome> {
  const [file = "", ...args] = withJudgesStack(command);
  const fd = openAsFile(input);
  try {
    const child = spawn(file, args, {
      stdio: [fd, "pipe", "pipe"],
      detached: HAS_GROUPS,
      cwd: workingFolder,
      env: { ...process.env, ...environment },
    });
    const outcome = await watch(child, limits, keptCharacters, signal);
    const startFault = startFaultIn(outcome);
    if (startFault) throw startFault;
    return outcome;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw cannotStart(command[0] ?? "", code, message);
  } finally {
    closeSync(fd);
  }
}
