// Holds the user's own output to the answers, token by token as a judge does.
import { answersIn, type OpenInput, tokensOf } from "./open-input.js";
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
      count: number;
    };

const MOST_QUOTED = 40;

function rowOfAnswer(open: OpenInput, answerIndex: number): Row | undefined {
  let index = 0;
  for (const entry of open.entries(0)) {
    if (entry.answerIndex === answerIndex) return rowOf(open, entry, index);
    index++;
  }
  return undefined;
}

/** Naming the query takes the whole input as objects, so it is left out unless `browsable`. */
export function checkOwnOutput(open: OpenInput, output: string, browsable: boolean): Verdict {
  const { answers, problem } = open;
  const own = answersIn(problem, output);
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
      count,
    };
  }
  if (found !== undefined) return { kind: "extra", count, found };
  const headingsDiffer =
    problem.output === "numbered-cases" && tokensOf(output).join(" ") !== tokensOf(open.run.output).join(" ");
  return headingsDiffer ? { kind: "case-lines" } : { kind: "same", count };
}
