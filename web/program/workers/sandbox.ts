// The Worker that runs a program. The program gets its three standard streams, and nothing else.
import { ConsoleStdout, File, OpenFile, WASI } from "@bjorn3/browser_wasi_shim";
import { expose } from "comlink";
import { joined } from "../toolchain/archive.js";
import { STACK_BYTES } from "../toolchain/commands.js";
import { checkHandlers, type Finding } from "./findings.js";

export type End =
  | { kind: "exit"; status: number }
  | { kind: "trap" | "refused"; message: string; stack: string }
  | { kind: "throw"; stack: string }
  | { kind: "stack" | "memory" | "flood" | "late" };

export interface Execution {
  end: End;
  output: string;
  diagnostics: string;
  milliseconds: number;
  opensFile?: boolean;
  reopensStream?: boolean;
  /** Only a checked build has any. */
  findings: Finding[];
}

const MOST_DIAGNOSTIC_BYTES = 4000;

// V8 keeps ten frames, which the library's own calls can use up.
Object.assign(Error, { stackTraceLimit: 40 });

class Halt extends Error {
  constructor(readonly kind: "throw" | "memory" | "flood") {
    super(kind);
  }
}

const halt = (kind: Halt["kind"]) => (): never => {
  throw new Halt(kind);
};

/** A file, so that a program may seek in it or map it, but one that it cannot make any larger. */
class Input extends OpenFile {
  override fd_allocate = (): number => this.fd_write(new Uint8Array()).ret;
  override fd_filestat_set_size = this.fd_allocate;
}

/** A stream that a program may ask about, but that is no terminal. */
class Output extends ConsoleStdout {
  readonly pieces: Uint8Array[] = [];
  #length = 0;

  constructor(most: number, onFull = (): void => {}) {
    super((piece) => {
      if (this.#length < most) this.pieces.push(piece.slice(0, most - this.#length));
      this.#length += piece.length;
      if (this.#length > most) onFull();
    });
  }

  get text(): string {
    return new TextDecoder().decode(joined(this.pieces));
  }
}

function endOf(error: unknown, instance: WebAssembly.Instance | undefined): End {
  const { message = String(error), stack = "" } = error as Partial<Error>;
  if (error instanceof Halt) return { kind: error.kind, stack };
  if (/call stack|recursion/i.test(message)) return { kind: "stack" };
  if (!instance || !(error instanceof WebAssembly.RuntimeError)) return { kind: "refused", message, stack };
  // The stack grows down from STACK_BYTES. A function that calls none may not have moved the pointer yet.
  const pointer: number = (instance.exports.__stack_pointer as WebAssembly.Global).value;
  return pointer < STACK_BYTES / 2 || pointer > STACK_BYTES
    ? { kind: "stack" }
    : { kind: "trap", message, stack };
}

const sandbox = {
  async run(module: WebAssembly.Module, input: string, mostOutput: number): Promise<Execution> {
    const [output, errors] = [new Output(mostOutput, halt("flood")), new Output(MOST_DIAGNOSTIC_BYTES)];
    const stdin = new Input(new File(new TextEncoder().encode(input), { readonly: true }));
    const wasi = new WASI(["program"], [], [stdin, output, errors], { debug: false });
    const seen = { opensFile: false, reopensStream: false, findings: [] as Finding[] };
    const env = {
      ...checkHandlers(() => wasi.inst.exports.memory.buffer, seen.findings),
      ...Object.fromEntries(
        ["allocate_exception", "free_exception", "throw", "rethrow"].map((name) => [
          `__cxa_${name}`,
          halt("throw"),
        ]),
      ),
      treeq_out_of_memory: halt("memory"),
      treeq_opens_file: () => Object.assign(seen, { opensFile: true }),
      treeq_reopens_stream: () => Object.assign(seen, { reopensStream: true }),
    };
    let instance: WebAssembly.Instance | undefined;
    let started = performance.now();
    let end: End;
    try {
      instance = await WebAssembly.instantiate(module, { wasi_snapshot_preview1: wasi.wasiImport, env });
      started = performance.now();
      end = { kind: "exit", status: wasi.start(instance as Parameters<WASI["start"]>[0]) };
    } catch (error) {
      end = endOf(error, instance);
    }
    const milliseconds = performance.now() - started;
    return { end, output: output.text, diagnostics: errors.text, milliseconds, ...seen };
  },

  /** Does work that takes a judge's processor at least this long, however long it takes here. */
  pace(milliseconds: number): number {
    let state = 1;
    for (let passed = 0; passed < milliseconds; passed++) state = oneMillisecond(state);
    return state;
  },
};

/** Each round waits for the one before, and takes five cycles or more: a millisecond at 3 GHz. */
function oneMillisecond(start: number): number {
  let state = start;
  for (let round = 0; round < 600_000; round++) state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
  return state;
}

export type SandboxWorker = typeof sandbox;
expose(sandbox);
