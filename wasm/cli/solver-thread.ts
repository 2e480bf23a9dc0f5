// Solves one input again and again on another thread, where a run that takes too long can be stopped.
import { once } from "node:events";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { load, type Run, type TreeqError } from "../package/index.js";

export type Fault = Pick<TreeqError, "message" | "code" | "line">;
export type Reply = { run: Run } | { fault: Fault };

/** Only a lack of room excuses an algorithm from giving the answers that others give. */
export const lacksRoom = ({ code }: Fault): boolean => code === "memory" || code === "limit";

interface Job {
  problem: string;
  input: Uint8Array;
}

/** The other thread's side. */
export async function serveRuns(): Promise<void> {
  const { problem, input } = workerData as Job;
  const treeq = await load();
  const replyTo = (algorithm: string): Reply => {
    try {
      return { run: treeq.solve(problem, input, { algorithm }) };
    } catch (error) {
      const { message, code, line } = error as TreeqError;
      return { fault: { message, code, line } };
    }
  };
  parentPort?.on("message", (algorithm: string) => parentPort?.postMessage(replyTo(algorithm)));
  parentPort?.postMessage("ready");
}

export class SolverThread {
  #worker: Worker | undefined;

  constructor(private readonly job: Job) {}

  /** Undefined if the time ran out. The next run then gets a new thread. */
  async run(algorithm: string, milliseconds: number): Promise<Reply | undefined> {
    if (!this.#worker) {
      // The bundle is one file, and main.ts calls serveRuns on any thread but the first.
      this.#worker = new Worker(new URL(import.meta.url), { workerData: this.job });
      await once(this.#worker, "message");
    }
    const signal = AbortSignal.timeout(milliseconds);
    this.#worker.postMessage(algorithm);
    try {
      return (await once(this.#worker, "message", { signal }))[0];
    } catch (error) {
      if (!signal.aborted) throw error;
      await this.stop();
      return undefined;
    }
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
