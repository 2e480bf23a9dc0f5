// A failure in words, with its link to the playground.
import type { Problem } from "../package/index.js";
import { encodeLink, MOST_LINK_CHARACTERS } from "../share/link.js";
import type { Shrunk } from "./search.js";
import type { Failure, Size, Verdict } from "./types.js";

const MOST_LINES = 60;
const MOST_LINES_OF_LONG_TEXT = 8;
const MOST_COLUMNS = 200;
/** Longer text would not deflate enough for a link. */
const MOST_LINKED_CHARACTERS = 100_000;

const headlines: Record<Verdict, string> = {
  "wrong-answer": "Wrong answer",
  crash: "Crash",
  "time-out": "Time-out",
  "output-limit": "Too much output",
};

export async function withLink(failure: Shrunk, playground: string): Promise<Failure> {
  const { problem, input, actual } = failure;
  const linkTo = async (state: object): Promise<string> =>
    `${playground}#${await encodeLink({ problem, ...state })}`;
  for (const state of [{ input, ownOutput: actual }, { input }]) {
    if (input.length + (state.ownOutput?.length ?? 0) > MOST_LINKED_CHARACTERS) continue;
    const link = await linkTo(state);
    if (link.length <= MOST_LINK_CHARACTERS) return { ...failure, link, linkHasInput: true };
  }
  return { ...failure, link: await linkTo({}), linkHasInput: false };
}

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

function sizeInWords({ structure, commands }: Problem, { cases, vertices, operations }: Size): string {
  const parts = [
    structure === "sequence" ? counted(vertices, "value") : counted(vertices, "vertex", "vertices"),
  ];
  if (commands.length === 1) parts.push(counted(operations, "query", "queries"));
  if (commands.length > 1) parts.push(counted(operations, "operation"));
  return parts.join(" and ") + (cases > 1 ? ` in ${cases} cases` : "");
}

/** Whole if it is short, and without control characters that would upset a terminal. */
function excerpt(text: string): string {
  if (text.trim() === "") return "(nothing)";
  const lines = text.trimEnd().split(/\r?\n/);
  const kept = lines.length > MOST_LINES ? lines.slice(0, MOST_LINES_OF_LONG_TEXT) : lines;
  const shown = kept.map((line) =>
    line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)} ...` : line,
  );
  if (kept !== lines) shown.push(`... (${lines.length - kept.length} more lines)`);
  return shown.join("\n").replace(/[^\P{Cc}\n\t]/gu, "?");
}

export function describe(problem: Problem, failure: Failure): string {
  const { found, diagnostics } = failure;
  const [before, after] = [sizeInWords(problem, found.size), sizeInWords(problem, failure.size)];
  const ending = failure.fullyShrunk ? "" : " Shrinking was cut short.";
  return [
    `${headlines[failure.verdict]} on ${problem.id}: ${failure.detail}\n` +
      `Found with seed ${failure.seed} on run ${found.run} (${found.description}).\n` +
      `${before === after ? `It has ${after}` : `Shrunk from ${before} to ${after}`}.${ending}`,
    `Input:\n${excerpt(failure.input)}`,
    `Expected:\n${excerpt(failure.expected)}`,
    `Actual:\n${excerpt(failure.actual)}`,
    ...(diagnostics.trim()
      ? [`Diagnostics:\n${excerpt(diagnostics.split("\n").slice(-MOST_LINES).join("\n"))}`]
      : []),
    `Playground${failure.linkHasInput ? "" : " (the input is too long for a link)"}:\n${failure.link}`,
  ].join("\n\n");
}
