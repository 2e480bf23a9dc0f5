// The Worker that holds Clang and the linker.
import { expose } from "comlink";
import { filesIn, joined } from "../toolchain/archive.js";
import { CHECKED, clang, link, precompiledName, type Standard } from "../toolchain/commands.js";
import { Llvm } from "../toolchain/llvm.js";
import { type OnDownload, Packs } from "./packs.js";

export interface Recipe {
  source: string;
  standard: Standard;
  /** Whether all of the standard library is included first, precompiled. */
  precompiled: boolean;
  /** Whether the program reports its own undefined behaviour. */
  checked?: boolean;
  /** Whether long constant expressions are worked out. */
  patient?: boolean;
}

export interface Built {
  /** Absent if it does not compile. */
  module?: WebAssembly.Module;
  messages: string;
}

const SOURCE = "program";
/** Clang would construct each vector of a global array itself, which can take it half a minute. */
const HASTE = ["-fconstexpr-steps=4000"];
const CODE_SECTION = 10;

const packs = new Packs();
const headers = new Set<Standard>();
let llvm: Llvm | undefined;
/** The latest checked program, for `lineOf`. */
let checkedBinary = new Uint8Array();

/** The debugging information counts addresses from here, and the browser from the file's start. */
function codeStart(binary: Uint8Array): number {
  for (let at = 8; at < binary.length; ) {
    const section = binary[at++];
    let length = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) {
      byte = binary[at++] as number;
      length += (byte % 128) * 2 ** shift;
    }
    if (section === CODE_SECTION) return at;
    at += length;
  }
  return 0;
}

const compiler = {
  /** Fetches whatever `build` will need for this recipe. */
  async prepare({ standard, precompiled }: Recipe, onDownload: OnDownload): Promise<void> {
    const header = precompiled && !headers.has(standard) ? [precompiledName(standard)] : [];
    const opened = await packs.open([...(llvm ? [] : ["llvm", "system"]), ...header], onDownload);
    if (!llvm) {
      llvm = new Llvm(await WebAssembly.compile(opened.shift() as ArrayBuffer));
      llvm.add(filesIn(new Uint8Array(opened.shift() as ArrayBuffer)));
    }
    if (!opened[0]) return;
    llvm.write(`${standard}.pch`, new Uint8Array(opened[0]));
    headers.add(standard);
  },

  async build({ source, standard, precompiled, checked, patient }: Recipe): Promise<Built> {
    const tools = llvm as Llvm;
    const prelude = precompiled ? ["-include-pch", `${standard}.pch`] : ["-include", "judge.h"];
    const input = [...(patient ? [] : HASTE), "-x", standard.replace(/\d+/, ""), SOURCE];
    tools.write(SOURCE, new TextEncoder().encode(source));
    const compiled = await tools.run(
      clang(standard, "-emit-obj", ...prelude, ...(checked ? CHECKED : []), ...input),
    );
    if (!compiled.succeeded) return { messages: compiled.messages };

    tools.write("program.o", ...compiled.output);
    // The streams bring in most of the library, which takes time to link.
    const streams = standard.startsWith("c++") && /\bc(in|out)\b/.test(source) ? ["/treeq/streams.o"] : [];
    const linked = await tools.run(link("program.o", ...streams)).finally(() => tools.write("program.o"));
    const messages = compiled.messages + linked.messages;
    if (!linked.succeeded) return { messages };
    const binary = joined(linked.output);
    if (checked) checkedBinary = binary;
    return { module: await WebAssembly.compile(binary), messages };
  },

  /** The program's own line that is innermost in a stack trace of the latest checked build. */
  async lineOf(stack: string): Promise<number | undefined> {
    const tools = llvm as Llvm;
    const start = codeStart(checkedBinary);
    const offsets = Array.from(stack.matchAll(/wasm-function\[\d+\]:(0x[\da-f]+)/g), ([, at]) => Number(at));
    if (offsets.length === 0) return undefined;
    tools.write("checked.wasm", checkedBinary);
    const addresses = offsets.map((offset) => `0x${(offset - start).toString(16)}`);
    const { output } = await tools.run(["addr2line", "--inlines", "-e", "checked.wasm", ...addresses]);
    const line = new RegExp(`^[./]*${SOURCE}:([1-9]\\d*)`, "m").exec(
      new TextDecoder().decode(joined(output)),
    );
    return line ? Number(line[1]) : undefined;
  },
};

export type CompilerWorker = typeof compiler;
expose(compiler);
