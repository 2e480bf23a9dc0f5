// The solution under test, whatever runs it, and the verdict on one run of it.
import type { Fault, Verdict } from "../types.js";

export interface Limits {
  milliseconds: number;
  outputLength: number;
}

export interface Outcome {
  output: string;
  diagnostics: string;
  /** The solution's own time: without what it lost to a busy or suspended machine, where that is known. */
  milliseconds: number;
  /** Set if the run did not end well, whatever its output. */
  ending?: { verdict: Verdict; detail: string } | undefined;
  /** Why the run says nothing about the solution, if it was stopped through no fault of its own. */
  unjudged?: string | undefined;
}

export interface Submission {
  /** Runs the solution once. If `signal` aborts, it ends soon, with an outcome that means nothing. */
  run(input: string, limits: Limits, signal: AbortSignal): Promise<Outcome>;
  /** Likely causes of the fault that is about to be reported, a paragraph each. */
  explain?(fault: Fault, limits: Limits, signal: AbortSignal): Promise<string[]>;
}

/** Room for debugging output, beyond twice the right output. */
const SPARE_OUTPUT = 2 ** 20;

export const limitsFor = (expected: string, milliseconds: number): Limits => ({
  milliseconds,
  outputLength: 2 * expected.length + SPARE_OUTPUT,
});

export const timedOut = ({ milliseconds }: Limits): Outcome["ending"] => ({
  verdict: "time-out",
  detail: `still running after ${milliseconds / 1000} s`,
});

export const flooded = ({ outputLength }: Limits): Outcome["ending"] => ({
  verdict: "output-limit",
  detail: `more than ${outputLength} bytes of output`,
});

const tokensOf = (text: string): string[] => text.match(/\S+/g) ?? [];
const isInteger = (token = ""): boolean => /^-?\d{1,20}$/.test(token);
const quote = (token?: string): string =>
  token === undefined ? "nothing" : isInteger(token) ? token : JSON.stringify(token.slice(0, 40));

/** Compares tokens, as judges do. */
function firstDifference(expected: string, actual: string): string | undefined {
  if (expected === actual) return undefined;
  const [due, given] = [tokensOf(expected), tokensOf(actual)];
  let at = 0;
  while (at < due.length && due[at] === given[at]) at++;
  const [right, wrong] = [due[at], given[at]];
  if (right === wrong) return undefined;

  const answer = due.slice(0, at).filter((token) => isInteger(token)).length + 1;
  const place =
    right === undefined
      ? "after the last answer"
      : isInteger(right)
        ? `at answer ${answer}`
        : `before answer ${answer}`;
  const gap = isInteger(right) && isInteger(wrong) ? BigInt(right ?? 0) - BigInt(wrong ?? 0) : 0n;
  const hint = gap !== 0n && gap % 2n ** 32n === 0n ? " (equal modulo 2^32, which suggests an overflow)" : "";
  return `${place}, expected ${quote(right)}, found ${quote(wrong)}${hint}`;
}

export function faultIn(outcome: Outcome, input: string, expected: string): Fault | undefined {
  const evidence = { input, expected, actual: outcome.output, diagnostics: outcome.diagnostics };
  if (outcome.ending) return { ...outcome.ending, ...evidence };
  const detail = firstDifference(expected, outcome.output);
  return detail === undefined ? undefined : { verdict: "wrong-answer", detail, ...evidence };
}
