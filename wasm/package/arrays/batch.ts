import type { Core, Pointer } from "../core.js";
import type { Call, Calls } from "./calls.js";
import { checkLimit, isList, misuse, storeInt64, type Table, toInt32 } from "./integers.js";

const BYTES_EACH = 8 + 4 + 4 + 1;

/** Operations as the C API takes them: a column for each operand, all in one buffer. */
export class Batch {
  readonly #buffer: ArrayBuffer;
  readonly #x: BigInt64Array;
  /** The x column as halves, then u, then v. */
  readonly #words: Int32Array;
  readonly #kinds: Uint8Array;

  constructor(readonly count: number) {
    this.#buffer = new ArrayBuffer(BYTES_EACH * count);
    this.#x = new BigInt64Array(this.#buffer, 0, count);
    this.#words = new Int32Array(this.#buffer, 0, 4 * count);
    this.#kinds = new Uint8Array(this.#buffer, 16 * count, count);
  }

  /** Makes operation `i` this call, with the cells from `first` on as its arguments. */
  set(i: number, { kind, columns }: Call, table: Pick<Table, "cells" | "place">, first: number): void {
    this.#kinds[i] = kind;
    for (let k = 0; k < columns.length; k++) {
      if (columns[k] === "x") storeInt64(this.#x, this.#words, i, table, first + k);
      else this.#words[(columns[k] === "u" ? 2 : 3) * this.count + i] = toInt32(table, first + k);
    }
  }

  put(core: Core): [kinds: Pointer, u: Pointer, v: Pointer, x: Pointer] {
    const start = core.putBytes(new Uint8Array(this.#buffer));
    return [start + 16 * this.count, start + 8 * this.count, start + 12 * this.count, start];
  }
}

/** The same call for each row. */
export function uniformBatch(call: Call, table: Table): Batch {
  const batch = new Batch(table.count);
  for (let i = 0; i < table.count; i++) batch.set(i, call, table, i * table.width);
  return batch;
}

/** Rows such as `["flip", u, v]`. Also returns the call that its queries make, if it has any. */
export function mixedBatch(calls: Calls, operations: unknown): [batch: Batch, query: Call | undefined] {
  if (!isList(operations)) throw misuse("the operations as an array", operations);
  checkLimit("operations", operations.length);
  const batch = new Batch(operations.length);
  let queryName: string | undefined;
  let i = 0;
  const place = (cell: number): string => `operations[${i}][${cell}]`;
  for (; i < batch.count; i++) {
    const cells = operations[i];
    if (!isList(cells)) throw misuse(`operations[${i}] to be an array`, cells);
    const name = cells[0];
    if (typeof name !== "string" || !Object.hasOwn(calls, name))
      throw misuse(`${place(0)} to be one of ${Object.keys(calls).join(", ")}`, name);
    const call = calls[name] as Call;
    if (cells.length !== 1 + call.names.length)
      throw misuse(`operations[${i}] to be ["${name}", ${call.names.join(", ")}]`, cells);
    if (call.question) {
      queryName ??= name;
      if (name !== queryName) throw misuse(`every query of the batch to be ${queryName}`, name);
    }
    batch.set(i, call, { cells, place }, 1);
  }
  return [batch, queryName ? calls[queryName] : undefined];
}
