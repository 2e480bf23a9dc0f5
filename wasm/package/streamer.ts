// Lends the module a `tq_text_source`. As an import it would break every host that supplies only the
// clock, so it goes into the table of function pointers instead.
import type { Core, Pointer, Status } from "./core.js";

/** Calls `solve` with a source of `text`. */
export type Streamer = (text: string | Uint8Array, solve: (source: Pointer) => Status) => Status;

/** A table takes only wasm functions. This module makes one by exporting what it imports. */
const ADAPTER = [
  [0, 97, 115, 109, 1, 0, 0, 0], // "\0asm", version 1
  [1, 8, 1, 96, 3, 127, 127, 127, 1, 127], // (type (func (param i32 i32 i32) (result i32)))
  [2, 7, 1, 1, 109, 1, 102, 0, 0], // (import "m" "f" (func (type 0)))
  [7, 5, 1, 1, 102, 0, 0], // (export "f" (func 0))
];

/** Undefined where the host runs only modules that were compiled beforehand. */
export function createStreamer(core: Core): Streamer | undefined {
  const encoder = new TextEncoder();
  let rest: string | Uint8Array = "";

  function copyNext(_user: Pointer, buffer: Pointer, count: number): boolean {
    const next = typeof rest === "string" ? rest.slice(0, count) : rest.subarray(0, count);
    rest = typeof rest === "string" ? rest.slice(count) : rest.subarray(count);
    // Beyond ASCII, a string has more bytes than the length that was promised.
    if (typeof next === "string") return encoder.encodeInto(next, core.bytes(buffer, count)).read === count;
    core.bytes(buffer, count).set(next);
    return true;
  }

  const table = core.exports.__indirect_function_table;
  let source: Pointer;
  try {
    const adapter = new WebAssembly.Module(new Uint8Array(ADAPTER.flat()));
    const instance = new WebAssembly.Instance(adapter, { m: { f: copyNext } });
    source = table.grow(1);
    table.set(source, instance.exports.f);
  } catch {
    return undefined;
  }

  return (text, solve) => {
    rest = text;
    try {
      return solve(source);
    } finally {
      rest = "";
    }
  };
}
