// From the caller's arrays to the module's. Nothing is rounded or wrapped: it fits, or is refused.
import { describe, TreeqError, wrongType } from "../error.js";

/** A `number` must be a safe integer, and a `bigint` must fit in 64 bits. */
export type Integer = number | bigint;
/** A plain or a typed array. */
export type Integers = ArrayLike<Integer>;
/** Rows of equal length: nested, `[[0, 1], [2, 3]]`, or flat, `[0, 1, 2, 3]`. */
export type Rows = Integers | readonly Integers[];

export const MOST_ITEMS = 5_000_000;

/** The caller's rows, laid end to end but not yet checked. */
export interface Table {
  cells: ArrayLike<unknown>;
  count: number;
  width: number;
  /** What a message calls a cell. */
  place(cell: number): string;
}

export const isList = (given: unknown): given is ArrayLike<unknown> =>
  Array.isArray(given) || (ArrayBuffer.isView(given) && "length" in given);

/** As `wrongType`, but it tells how long an array is, and what a Set or the like is. */
export function misuse(expected: string, found: unknown): TreeqError {
  const tag = (found as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (!isList(found) && !(tag && typeof found === "object")) return wrongType(expected, found);
  const what = isList(found) ? `an array of ${found.length}` : `a ${tag}`;
  return new TreeqError("argument", `expected ${expected}, found ${what}`);
}

export function checkLimit(name: string, count: number): void {
  if (count > MOST_ITEMS)
    throw new TreeqError("limit", `expected at most ${MOST_ITEMS} ${name}, found ${count}`);
}

/** Refuses what is no object, and any key but `keys`: a misspelt option must not pass unseen. */
export function checkKeys(name: string, given: unknown, keys: readonly string[]): void {
  if (typeof given !== "object" || !given || Symbol.iterator in given)
    throw misuse(`${name} as a plain object`, given);
  for (const [key, value] of Object.entries(given))
    if (value !== undefined && !keys.includes(key)) throw misuse(`only ${keys.join(", ")} in ${name}`, key);
}

export function tableOf(name: string, rows: unknown, width: number): Table {
  if (!isList(rows)) throw misuse(`${name} as an array`, rows);
  const nested = isList(rows[0]);
  const count = nested ? rows.length : rows.length / width;
  checkLimit(name, count);
  if (!Number.isInteger(count)) throw misuse(`${name} as rows of ${width} numbers`, rows);
  if (!nested) return { cells: rows, count, width, place: (cell) => `${name}[${cell}]` };

  const cells = new Array<unknown>(count * width);
  for (let i = 0; i < count; i++) {
    const row = rows[i];
    if (!isList(row) || row.length !== width) throw misuse(`${name}[${i}] to be an array of ${width}`, row);
    for (let k = 0; k < width; k++) cells[i * width + k] = row[k];
  }
  return { cells, count, width, place: (cell) => `${name}[${Math.floor(cell / width)}][${cell % width}]` };
}

/** One row, whose cells are named arguments. */
export const rowOf = (names: readonly string[], cells: readonly unknown[]): Table => ({
  cells,
  count: 1,
  width: names.length,
  place: (cell) => names[cell] as string,
});

export type Cells = Pick<Table, "cells" | "place">;

function refusal({ cells, place }: Cells, cell: number, tooLarge: string): TreeqError {
  const given = cells[cell];
  const whole = typeof given === "bigint" || Number.isInteger(given);
  return new TreeqError(
    whole || typeof given === "number" ? "range" : "argument",
    `expected ${place(cell)} to ${whole ? tooLarge : "be an integer"}, found ${describe(given)}`,
  );
}

export function toInt32(table: Cells, cell: number): number {
  const given = table.cells[cell];
  const number = typeof given === "bigint" ? Number(given) : given;
  if (typeof number === "number" && (number | 0) === number) return number;
  throw refusal(table, cell, "fit in 32 bits");
}

/** Sets `out[i]`. `halves` views the same memory, which spares making a bigint of a number. */
export function storeInt64(
  out: BigInt64Array,
  halves: Int32Array,
  i: number,
  table: Cells,
  cell: number,
): void {
  const given = table.cells[cell];
  if (typeof given === "bigint") {
    if (BigInt.asIntN(64, given) !== given) throw refusal(table, cell, "fit in 64 bits");
    out[i] = given;
  } else {
    if (!Number.isSafeInteger(given)) throw refusal(table, cell, "be a safe integer or a bigint");
    halves[2 * i] = given as number;
    halves[2 * i + 1] = Math.floor((given as number) / 2 ** 32);
  }
}

/** A single argument. */
export const int32Of = (name: string, given: unknown): number => toInt32(rowOf([name], [given]), 0);

export function int32sOf(table: Table): Int32Array {
  if (table.cells instanceof Int32Array) return table.cells;
  const out = new Int32Array(table.count * table.width);
  for (let cell = 0; cell < out.length; cell++) out[cell] = toInt32(table, cell);
  return out;
}

export function int64sOf(table: Table): BigInt64Array {
  if (table.cells instanceof BigInt64Array) return table.cells;
  const out = new BigInt64Array(table.count * table.width);
  const halves = new Int32Array(out.buffer);
  for (let cell = 0; cell < out.length; cell++) storeInt64(out, halves, cell, table, cell);
  return out;
}
