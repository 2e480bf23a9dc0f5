// The scratch folder of one test, and the tools that are run in it.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { TreeqError } from "../../package/error.js";
import type { Outcome } from "../search/submission.js";
import { runProgram } from "./process.js";

const TOOL_LIMITS = { milliseconds: 120_000, outputLength: 2 ** 24 };
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

export class Workshop {
  #root: string | undefined;

  constructor(readonly signal: AbortSignal) {}

  /** A folder within the scratch folder. Neither is made before it is needed. */
  folder(name: string): string {
    this.#root ??= mkdtempSync(resolve(tmpdir(), "treeq-"));
    const path = join(this.#root, name);
    mkdirSync(path, { recursive: true });
    return path;
  }

  /** Runs a compiler or the like, in the user's folder, so that its messages have the user's paths. */
  async runTool(command: string[]): Promise<Outcome> {
    const environment = { TMPDIR: this.folder("temporary") };
    const outcome = await runProgram({ command, environment }, "", TOOL_LIMITS, this.signal);
    this.signal.throwIfAborted();
    if (outcome.unjudged || outcome.ending?.verdict === "time-out")
      throw new TreeqError(
        "limit",
        `${command[0]} did not finish: ${outcome.unjudged ?? outcome.ending?.detail}`,
      );
    return outcome;
  }

  /** The first tool that runs well with `args`, and what it printed. The variable's choice stands alone. */
  async findTool(
    variable: string,
    names: string[],
    args: string[],
  ): Promise<{ tool: string[]; output: string }> {
    const chosen = process.env[variable]?.trim();
    // As in make, the variable may hold arguments too. A path with spaces is tried whole first.
    for (const tool of chosen ? [[chosen], chosen.split(/\s+/)] : names.map((name) => [name])) {
      const outcome = await this.runTool([...tool, ...args]).catch((error) => {
        this.signal.throwIfAborted();
        // Only a tool that cannot be started is a missing one.
        if (!(error instanceof TreeqError && error.code === "argument")) throw error;
      });
      if (outcome && !outcome.ending) return { tool, output: outcome.output.trim() };
    }
    throw new TreeqError(
      "argument",
      chosen
        ? `cannot run "${chosen}", which ${variable} names`
        : `found no ${names.join(" or ")}; install one, or name it in the variable ${variable}`,
    );
  }

  remove(): void {
    try {
      if (this.#root) rmSync(this.#root, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // A folder that is left behind must not cost the verdict.
    }
  }
}

/**
 * Removes the scratch folder however `work` ends. Programs do not get the terminal's signals, so
 * these abort `work`. Unless someone else listens, the signal then ends this process, as it would have.
 */
export async function inWorkshop<Result>(
  controller: AbortController,
  work: (workshop: Workshop) => Promise<Result>,
): Promise<Result> {
  const workshop = new Workshop(controller.signal);
  const remove = (): void => workshop.remove();
  const onSignal = (name: NodeJS.Signals): void => {
    controller.abort();
    if (process.listenerCount(name) > 1) return;
    remove();
    process.off(name, onSignal);
    process.kill(process.pid, name);
  };
  // Going first, it still counts the listeners that were added with `once`.
  for (const name of STOP_SIGNALS) process.prependListener(name, onSignal);
  process.on("exit", remove);
  try {
    return await work(workshop);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
    process.off("exit", remove);
    remove();
  }
}
