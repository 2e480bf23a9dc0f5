// Reads a file or standard input as bytes. The library works out their encoding.
import { closeSync, createReadStream, fstatSync, openSync, readFileSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { Refusal } from "./command.js";

const MOST_BYTES = 256 * 2 ** 20;
const STANDARD_INPUT = 0;

/** The system's reason for a failed call, without the code and the path that Node adds. */
export function reasonOf(error: unknown): string {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  return code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
}

function checkLength(length: number): void {
  if (length > MOST_BYTES) throw new Error("it is longer than the limit of 256 MiB");
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    checkLength(length);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readDescriptor(fd: number): Promise<Buffer> {
  const status = fstatSync(fd);
  checkLength(status.size);
  if (status.isFile() || status.isDirectory()) return readFileSync(fd);
  if (fd !== STANDARD_INPUT) return readStream(createReadStream("", { fd, autoClose: false }));
  if (process.stdin.isTTY) process.stderr.write("Paste the input, then press Ctrl-D.\n");
  return readStream(process.stdin);
}

/** No path, or `-`, means standard input. */
export async function readInput(path = "-"): Promise<Uint8Array> {
  try {
    if (path === "-") return await readDescriptor(STANDARD_INPUT);
    const fd = openSync(path, "r");
    const bytes = await readDescriptor(fd);
    closeSync(fd);
    return bytes;
  } catch (error) {
    throw new Refusal(`cannot read ${path === "-" ? "standard input" : `"${path}"`}: ${reasonOf(error)}`);
  }
}
