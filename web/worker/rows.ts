// Operations in words, beside their answers.
import type { Operation } from "../../wasm/package/case.js";
import type { Operands, Problem } from "../../wasm/package/catalogue.js";
import type { Entry, OpenInput } from "./open-input.js";

export interface Row {
  /** Among the operations of all cases, from 0. */
  index: number;
  words: string;
  /** An update has none. */
  answer: string | undefined;
  /** From 1, on the first row of each case when there are several. */
  opensCase: number | undefined;
  /** The user's own answer, if it is wrong. Empty if their output ends before it. */
  found?: string;
}

const MOST_BALLS_NAMED = 6;

export const operandsOf = (problem: Problem, { kind }: Operation): Operands =>
  problem.commands.find((command) => command.kind === kind)?.operands ?? "vertex";

function ballsInWords({ balls = [] }: Operation, first: number): string {
  const named = balls
    .slice(0, MOST_BALLS_NAMED)
    .map(({ centre, radius }) => `${centre + first} (r=${radius})`);
  if (balls.length > named.length) named.push(`${balls.length - named.length} more`);
  return named.length ? `around ${named.join(", ")}` : "no balls";
}

function inWords(problem: Problem, operation: Operation): string {
  const first = problem.firstVertex;
  const { kind, x } = operation;
  const u = operation.u + first;
  const path = `${u} → ${operation.v + first}`;
  switch (operandsOf(problem, operation)) {
    case "vertex":
      if (kind.endsWith("mark")) return `${kind === "mark" ? "mark" : "flip"} vertex ${u}`;
      if (problem.question.startsWith("nearest-marked")) return `nearest to ${u}`;
      if (problem.question === "path-cover") return `paths through ${u}`;
      return problem.structure === "graph" ? `without vertex ${u}` : `subtree of ${u}`;
    case "vertex-threshold":
      return `subtree of ${u}, k = ${x}`;
    case "vertex-number":
      if (kind === "add-subtree") return `add ${x} to the subtree of ${u}`;
      if (kind === "set-colour")
        return `give ${problem.structure === "sequence" ? "position" : "vertex"} ${u} colour ${x}`;
      return kind === "add-value" ? `add ${x} to vertex ${u}` : `set vertex ${u} to ${x}`;
    case "edge-number":
      return `set edge ${operation.u + 1} to ${x}`;
    case "pair":
    case "masked-pair":
    case "to-root":
      if (problem.question === "lca") return `LCA of ${u} and ${operation.v + first}`;
      return `${kind === "flip" ? "negate" : "path"} ${path}`;
    case "pair-steps":
      return `step ${x} of ${path}`;
    case "pair-number":
      if (kind === "add-path") return `add ${x} to ${path}`;
      return kind === "paint-path" ? `give ${path} colour ${x}` : `set ${path} to ${x}`;
    case "pair-rank":
      return `path ${path}, k = ${x}`;
    case "to-root-steps":
      return `${x} up from ${u}`;
    case "closed-range":
      return `range [${u}, ${operation.v}]`;
    case "half-open-range":
      return `range [${u}, ${operation.v})`;
    case "balls":
      return ballsInWords(operation, first);
  }
}

export const rowOf = (open: OpenInput, entry: Entry, index: number): Row => ({
  index,
  words: inWords(open.problem, open.revealed(entry)),
  answer: entry.answerIndex === undefined ? undefined : open.answers[entry.answerIndex],
  opensCase: entry.position === 0 && open.cases.length > 1 ? entry.caseIndex + 1 : undefined,
});

export function rowsOf(open: OpenInput, from: number, count: number) {
  const rows: Row[] = [];
  for (const entry of open.entries(from)) {
    if (rows.length === count) break;
    rows.push(rowOf(open, entry, from + rows.length));
  }
  return { rows, from, total: open.operationCount };
}
