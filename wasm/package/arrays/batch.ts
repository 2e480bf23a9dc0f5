import type { Core, Pointer } from "../core.js";
import type { Call, Calls } from "./calls.js";
import { type Cells, checkLimit, isList, misuse, storeInt64, type Table, toInt32 } from "./integers.js";

/** Operations as the C API takes them: a column for each operand, all in one buffer. */
export class Batch {
  /** The columns u and v. Then comes x, if there is one, and then the kinds. */
  readonly #words: Int32Array;
  readonly #x: BigInt64Array | undefined;
  readonly #halves: Int32Array | undefined;
  readonly kinds: Uint8Array;

  constructor(
    readonly count: number,
    hasX: boolean,
  ) {
    const kindsAt = (hasX ? 16 : 8) * count;
    const buffer = new ArrayBuffer(kindsAt + count);
    this.#words = new Int32Array(buffer, 0, 2 * count);
    this.kinds = new Uint8Array(buffer, kindsAt);
    if (!hasX) return;
    this.#x = new BigInt64Array(buffer, 8 * count, count);
    this.#halves = new Int32Array(buffer, 8 * count, 2 * count);
  }

  /** Fills one operand of the operations `begin` to `end - 1`, from every `step`-th cell. */
  fill(column: string, begin: number, end: number, table: Cells, first: number, step: number): void {
    const words = this.#words;
    const start = column === "v" ? this.count : 0;
    if (column === "x")
      for (let i = begin, cell = first; i < end; i++, cell += step)
        storeInt64(this.#x as BigInt64Array, this.#halves as Int32Array, i, table, cell);
    else
      for (let i = begin, cell = first; i < end; i++, cell += step) words[start + i] = toInt32(table, cell);
  }

  put(core: Core): [kinds: Pointer, u: Pointer, v: Pointer, x: Pointer] {
    const start = core.putBytes(new Uint8Array(this.kinds.buffer));
    return [
      start + this.kinds.byteOffset,
      start,
      start + 4 * this.count,
      this.#x ? start + 8 * this.count : 0,
    ];
  }
}

/** The same call for each row. */
export function uniformBatch({ kind, columns }: Call, table: Table): Batch {
  const batch = new Batch(table.count, columns.includes("x"));
  batch.kinds.fill(kind);
  for (let k = 0; k < table.width; k++)
    batch.fill(columns[k] as string, 0, table.count, table, k, table.width);
  return batch;
}

/** Rows such as `["flip", u, v]`. Also returns the call that its queries make, if it has any. */
export function mixedBatch(calls: Calls, operations: unknown): [batch: Batch, query: Call | undefined] {
  if (!isList(operations)) throw misuse("the operations as an array", operations);
  checkLimit("operations", operations.length);
  const batch = new Batch(operations.length, true);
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
    batch.kinds[i] = call.kind;
    const row = { cells, place };
    for (let k = 1; k < cells.length; k++) batch.fill(call.columns[k - 1] as string, i, i + 1, row, k, 0);
  }
  return [batch, queryName ? calls[queryName] : undefined];
}
