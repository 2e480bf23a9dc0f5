import type { Core, Pointer } from "../core.js";
import { TreeqError } from "../error.js";
import { type ArrayExports, exportsOf } from "./exports.js";

/** Frees the subjects whose handles were collected. One for each instance. */
export type Collector = FinalizationRegistry<Pointer>;

/** Owns a `tq_subject`. Every method of a tree holds its handle, so none outlives the memory. */
export class Handle {
  readonly wasm: ArrayExports;
  /** The id of the latest query's algorithm, as a C string. */
  algorithmUsed: Pointer = 0;
  #pointer: Pointer;

  constructor(
    readonly core: Core,
    readonly collector: Collector,
    readonly noun: string,
    readonly size: number,
    pointer: Pointer,
  ) {
    this.wasm = exportsOf(core);
    this.#pointer = pointer;
    collector.register(this, pointer, this);
  }

  /** Read it last thing before a call: the caller's code may run, and dispose, at any time earlier. */
  pointer(): Pointer {
    if (!this.#pointer) throw new TreeqError("disposed", `this ${this.noun} has been disposed of`);
    return this.#pointer;
  }

  dispose(): void {
    this.collector.unregister(this);
    this.wasm.tq_subject_destroy(this.#pointer);
    this.#pointer = 0;
  }
}
