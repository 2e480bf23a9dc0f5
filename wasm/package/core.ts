import { type ErrorCode, errorCodes, TreeqError, wrongType } from "./error.js";

/** A `WebAssembly.Module`. That name is in the DOM library, which a Node project need not have. */
export type WasmModule = object;

/** An address in the module's memory. */
export type Pointer = number;
/** A `tq_status`. */
export type Status = number;

/** The exports that every part of the package uses. src/treeq.h documents them. */
export interface CoreExports {
  memory: { readonly buffer: ArrayBuffer };
  __indirect_function_table: { grow(slots: number): number; set(slot: number, value: unknown): void };
  _initialize(): void;
  tq_alloc(bytes: number): Pointer;
  tq_free(pointer: Pointer): void;
  tq_context_create(): Pointer;
  tq_error_message(context: Pointer): Pointer;
  tq_error_line(context: Pointer): number;
  tq_error_column(context: Pointer): number;
  tq_error_fit(context: Pointer, index: number): Pointer;
  tq_output(context: Pointer): Pointer;
  tq_output_length(context: Pointer): number;
  tq_algorithm_used(context: Pointer): Pointer;
  tq_phase_ms(context: Pointer, phase: number): number;
  tq_peak_memory(context: Pointer): number;
}

const outOfMemory = (): TreeqError => new TreeqError("memory", "out of memory (the limit is 2 GiB)");

/** One instance of the module: moves bytes in and out, and turns a status into an exception. */
export class Core {
  readonly context: Pointer;
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder();
  readonly #borrowed: Pointer[] = [];

  static async instantiate(module: WasmModule): Promise<Core> {
    const instance = await WebAssembly.instantiate(module, { treeq: { now: () => performance.now() } });
    return new Core(instance.exports as unknown as CoreExports);
  }

  private constructor(readonly exports: CoreExports) {
    exports._initialize();
    this.context = exports.tq_context_create();
    if (!this.context) throw outOfMemory();
  }

  /** A view that is good until the next call into the module, which may grow its memory. */
  bytes(pointer: Pointer, length?: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, pointer, length);
  }

  /** Runs `work`, then frees what it took with `borrow` and the `put` methods. */
  scoped<Result>(work: () => Result): Result {
    const mark = this.#borrowed.length;
    try {
      return work();
    } finally {
      for (const pointer of this.#borrowed.splice(mark)) this.exports.tq_free(pointer);
    }
  }

  borrow(bytes: number): Pointer {
    const pointer = bytes < 2 ** 31 ? this.exports.tq_alloc(bytes) : 0;
    if (!pointer) throw outOfMemory();
    this.#borrowed.push(pointer);
    return pointer;
  }

  putBytes(view: ArrayBufferView): Pointer {
    const pointer = this.borrow(view.byteLength);
    this.bytes(pointer).set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    return pointer;
  }

  /** Puts the id of a `what` as a C string. */
  putName(what: string, name: unknown): Pointer {
    if (typeof name !== "string" || name.includes("\0")) throw wrongType(`the ${what}'s id`, name);
    return this.putBytes(this.#encoder.encode(`${name}\0`));
  }

  /** Puts text as UTF-8. */
  putText(text: string): [pointer: Pointer, length: number] {
    // Nearly all input is ASCII, which goes straight in at a byte for each character.
    const pointer = this.borrow(text.length);
    if (this.#encoder.encodeInto(text, this.bytes(pointer, text.length)).read === text.length)
      return [pointer, text.length];
    const bytes = this.#encoder.encode(text);
    return [this.putBytes(bytes), bytes.length];
  }

  stringAt(pointer: Pointer): string {
    const rest = this.bytes(pointer);
    return this.#decoder.decode(rest.subarray(0, rest.indexOf(0)));
  }

  /** A view of what the latest call wrote. */
  output(): Uint8Array {
    return this.bytes(this.exports.tq_output(this.context), this.exports.tq_output_length(this.context));
  }

  outputText(): string {
    try {
      return this.#decoder.decode(this.output());
    } catch {
      throw new TreeqError("limit", "the output is longer than a JavaScript string can be");
    }
  }

  /** Throws the latest call's error, if it had one. */
  check(status: Status): void {
    if (status === 0) return;
    const line = this.exports.tq_error_line(this.context);
    const fits: string[] = [];
    for (let id = this.exports.tq_error_fit(this.context, 0); id; ) {
      fits.push(this.stringAt(id));
      id = this.exports.tq_error_fit(this.context, fits.length);
    }
    throw new TreeqError(
      errorCodes[status - 1] as ErrorCode,
      this.stringAt(this.exports.tq_error_message(this.context)),
      line ? { line, column: this.exports.tq_error_column(this.context), fits } : { fits },
    );
  }
}
