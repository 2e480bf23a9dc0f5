// The page's end of a Worker. Nothing can interrupt WebAssembly, so to stop a request is to end the Worker.
import script from "#worker";
import { compile } from "../../wasm/package/binary.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { Argument, Reply, RequestName, Result } from "../worker/protocol.js";
import { Refused, Stopped } from "./errors.js";

// All engines on a page share these, and the first to be used makes them.
let compiled: Promise<WebAssembly.Module> | undefined;
let scriptUrl: string | undefined;
let problems: Promise<readonly Problem[]> | undefined;

const blocked = (what: string): Error =>
  new Error(`treeq cannot run here: this page or browser blocks ${what}.`);

async function compileOrExplain(): Promise<WebAssembly.Module> {
  try {
    return await compile();
  } catch {
    throw blocked("WebAssembly (with SIMD)");
  }
}

export class Engine {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #stops = 0;
  #fail: ((error: Error) => void) | undefined;

  get busy(): boolean {
    return this.#fail !== undefined;
  }

  /** Requests run in turn. Rejects with `Refused` for bad input, and with `Stopped` after `stop`. */
  ask<Name extends RequestName>(name: Name, argument: Argument<Name>): Promise<Result<Name>> {
    const stops = this.#stops;
    const result = this.#queue.then(async () => {
      compiled ??= compileOrExplain();
      const module = await compiled;
      if (stops !== this.#stops) throw new Stopped();
      return (await this.#send(module, name, argument)) as Result<Name>;
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Drops every request so far. The Worker is spared if it is idle. */
  interrupt(): void {
    this.#stops++;
    if (this.busy) this.#end(new Stopped());
  }

  /** Drops every request so far and frees the Worker. The next request starts another. */
  stop(): void {
    this.#stops++;
    this.#end(new Stopped());
  }

  #end(reason: Error): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#fail?.(reason);
    this.#fail = undefined;
  }

  #start(module: WebAssembly.Module): Worker {
    try {
      scriptUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
      const worker = new Worker(scriptUrl);
      worker.onerror = () => this.#end(blocked("Workers"));
      worker.postMessage(module);
      return worker;
    } catch {
      throw blocked("Workers");
    }
  }

  #send(module: WebAssembly.Module, name: RequestName, argument: unknown): Promise<unknown> {
    this.#worker ??= this.#start(module);
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      this.#fail = reject;
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (worker !== this.#worker) return;
        if ("crash" in data) return this.#end(new Error(`treeq failed: ${data.crash}`));
        this.#fail = undefined;
        if ("result" in data) resolve(data.result);
        else reject(new Refused(data.refusal));
      };
      worker.postMessage({ name, argument });
    });
  }
}

/** Rejects, with a message fit to show, where Workers or WebAssembly are blocked. */
export function catalogue(): Promise<readonly Problem[]> {
  const engine = new Engine();
  problems ??= engine.ask("catalogue", undefined).finally(() => engine.stop());
  return problems;
}
