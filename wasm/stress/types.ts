/** The text that a judge would read, or the answers one by one. */
export type Answers = string | Iterable<number | bigint | string>;

/** A function from a judge's input to its answers; a program and its arguments; or a file to build. */
export type Solution =
  | ((input: string) => Answers | Promise<Answers>)
  | readonly string[]
  | { /** The path of a C, C++, Java or Python file. */ source: string };

/** Times are in milliseconds. */
export interface StressOptions {
  /** From 0 to 2^32 - 1. The same seed and `runs` give the same inputs. The default is 1. */
  seed?: number | undefined;
  /** How many small inputs to try. The default is 400. */
  runs?: number | undefined;
  /** Whether a few inputs of the judge's size follow. The default is true. */
  fullSize?: boolean | undefined;
  /** For one run, in the solution's own time. The default is 5,000; for Java source 10,000, and Python 30,000. */
  timeLimit?: number | undefined;
  /** For finding a failure. The default is 60,000. */
  searchTime?: number | undefined;
  /** For shrinking it. The default is 30,000. */
  shrinkTime?: number | undefined;
  /** The address for the link to start with. The default is where `make serve` listens. */
  playground?: string | undefined;
  /** Stops the test. A failure that was already found is still reported. */
  signal?: AbortSignal | undefined;
  /** Called before each run. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface Progress {
  stage: "small" | "full-size" | "shrinking";
  /** From 1, within the stage. */
  run: number;
  /** The input at hand, in a few words. */
  description: string;
}

export interface Passed {
  problem: string;
  seed: number;
  smallRuns: number;
  fullSizeRuns: number;
  /** False if `searchTime` ran out before every input was tried. */
  complete: boolean;
  timeLimit: number;
  /** The input that took the solution longest. */
  slowest: { description: string; milliseconds: number };
}

export type Verdict = "wrong-answer" | "crash" | "time-out" | "output-limit";

/** How a solution failed on an input. */
export interface Fault {
  verdict: Verdict;
  /** The first wrong answer, the signal, the exception or the limit. */
  detail: string;
  input: string;
  expected: string;
  actual: string;
  /** The start and end of a program's standard error, or an exception's stack. */
  diagnostics: string;
}

/** Vertices and operations are summed over the cases. */
export interface Size {
  cases: number;
  vertices: number;
  operations: number;
}

export interface Failure extends Fault {
  problem: string;
  seed: number;
  timeLimit: number;
  /** Likely causes, a paragraph each, such as the line that a sanitizer names. */
  hints: string[];
  size: Size;
  /** The input that first failed, before shrinking. */
  found: { run: number; description: string; size: Size };
  /** False if shrinking was cut short, so that more time may give a smaller input. */
  fullyShrunk: boolean;
  /** Opens the problem in the playground, with the input unless that is too long for a link. */
  link: string;
  linkHasInput: boolean;
}
