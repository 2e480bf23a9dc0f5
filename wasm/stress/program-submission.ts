// Runs a program as the solution, with no shell, in a process group that ends when the run does.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, existsSync, openSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TreeqError } from "../package/index.js";
import { flooded, type Limits, type Outcome, type Submission, timedOut } from "./submission.js";

const KEPT_DIAGNOSTICS = 4096;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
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

function cannotStart(file: string, { code, message }: NodeJS.ErrnoException): TreeqError {
  const hint = existsSync(file) && !file.includes("/") ? `; try ./${file}` : "";
  const shellHint = file.includes(" ") ? "; give each argument apart, as no shell is used" : "";
  const reason = code === "ENOENT" ? "no such program" : code === "EACCES" ? "it is not executable" : message;
  return new TreeqError("argument", `cannot run "${file}": ${reason}${hint || shellHint}`);
}

function crashOf(status: number | null, signal: string | null): Outcome["ending"] {
  if (status === 0) return undefined;
  return { verdict: "crash", detail: signal ? `killed by ${signal}` : `exit status ${status}` };
}

async function watch(child: ChildProcess, limits: Limits, signal: AbortSignal): Promise<Outcome> {
  const chunks: Buffer[] = [];
  let length = 0;
  let diagnostics = "";
  let ending: Outcome["ending"];
  const kill = (): void => killGroup(child);
  const stop = (reason?: Outcome["ending"]): void => {
    ending ??= reason;
    kill();
    // A process that left the group could hold the pipes open for ever.
    child.stdout?.destroy();
    child.stderr?.destroy();
  };
  const abort = (): void => stop();

  child.stdout?.on("data", (chunk: Buffer) => {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limits.outputLength) stop(flooded(limits));
  });
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    diagnostics = (diagnostics + text).slice(-KEPT_DIAGNOSTICS);
  });
  const timer = setTimeout(() => stop(timedOut(limits)), limits.milliseconds);
  child.on("exit", kill);
  process.on("exit", kill);
  signal.addEventListener("abort", abort);
  try {
    const crash = await new Promise<Outcome["ending"]>((resolve, reject) => {
      child.on("close", (status, killer) => resolve(crashOf(status, killer)));
      child.on("error", reject);
    });
    const output = Buffer.concat(chunks, Math.min(length, limits.outputLength)).toString();
    return { output, diagnostics, ending: ending ?? crash };
  } finally {
    clearTimeout(timer);
    process.off("exit", kill);
    signal.removeEventListener("abort", abort);
  }
}

export function programSubmission([file = "", ...args]: readonly string[]): Submission {
  return async (input, limits, signal) => {
    const fd = openAsFile(input);
    try {
      return await watch(
        spawn(file, args, { stdio: [fd, "pipe", "pipe"], detached: HAS_GROUPS }),
        limits,
        signal,
      );
    } catch (error) {
      throw cannotStart(file, error as NodeJS.ErrnoException);
    } finally {
      closeSync(fd);
    }
  };
}

/**
 * A group of its own does not get the terminal's signals, so they must abort `work` to end it.
 * Unless someone else listens, the signal then ends this process, as it would have.
 */
export async function abortingOnSignals<Result>(
  controller: AbortController,
  work: () => Promise<Result>,
): Promise<Result> {
  const onSignal = (name: NodeJS.Signals): void => {
    controller.abort();
    if (process.listenerCount(name) > 1) return;
    process.off(name, onSignal);
    process.kill(process.pid, name);
  };
  // Going first, it still counts the listeners that were added with `once`.
  for (const name of STOP_SIGNALS) process.prependListener(name, onSignal);
  try {
    return await work();
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
  }
}
