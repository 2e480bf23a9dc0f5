// Builds a program as leniently as the judges between them would.
import { proxy } from "comlink";
import type { SharedProgram } from "../../wasm/share/state.js";
import { list } from "../common/words.js";
import { messageOf, Stopped } from "../engine/errors.js";
import { codeOf, firstChange, portable, renamed, widened } from "./dialect.js";
import { unorderedAssignment, unorderedReads } from "./evaluation-order.js";
import { NAME_CLASH, type Note, notesIn, takenNames } from "./messages.js";
import { RemoteWorker } from "./remote.js";
import { C_STANDARDS, CPP_STANDARDS, hasPrecompiled, type Standard } from "./toolchain/commands.js";
import type { Built, CompilerWorker, Recipe } from "./workers/compiler.js";

/** What is going on, and how much of it is done if that is known. */
export type OnStatus = (words: string, share?: number) => void;

export interface Executable {
  module: WebAssembly.Module;
  recipe: Recipe;
  /** The source with a 32-bit `long`, if `recipe` has it widened. */
  narrowSource: string | undefined;
  notes: Note[];
  /** Why any failure of it may be this compiler's doing. */
  doubts: Note[];
}

export class CompileError extends Error {
  constructor(readonly notes: Note[]) {
    super("The program does not compile.");
  }
}

const USUAL_STANDARDS = { c: "c11", "c++": "c++20" } as const;
const MOST_APPROACHES = 6;
const NEWEST_FEATURES =
  /'(print|println|expected|zip|enumerate|to|fold_left)' in namespace 'std|identifier 'print(ln)?'|explicit object/;
const WIDE_LONG =
  "long has 32 bits on Windows judges and in WebAssembly, and 64 on Linux. It is tried both ways here; long long is safe everywhere.";
const NARROW_LONG = "long has only 32 bits here, and 64 on Linux judges. Write long long.";

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);
export const standardName = (standard: Standard): string => standard.toUpperCase();

/** Undefined if the choice is left to us, or is one that a later release has added. */
export const chosenStandard = ({ language, standard }: SharedProgram): Standard | undefined =>
  (language === "c" ? C_STANDARDS : CPP_STANDARDS).find((known) => known === standard);

/** A way to build a program, before `long` is widened. */
type Approach = Recipe & { renames: string[] };

/** What else is worth trying after these messages, the likeliest first. */
function alternativesTo(tried: Approach, isFree: boolean, messages: string): Approach[] {
  const under = (standard: Standard): Approach => ({
    ...tried,
    standard,
    precompiled: hasPrecompiled(standard),
  });
  if (!tried.patient && /constant expression|constexpr|consteval/.test(messages))
    return [{ ...tried, patient: true }];
  if (tried.standard === "c11") return isFree && /'(bool|true|false)'/.test(messages) ? [under("c23")] : [];
  if (isFree && NEWEST_FEATURES.test(messages)) return [under("c++23")];
  if (!NAME_CLASH.test(messages)) return [];
  const names = takenNames(messages).filter((name) => !tried.renames.includes(name));
  const freed = {
    ...tried,
    source: names.reduce(renamed, tried.source),
    renames: [...tried.renames, ...names],
  };
  // A program with fewer headers may use names that the whole library takes.
  const bare = /bits\/(std|ext)c\+\+/.test(tried.source) ? [] : [{ ...tried, precompiled: false }];
  return isFree ? [...(names.length > 0 ? [freed] : []), under("c++14"), under("c++17"), ...bare] : bare;
}

/** On a judge an argument has a register of its own, which hides a wrong width. Here they lie end to end. */
function misreadsArguments({ text, line = 0 }: Note, source: string): boolean {
  const [, wanted] = /^format specifies type '([^'*]+)'/.exec(text) ?? [];
  return !!wanted && (wanted.includes("long long") || /%.*%/.test(source.split("\n")[line - 1] ?? ""));
}

function doubtsAbout(source: string, warnings: readonly Note[]): Note[] {
  const at = (line: number | undefined, text: string): Note[] =>
    line ? [{ line, text, tone: "warning" }] : [];
  return [
    ...at(
      unorderedReads(source),
      "GCC evaluates these arguments from the right, and this compiler from the left.",
    ),
    ...at(
      unorderedAssignment(source),
      "One side of this assignment changes what the other uses. GCC may evaluate the left side first, and this compiler the right. Split it into two statements.",
    ),
    ...warnings.filter(
      (note) => /unsequenced|signature mismatch/.test(note.text) || misreadsArguments(note, source),
    ),
  ];
}

