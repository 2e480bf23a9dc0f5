// Runs one of LLVM's tools on files in memory. The package's own runner copies a whole file at every
// write, which takes minutes for a program with big arrays, so its module is driven directly.
import { ConsoleStdout, Directory, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import { type Files, joined } from "./archive.js";

export interface ToolResult {
  succeeded: boolean;
  /** Its standard output, as it was written. */
  output: Uint8Array[];
  messages: string;
}

/** A file that is read from the pieces it was written in, so that hundreds of megabytes are never joined. */
class PiecedFile extends File {
  constructor(readonly pieces: readonly Uint8Array[]) {
    super([]);
  }

  override get size(): bigint {
    return BigInt(this.pieces.reduce((length, piece) => length + piece.length, 0));
  }

  override path_open() {
    return { ret: 0, fd_obj: new OpenPiecedFile(this) };
  }
}

class OpenPiecedFile extends OpenFile {
  override fd_pread(size: number, offset: bigint) {
    let skipped = Number(offset);
    for (const piece of (this.file as PiecedFile).pieces) {
      if (skipped < piece.length) return { ret: 0, data: piece.subarray(skipped, skipped + size) };
      skipped -= piece.length;
    }
    return { ret: 0, data: new Uint8Array() };
  }

  override fd_read(size: number) {
    const read = this.fd_pread(size, this.file_pos);
    this.file_pos += BigInt(read.data.length);
    return read;
  }
}

export class Llvm {
  readonly #root = new PreopenDirectory("/", new Map());

  constructor(private readonly module: WebAssembly.Module) {}

  write(path: string, ...pieces: Uint8Array[]): void {
    const names = path.split("/");
    const name = names.pop() as string;
    let folder = this.#root.dir;
    for (const each of names) {
      if (!folder.contents.has(each)) folder.contents.set(each, new Directory(new Map()));
      folder = folder.contents.get(each) as Directory;
    }
    folder.contents.set(name, new PiecedFile(pieces));
  }

  add(files: Files): void {
    for (const [path, bytes] of files) this.write(path, bytes);
  }

  /** Throws if the tool itself crashes, as it does when it runs out of stack or memory. */
  async run(command: readonly string[]): Promise<ToolResult> {
    const [output, errors]: [Uint8Array[], Uint8Array[]] = [[], []];
    const streams = [output, errors].map((pieces) => new ConsoleStdout((piece) => pieces.push(piece)));
    const descriptors = [new OpenFile(new File([])), ...streams, this.#root];
    const wasi = new WASI(["llvm", ...command], [], descriptors, { debug: false });
    const instance = await WebAssembly.instantiate(this.module, { wasi_snapshot_preview1: wasi.wasiImport });
    const status = wasi.start(instance as Parameters<WASI["start"]>[0]);
    return { succeeded: status === 0, output, messages: new TextDecoder().decode(joined(errors)) };
  }
}
