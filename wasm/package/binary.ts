import { alphabet, text } from "#treeq.wasm";

/** This character and the next, `}` and `~`, each start a spelling of two. */
const FIRST_PREFIX = 125;

/** The inverse of scripts/spell-bytes.mjs. */
function readSpelling(): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const letters = encoder.encode(alphabet);
  // A letter's byte is at its code, or 128 or 256 further after a prefix.
  const byteOf = new Uint8Array(3 * 128);
  for (let i = 0, byte = 0; i < letters.length; byte++) {
    const first = letters[i++] as number;
    byteOf[first < FIRST_PREFIX ? first : (first - FIRST_PREFIX + 1) * 128 + (letters[i++] as number)] = byte;
  }

  // The bytes overwrite the characters that have been read.
  const bytes = encoder.encode(text);
  let length = 0;
  for (let i = 0; i < bytes.length; ) {
    const first = bytes[i++] as number;
    const code = first < FIRST_PREFIX ? first : (first - FIRST_PREFIX + 1) * 128 + (bytes[i++] as number);
    bytes[length++] = byteOf[code] as number;
  }
  return bytes.subarray(0, length);
}

/** Compiles the module that the build put inside this script. */
export const compile = (): Promise<WebAssembly.Module> => WebAssembly.compile(readSpelling());
