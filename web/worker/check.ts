// Holds the user's own output to the answers, token by token as a judge does.
import { answersIn, type OpenInput, tokensOf } from "./open-input.js";
import { type Row, rowOf } from "./rows.js";

export type Verdict =
  | { kind: "same"; count: number }
  | { kind: "case-lines" }
  | { kind: "extra"; count: number; found: string }
  /** `answer` counts from 1. `found` is undefined where the output ends early. */
  | { kind: "differs"; answer: number; row: Row; found: string | undefined; wrong: number; count: number };

const MOST_QUOTED = 40;

export function checkOwnOutput(open: OpenInput, output: string): Verdict {
  const { answers, problem } = open;
  const own = answersIn(problem, output);
  const count = answers.length;
  const first = answers.findIndex((answer, i) => answer !== own[i]);
  const found = own[first < 0 ? count : first]?.slice(0, MOST_QUOTED);
  if (first >= 0) {
    const wrong = answers.reduce((sum, answer, i) => sum + Number(i < own.length && answer !== own[i]), 0);
    let index = 0;
    for (const entry of open.entries(0)) {
      if (entry.answerIndex === first)
        return { kind: "differs", answer: first + 1, row: rowOf(open, entry, index), found, wrong, count };
      index++;
    }
  }
  if (found !== undefined) return { kind: "extra", count, found };
  const headingsDiffer =
    problem.output === "numbered-cases" && tokensOf(output).join(" ") !== tokensOf(open.run.output).join(" ");
  return headingsDiffer ? { kind: "case-lines" } : { kind: "same", count };
}
