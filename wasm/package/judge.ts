import { checkKeys } from "./arrays/integers.js";
import type { Case } from "./case.js";
import type { Problem } from "./catalogue.js";
import type { Core, CoreExports, Pointer, Status } from "./core.js";
import { describe, TreeqError, wrongType } from "./error.js";
import type { GenerateOptions, Input, Judge, Run, SolveOptions } from "./judge-types.js";
import { packCases, unpackCases } from "./packed.js";
import { createStreamer } from "./streamer.js";

interface JudgeExports extends CoreExports {
  tq_catalogue(context: Pointer): Status;
  tq_solve(context: Pointer, problem: Pointer, algorithm: Pointer, text: Pointer, length: number): Status;
  tq_solve_stream(
    context: Pointer,
    problem: Pointer,
    algorithm: Pointer,
    source: Pointer,
    user: Pointer,
    length: number,
  ): Status;
  tq_parse(context: Pointer, problem: Pointer, text: Pointer, length: number): Status;
  tq_pasted_output(context: Pointer): Pointer;
  tq_output_heading_at(context: Pointer): number;
  tq_format(context: Pointer, problem: Pointer, words: Pointer, count: number): Status;
  tq_generate_with_pattern(
    context: Pointer,
    problem: Pointer,
    shape: Pointer,
    pattern: Pointer,
    ...settings: number[]
  ): Status;
}

const MOST_TEXT_BYTES = 256 * 2 ** 20;
/** A shorter text takes no more memory whole. */
const LEAST_STREAMED_BYTES = 2 ** 17;
/** Each `tq_phase`. */
const PHASES = [0, 1, 2, 3];
const DEFAULT_SETTING = -1;
const GENERATOR_COUNTS = ["size", "queries", "colours", "cases"] as const;

// Unlike instanceof, this also knows a buffer from another frame or VM context.
const isArrayBuffer = (input: unknown): input is ArrayBuffer =>
  Object.prototype.toString.call(input) === "[object ArrayBuffer]";

function checkInput(input: Input): string | Uint8Array {
  const view = isArrayBuffer(input) ? new Uint8Array(input) : input;
  if (typeof view !== "string" && !ArrayBuffer.isView(view))
    throw wrongType("the input as a string or bytes", view);
  const text =
    typeof view === "string" ? view : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  if (text.length > MOST_TEXT_BYTES)
    throw new TreeqError("limit", "the input is longer than the limit of 256 MiB");
  return text;
}

export function putInput(core: Core, input: Input): [pointer: Pointer, length: number] {
  const text = checkInput(input);
  return typeof text === "string" ? core.putText(text) : [core.putBytes(text), text.length];
}

export function setting(name: string, given: number | undefined, otherwise: number, most: number): number {
  if (given === undefined) return otherwise;
  if (Number.isInteger(given) && given >= 0 && given <= most) return given;
  throw new TreeqError(
    "range",
    `expected ${name} to be a whole number from 0 to ${most}, found ${describe(given)}`,
  );
}

export function createJudge(core: Core): Judge {
  const streamer = createStreamer(core);
  const { context } = core;
  const wasm = core.exports as JudgeExports;
  core.check(wasm.tq_catalogue(context));
  const problems: readonly Problem[] = JSON.parse(core.outputText(), (_key, value) => Object.freeze(value));

  const phaseMs = (phase: number): number => wasm.tq_phase_ms(context, phase);

  /** A stream that fails leaves the text to `tq_solve`, and the times of both count. */
  function solveText(problem: Pointer, algorithm: Pointer, text: string | Uint8Array): number[] {
    const solveStream = (source: Pointer): Status =>
      wasm.tq_solve_stream(context, problem, algorithm, source, 0, text.length);
    const status = text.length >= LEAST_STREAMED_BYTES ? streamer?.(text, solveStream) : undefined;
    const streamed = PHASES.map((phase) => (status === undefined ? 0 : phaseMs(phase)));
    if (status === 0) return streamed;
    core.check(wasm.tq_solve(context, problem, algorithm, ...putInput(core, text)));
    return streamed.map((ms, phase) => ms + phaseMs(phase));
  }

  const solve = (problem: string, input: Input, options: SolveOptions = {}): Run =>
    core.scoped(() => {
      checkKeys("the options", options, ["algorithm"]);
      const problemId = core.putName("problem", problem);
      const algorithmId = core.putName("algorithm", options.algorithm ?? "auto");
      const started = performance.now();
      const [, build = 0, query = 0, write = 0] = solveText(problemId, algorithmId, checkInput(input));
      const solved = performance.now();
      const output = core.outputText();
      const pasted = wasm.tq_pasted_output(context);
      return {
        output,
        ...(pasted
          ? { pastedOutput: core.stringAt(pasted), outputHeadingAt: wasm.tq_output_heading_at(context) }
          : {}),
        timings: {
          parse: Math.max(0, solved - started - build - query - write), // with copying the text in
          build,
          query,
          write: write + performance.now() - solved,
        },
        algorithm: core.stringAt(wasm.tq_algorithm_used(context)),
        peakMemory: wasm.tq_peak_memory(context),
      };
    });

  const parse = (problem: string, input: Input): Case[] =>
    core.scoped(() => {
      core.check(wasm.tq_parse(context, core.putName("problem", problem), ...putInput(core, input)));
      const asksBalls = problems.find(({ id }) => id === problem)?.commands[0]?.operands === "balls";
      return unpackCases(core.output(), asksBalls);
    });

  const format = (problem: string, cases: readonly Case[]): string =>
    core.scoped(() => {
      const words = packCases(cases);
      core.check(
        wasm.tq_format(context, core.putName("problem", problem), core.putBytes(words), words.length),
      );
      return core.outputText();
    });

  const generate = (problem: string, options: GenerateOptions = {}): string =>
    core.scoped(() => {
      checkKeys("the options", options, ["shape", "pattern", ...GENERATOR_COUNTS, "seed"]);
      const counts = GENERATOR_COUNTS.map((name) =>
        setting(name, options[name], DEFAULT_SETTING, 2 ** 31 - 1),
      );
      const seed = setting("seed", options.seed, 1, 2 ** 32 - 1);
      const shape = core.putName("shape", options.shape ?? "random");
      const pattern = core.putName("pattern", options.pattern ?? "uniform");
      core.check(
        wasm.tq_generate_with_pattern(
          context,
          core.putName("problem", problem),
          shape,
          pattern,
          ...counts,
          seed,
        ),
      );
      return core.outputText();
    });

  return { problems, solve, parse, format, generate };
}