function executableFrom(
  module: WebAssembly.Module,
  recipe: Recipe,
  approach: Approach,
  warnings: Note[],
): Executable {
  const { source: narrow, renames } = approach;
  const [notes, doubts] = [[...warnings], doubtsAbout(narrow, warnings)];
  const isWidened = recipe.source !== narrow;
  const line = firstChange(narrow, widened(narrow));
  if (line) {
    const note: Note = { text: isWidened ? WIDE_LONG : NARROW_LONG, line, tone: "warning" };
    notes.push(note);
    if (!isWidened) doubts.push(note);
  }
  if (renames.length > 0) {
    const text = `The standard library also uses ${list(renames)}. Yours was renamed here, but a judge with a new compiler may refuse it.`;
    notes.push({ text, tone: "warning" });
  }
  return { module, recipe, narrowSource: isWidened ? narrow : undefined, notes, doubts };
}

export class Compiler {
  readonly #worker = new RemoteWorker<CompilerWorker>("compiler");
  #latest: { key: string; executable: Executable } | undefined;

  /** Rejects, with a message fit to show, if the compiler is missing or itself fails. */
  async attempt(recipe: Recipe, signal: AbortSignal, onStatus: OnStatus = () => {}): Promise<Built> {
    let fetching = true;
    const onDownload = (done: number, total: number): void => {
      if (fetching)
        onStatus(`Fetching the compiler: ${megabytes(done)} of ${megabytes(total)} MB`, done / total);
    };
    onStatus("Loading the compiler…");
    await this.#worker
      .ask(signal, (api) => api.prepare(recipe, proxy(onDownload)))
      .finally(() => {
        fetching = false;
      });
    onStatus(`Compiling as ${standardName(recipe.standard)}…`);
    return this.#worker
      .ask(signal, (api) => api.build(recipe))
      .catch((error) => {
        if (error instanceof Stopped) throw error;
        throw new Error(`The compiler ran out of this tab's memory or stack (${messageOf(error)}).`);
      });
  }

  lineOf(stack: string, signal: AbortSignal): Promise<number | undefined> {
    return this.#worker.ask(signal, (api) => api.lineOf(stack));
  }

  /** Rejects with a CompileError, or as `attempt` does. */
  async build(program: SharedProgram, signal: AbortSignal, onStatus: OnStatus): Promise<Executable> {
    const key = JSON.stringify([program.language, program.standard, program.source]);
    if (this.#latest?.key !== key)
      this.#latest = { key, executable: await this.#build(program, signal, onStatus) };
    return this.#latest.executable;
  }

  async #build(program: SharedProgram, signal: AbortSignal, onStatus: OnStatus): Promise<Executable> {
    // The linker would let this through, and the program would then abort.
    if (!/\bmain\b/.test(codeOf(program.source)))
      throw new CompileError([{ text: "There is no function main.", tone: "error" }]);
    const chosen = chosenStandard(program);
    const standard = chosen ?? USUAL_STANDARDS[program.language];
    const waiting: Approach[] = [
      { source: portable(program.source), standard, precompiled: hasPrecompiled(standard), renames: [] },
    ];
    const tried = new Set<string>();
    let reported: Note[] = [];
    for (
      let approach = waiting.shift();
      approach && tried.size < MOST_APPROACHES;
      approach = waiting.shift()
    ) {
      const { renames, ...narrow } = approach;
      const key = `${narrow.standard} ${narrow.precompiled} ${narrow.patient} ${renames}`;
      if (tried.has(key)) continue;
      tried.add(key);
      let refusal = "";
      for (const source of new Set([widened(narrow.source), narrow.source])) {
        const recipe = { ...narrow, source };
        const { module, messages } = await this.attempt(recipe, signal, onStatus);
        if (module) return executableFrom(module, recipe, approach, notesIn(messages));
        refusal = messages;
      }
      const errors = notesIn(refusal).filter(({ tone }) => tone === "error");
      if (errors.length === 0) throw new Error(`The compiler failed: ${refusal.trim().slice(0, 200)}`);
      // Another standard's errors would only confuse.
      if (narrow.standard === standard && narrow.precompiled === hasPrecompiled(standard)) reported = errors;
      waiting.unshift(...alternativesTo(approach, !chosen, refusal));
    }
    throw new CompileError(reported);
  }
}
