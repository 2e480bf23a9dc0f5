import type { Case } from "./case.js";
import type { Problem } from "./catalogue.js";

/** A judge's input: text, or a file's bytes in UTF-8 or UTF-16. */
export type Input = string | Uint8Array | ArrayBuffer;

export interface SolveOptions {
  /** An id from the problem's `algorithms`. The default is `auto`. */
  algorithm?: string | undefined;
}

/** Milliseconds. Copying the text in counts as `parse`, and copying it out as `write`. */
export interface Timings {
  parse: number;
  build: number;
  query: number;
  write: number;
}

export interface Run {
  /** Exactly as the judge expects it. */
  output: string;
  /** The one that ran, never `auto`. `hld-128` stands in for another where 64 bits might overflow. */
  algorithm: string;
  timings: Timings;
  /** The most bytes held at once, the input and output included. */
  peakMemory: number;
  /** What stood under an `Output` heading after the input, if there was one. */
  pastedOutput?: string;
  /** How many bytes stand before that heading. A string counts as UTF-8. */
  outputHeadingAt?: number;
}

export interface GenerateOptions {
  /** One of the problem's `shapes`. The default is `random`. */
  shape?: string | undefined;
  /** One of the problem's `patterns`: where the operations fall. The default is `uniform`. */
  pattern?: string | undefined;
  /** Vertices in each case. The default is the judge's most. */
  size?: number | undefined;
  /** Operations in each case. The default keeps the judge's ratio to `size`. */
  queries?: number | undefined;
  /** How many different colours or values to draw from. */
  colours?: number | undefined;
  /** For formats with several cases. The default is 1. */
  cases?: number | undefined;
  /** From 0 to 2^32 - 1. The default is 1. */
  seed?: number | undefined;
}

/** Everything that deals in a judge's text. */
export interface Judge {
  readonly problems: readonly Problem[];
  /** Answers an input. */
  solve(problem: string, input: Input, options?: SolveOptions): Run;
  /** Reads and checks an input without answering it. */
  parse(problem: string, input: Input): Case[];
  /** Writes cases as an input: the inverse of `parse`. */
  format(problem: string, cases: readonly Case[]): string;
  /** A valid input. The same options give the same text in every release. */
  generate(problem: string, options?: GenerateOptions): string;
}
