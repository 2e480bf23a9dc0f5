// Adds a query to an input, and leaves the rest of the text as its author laid it out.
import type { Case, Operation } from "../../wasm/package/case.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { Judge } from "../../wasm/package/judge-types.js";
import { queryOperands } from "../common/asking.js";
import { tokensOf, unlessRefused } from "./open-input.js";

export interface Query {
  caseIndex: number;
  /** From 0. */
  vertices: readonly number[];
  number: number;
}

/** How many tokens of headings may stand above the data. */
const MOST_SKIPPED = 200;

function operationOf(problem: Problem, { vertices: [u = 0, v = 0], number }: Query, mask: () => bigint) {
  const plain: Operation = { kind: "ask", u, v, x: BigInt(number) };
  switch (queryOperands(problem)) {
    case "masked-pair":
      return { ...plain, x: BigInt(u + problem.firstVertex) ^ mask() };
    case "closed-range":
    case "half-open-range":
      return { ...plain, u: Math.min(u, v), v: Math.max(u, v) + 1 };
    case "balls":
      return { ...plain, balls: [{ centre: u, radius: number }] };
    default:
      return plain;
  }
}

const sameToken = (typed: string | undefined, printed: string): boolean =>
  typed === printed || typed?.toUpperCase() === printed.toUpperCase() || Number(typed) === Number(printed);

/** Makes in `text` the change from `old` to `next`, which are as printed: one new line, and perhaps its count. */
function spliced(text: string, old: string, next: string): string | undefined {
  const [oldLines, nextLines] = [old.split("\n"), next.split("\n")];
  const differenceFrom = (from: number): number =>
    nextLines.findIndex((line, i) => i >= from && line !== oldLines[i]);
  const first = differenceFrom(0);
  const isCounted = oldLines.slice(first).some((line, i) => line !== nextLines[first + i + 1]);
  const at = isCounted ? differenceFrom(first + 1) : first;
  const [oldAbove, nextAbove] = [oldLines, nextLines].map((lines) =>
    tokensOf(lines.slice(0, at).join(" ")),
  ) as [string[], string[]];

  const typed = tokensOf(text);
  const skipped = typed
    .slice(0, MOST_SKIPPED)
    .findIndex((_, start) => oldAbove.every((token, i) => sameToken(typed[start + i], token)));
  if (skipped < 0) return undefined;
  const lineEnd = /\S[^\S\r\n]*(\r\n?|\n)\s*\S/.exec(text)?.[1] ?? " ";
  let i = -skipped - 1;
  return text.replace(/(\S+)([^\S\r\n]*)/g, (whole, token: string, space: string, offset: number) => {
    i++;
    const kept = oldAbove[i] === nextAbove[i] ? token : nextAbove[i];
    if (i !== oldAbove.length - 1) return kept + space;
    const endsLine = !text.charAt(offset + whole.length).trim();
    return `${kept}${endsLine && lineEnd !== " " ? space + lineEnd : " "}${nextLines[at]}${endsLine ? "" : space}`;
  });
}

/** The query goes last in its case. `index` counts operations through all cases. */
export function withQuery(judge: Judge, problem: Problem, text: string, query: Query) {
  const { id } = problem;
  const cases = judge.parse(id, text);
  const index = cases.slice(0, query.caseIndex + 1).reduce((sum, each) => sum + each.operations.length, 0);
  const old = judge.format(id, cases);
  const lastAnswer = (): bigint => BigInt(tokensOf(judge.solve(id, text).output).at(-1) ?? 0);
  (cases[query.caseIndex] as Case).operations.push(operationOf(problem, query, lastAnswer));
  const next = judge.format(id, cases);
  // Only solving refuses some queries, such as a rank past the end of its path.
  judge.solve(id, next);
  const edited = spliced(text, old, next);
  const keepsLayout = !!edited && unlessRefused(() => judge.format(id, judge.parse(id, edited))) === next;
  return { text: keepsLayout ? edited : next, index, keepsLayout };
}
