// A failure in words, with its link to the playground.
import type { Problem } from "../../package/index.js";
import { encodeLink, MOST_LINK_CHARACTERS } from "../../share/link.js";
import type { Failure, Size, Verdict } from "../types.js";
import type { UnlinkedFailure } from "./search.js";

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

export async function withLink(failure: UnlinkedFailure, playground: string): Promise<Failure> {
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

export function sizeInWords({ structure, commands }: Problem, { cases, vertices, operations }: Size): string {
  const parts = [
    structure === "sequence" ? counted(vertices, "value") : counted(vertices, "vertex", "vertices"),
  ];
  if (commands.length === 1) parts.push(counted(operations, "query", "queries"));
  if (commands.length > 1) parts.push(counted(operations, "operation"));
  return parts.join(" and ") + (cases > 1 ? ` in ${cases} cases` : "");
}

/** Without control characters that would upset a terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "?");

/** Whole if it is short. Otherwise its first lines, and its last ones if they matter. */
function excerpt(text: string, keepsEnd = false): string {
  if (text.trim() === "") return "(nothing)";
  const lines = text.trimEnd().split(/\r?\n/);
  if (lines.length > MOST_LINES) {
    const count = lines.length - MOST_LINES_OF_LONG_TEXT * (keepsEnd ? 2 : 1);
    lines.splice(MOST_LINES_OF_LONG_TEXT, count, keepsEnd ? "..." : `... (${count} more lines)`);
  }
  return printable(
    lines
      .map((line) => (line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)} ...` : line))
      .join("\n"),
  );
}

export function describe(problem: Problem, failure: Failure): string {
  const { found, diagnostics, verdict } = failure;
  const [before, after] = [sizeInWords(problem, found.size), sizeInWords(problem, failure.size)];
  const isTimeOut = verdict === "time-out";
  const isCutShort = !failure.fullyShrunk && !(isTimeOut && before === after);
  return [
    `${headlines[verdict]} on ${problem.id}: ${failure.detail}\n` +
      (isTimeOut
        ? `The time limit was ${failure.timeLimit / 1000} s of its own time, and a second run confirmed the verdict.\n`
        : "") +
      `Found with seed ${failure.seed} on run ${found.run} (${found.description}).\n` +
      `${before === after ? `It has ${after}` : `Shrunk from ${before} to ${after}`}.` +
      (isCutShort ? " Shrinking was cut short." : ""),
    ...failure.hints.map(printable),
    `Input:\n${excerpt(failure.input)}`,
    `Expected:\n${excerpt(failure.expected)}`,
    `Actual:\n${excerpt(failure.actual)}`,
    ...(diagnostics.trim() ? [`Diagnostics:\n${excerpt(diagnostics, true)}`] : []),
    `Playground${failure.linkHasInput ? "" : " (the input is too long for a link)"}:\n${failure.link}`,
  ].join("\n\n");
}
