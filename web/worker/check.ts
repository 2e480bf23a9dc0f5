// Holds the user's own output to the answers, token by token as a judge does.
import { type OpenInput, tokensOf } from "./open-input.js";
import { type Row, rowOf } from "./rows.js";

export type Verdict =
  | { kind: "same"; count: number }
  | { kind: "case-lines" }
  | { kind: "extra"; count: number; found: string }
  | {
      kind: "differs";
      /** From 1. */
      answer: number;
      expected: string;
      /** Undefined where the output ends early. */
      found: string | undefined;
      row: Row | undefined;
      wrong: number;
      /** How many answers come after the output's end. */
      missing: number;
      count: number;
    };

const MOST_QUOTED = 40;

/** The user's own output, and the answers in it. */
export interface ReadOutput {
  output: string;
  answers: string[];
}

/** An answer that the output stops short of is wrong too. */
const isWrong = (open: OpenInput, { answers }: ReadOutput, answerIndex: number | undefined): boolean =>
  answerIndex !== undefined && answers[answerIndex] !== open.answers[answerIndex];

/** Gives each of `rows`, which follow one another, the user's answer where that is wrong. */
export function markWrong(open: OpenInput, own: ReadOutput, rows: Row[]): void {
  const entries = open.entries(rows[0]?.index ?? 0);
  for (const row of rows) {
    const at = entries.next().value?.answerIndex;
    if (isWrong(open, own, at)) row.found = own.answers[at as number]?.slice(0, MOST_QUOTED) ?? "";
  }
}

/** The first wrong one after `operation`, or else the first of all. */
export function wrongAfter(open: OpenInput, own: ReadOutput, operation: number): number | undefined {
  let index = operation + 1;
  for (const { answerIndex } of open.entries(index)) {
    if (isWrong(open, own, answerIndex)) return index;
    index++;
  }
  return operation < 0 ? undefined : wrongAfter(open, own, -1);
}

function rowOfAnswer(open: OpenInput, answerIndex: number): Row | undefined {
  let index = 0;
  for (const entry of open.entries(0)) {
    if (entry.answerIndex === answerIndex) return rowOf(open, entry, index);
    index++;
  }
  return undefined;
}

/** Naming the query takes the whole input as objects, so it is left out unless `browsable`. */
export function checkOwnOutput(
  open: OpenInput,
  { output, answers: own }: ReadOutput,
  browsable: boolean,
): Verdict {
  const { answers, problem } = open;
  const count = answers.length;
  const first = answers.findIndex((answer, i) => answer !== own[i]);
  const found = own[first < 0 ? count : first]?.slice(0, MOST_QUOTED);
  if (first >= 0) {
    const wrong = answers.reduce((sum, answer, i) => sum + Number(i < own.length && answer !== own[i]), 0);
    const row = browsable ? rowOfAnswer(open, first) : undefined;
    return {
      kind: "differs",
      answer: first + 1,
      expected: answers[first] as string,
      found,
      row,
      wrong,
      missing: Math.max(0, count - own.length),
      count,
    };
  }
  if (found !== undefined) return { kind: "extra", count, found };
  const headingsDiffer =
    problem.output === "numbered-cases" && tokensOf(output).join(" ") !== tokensOf(open.run.output).join(" ");
  return headingsDiffer ? { kind: "case-lines" } : { kind: "same", count };
}
