// The page's end of one of the tab's Workers. It starts when it is first asked, and again after a stop.
import { type Remote, wrap } from "comlink";
import { Stopped } from "../engine/errors.js";

const FROM_DISK =
  "The compiler is missing: a browser will not load it for a page that was opened from disk. " +
  "Serve the site over http, as `make serve` does.";

export const isFromDisk = (): string | undefined => (location.protocol === "file:" ? FROM_DISK : undefined);

export class RemoteWorker<Api> {
  #running: { worker: Worker; api: Remote<Api> } | undefined;
  readonly #waiting = new Set<(reason: Error) => void>();

  /** `name` is that of its file in workers/. */
  constructor(private readonly name: string) {}

  #start(): { worker: Worker; api: Remote<Api> } {
    if (isFromDisk()) throw new Error(FROM_DISK);
    const script = `program-${this.name}.js`;
    const worker = new Worker(script);
    worker.onerror = () =>
      this.stop(new Error(`The compiler is missing a part: ${script} could not be run.`));
    return { worker, api: wrap<Api>(worker) };
  }

  /** If `signal` aborts first, this ends the Worker and rejects with `Stopped`. */
  ask<Result>(signal: AbortSignal, request: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (signal.aborted) throw new Stopped();
      this.#running ??= this.#start();
      const stop = (): void => this.stop();
      signal.addEventListener("abort", stop);
      const release = (): void => {
        signal.removeEventListener("abort", stop);
        this.#waiting.delete(fail);
      };
      const fail = (reason: Error): void => {
        release();
        reject(reason);
      };
      this.#waiting.add(fail);
      request(this.#running.api).finally(release).then(resolve, reject);
    });
  }

  stop(reason: Error = new Stopped()): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const fail of this.#waiting) fail(reason);
  }
}
