// Runs a program under a limit on time, and says what its end means.
import { flooded, type Limits, type Outcome, timedOut } from "../../wasm/stress/search/submission.js";
import { Stopped } from "../engine/errors.js";
import { codeOf } from "./dialect.js";
import { RemoteWorker } from "./remote.js";
import { MEMORY_BYTES } from "./toolchain/commands.js";
import type { Execution, SandboxWorker } from "./workers/sandbox.js";

/** On an input this short, no slowness of WebAssembly can explain a time-out. */
const MOST_SMALL_CHARACTERS = 2 ** 16;
export const SMALL_LIMIT_MS = 3000;
export const LARGE_LIMIT_MS = 10_000;
const TICK_MS = 50;

export const isSmall = (input: string): boolean => input.length <= MOST_SMALL_CHARACTERS;

/** Counts ticks, so that the time for which the page was frozen or asleep is left out. */
async function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  for (let waited = 0; waited < milliseconds && !signal.aborted; waited += TICK_MS)
    await new Promise((resolve) => setTimeout(resolve, TICK_MS));
}

export class Sandbox {
  readonly #runner = new RemoteWorker<SandboxWorker>("sandbox");
  readonly #pacer = new RemoteWorker<SandboxWorker>("sandbox");
  #isAwake = false;

  /**
   * A page cannot read a Worker's processor time. So a small input's limit is a fixed amount of work
   * in a second Worker, which a slow or busy machine delays as much as it delays the program.
   */
  async #expiry(input: string, milliseconds: number, signal: AbortSignal): Promise<void> {
    if (!isSmall(input)) return wait(LARGE_LIMIT_MS, signal);
    await wait(2 * TICK_MS, signal);
    await Promise.all([this.#pacer.ask(signal, (api) => api.pace(milliseconds)), wait(milliseconds, signal)]);
  }

  async run(
    module: WebAssembly.Module,
    input: string,
    limits: Limits,
    signal: AbortSignal,
  ): Promise<Execution> {
    // Fetching the Worker's script is not the program's time.
    if (!this.#isAwake) await this.#runner.ask(signal, (api) => api.pace(0));
    this.#isAwake = false;
    const ended = new AbortController();
    const running = this.#runner.ask(signal, (api) => api.run(module, input, limits.outputLength));
    try {
      const execution = await Promise.race([running, this.#expiry(input, limits.milliseconds, ended.signal)]);
      if (signal.aborted) throw new Stopped();
      // Only ending the Worker is sure to give its memory back.
      this.#isAwake = !!execution && execution.end.kind !== "memory" && execution.end.kind !== "refused";
      if (!this.#isAwake) this.#runner.stop();
      return (
        execution ?? { end: { kind: "late" }, output: "", diagnostics: "", milliseconds: 0, findings: [] }
      );
    } finally {
      ended.abort();
    }
  }

  stop(): void {
    this.#isAwake = false;
    this.#runner.stop();
    this.#pacer.stop();
  }
}

function trapInWords(message: string, diagnostics: string): string {
  const [assertion] = /(?<=Assertion failed: ).*(?= \(program)/.exec(diagnostics) ?? [];
  if (assertion) return `the assertion ${assertion} failed`;
  if (/by zero/.test(message)) return "division by zero";
  if (/out of bounds/.test(message)) return "it used memory that is not its own";
  return /unreachable/.test(message) ? "it aborted" : message;
}

/** The limits of the browser come out as `unjudged`, never as an ending. */
export function outcomeOf(execution: Execution, source: string, input: string, limits: Limits): Outcome {
  const { end, output, diagnostics, milliseconds } = execution;
  const ran = { output, diagnostics, milliseconds };
  const crash = (detail: string): Outcome => ({ ...ran, ending: { verdict: "crash", detail } });
  const unjudged = (reason: string): Outcome => ({ ...ran, unjudged: reason });
  switch (end.kind) {
    case "exit":
      return end.status === 0 ? ran : crash(`exit status ${end.status}`);
    case "trap":
      return crash(trapInWords(end.message, diagnostics));
    case "throw":
      return /\bcatch\b/.test(codeOf(source))
        ? unjudged("it throws an exception, and none can be caught here")
        : crash("an exception was thrown and not caught");
    case "flood":
      return { ...ran, ending: flooded(limits) };
    case "late":
      return isSmall(input)
        ? { ...ran, ending: timedOut(limits) }
        : unjudged(
            `it was still running after ${LARGE_LIMIT_MS / 1000} s, in a tab that may be slower than a judge`,
          );
    case "stack":
      return unjudged("the browser's call stack ran out, and a judge's is far larger");
    case "memory":
      return unjudged(
        `it needs more memory than this tab gives, which is at most ${MEMORY_BYTES / 2 ** 30} GiB`,
      );
    case "refused":
      return unjudged(`the browser could not run it (${end.message})`);
  }
}
