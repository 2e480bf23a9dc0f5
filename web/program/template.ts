// A program to start from, which reads a problem's input. It is written from the catalogue's
// description of the format, in C that is also C++.
import { type Command, isQuery, type Operands, type Problem } from "../../wasm/package/catalogue.js";

const OPERANDS: Record<Operands, string> = {
  vertex: "u",
  "vertex-threshold": "u k",
  "vertex-number": "u x",
  "edge-number": "edge x",
  pair: "u v",
  "masked-pair": "u v",
  "pair-steps": "u v k",
  "pair-number": "u v x",
  "pair-rank": "u v k",
  "to-root": "u",
  "to-root-steps": "u k",
  balls: "k",
  "closed-range": "l r",
  "half-open-range": "l r",
};

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const block = (head: string, body: readonly string[]): string[] => [`${head} {`, ...indented(body), "}"];
const repeat = (count: string, body: readonly string[], index = "i"): string[] =>
  block(`for (int ${index} = 0; ${index} < ${count}; ${index}++)`, body);

function read(names: string): string[] {
  const each = names.split(" ");
  const targets = each.map((name) => `&${name}`).join(", ");
  return [`int ${each.join(", ")};`, `scanf("${each.map(() => "%d").join(" ")}", ${targets});`];
}

function readCommand({ kind, operands }: Command, written: string): string[] {
  // Where the format has one command, its own words name the operands.
  const names = /^\w+( \w+)*$/.test(written) ? written.replace(/\b[inq]\b/g, "$&_") : OPERANDS[operands];
  const reading =
    operands === "balls" ? [...read("k"), ...repeat("k", read("centre radius"), "j")] : read(names);
  return [...reading, isQuery(kind) ? 'printf("%lld\\n", 0LL); // Your answer.' : "// Carry out the update."];
}

function readOperation({ commands }: Problem, written: string, until?: string): string[] {
  const [first] = commands;
  if (first && !first.keyword) return readCommand(first, written);
  const is = (keyword: string): string => `if (strcmp(word, "${keyword}") == 0)`;
  return [
    "char word[16];",
    until ? `if (scanf("%15s", word) != 1 || strcmp(word, "${until}") == 0) break;` : 'scanf("%15s", word);',
    ...commands.flatMap((command) => block(is(command.keyword), readCommand(command, ""))),
  ];
}

function readPart(problem: Problem, part: string, next: string | undefined): string[] {
  if (/^[A-Z]( [A-Z])*$/.test(part)) return read(part.toLowerCase());
  if (/\bparents\b/.test(part)) return [`// ${part}`, ...repeat("n - 1", read("parent"))];
  const [, times, noun = "", written = ""] = /^(?:([A-Z](?:-1)?) )?([a-z]+)[^:]*(?:: (.*))?/.exec(part) ?? [];
  const count = times?.toLowerCase().replace("-", " - ");
  if (noun === "queries" || noun === "operations")
    return count
      ? [`// ${part}`, ...repeat(count, readOperation(problem, written))]
      : [`// ${part}`, ...block("for (;;)", readOperation(problem, written, next))];
  if (!count) return [];
  return [
    `// ${part}`,
    ...repeat(count, read(noun === "edges" || noun === "paths" ? written : noun.replace(/s$/, ""))),
  ];
}

export function templateFor(problem: Problem, language: "c" | "c++"): string {
  const parts = problem.format.split("\n");
  const hasCases = /^T\b/.test(parts[0] ?? "");
  const reading = parts.flatMap((part, i) =>
    hasCases && i === 0 ? [] : readPart(problem, part, parts[i + 1]),
  );
  const heading = problem.output === "numbered-cases" ? ['printf("Case %d:\\n", test + 1);'] : [];
  const forEveryVertex = repeat("n", ['printf("%lld\\n", 0LL); // Your answer for a vertex.']);
  const body = [
    ...heading,
    ...reading,
    ...(problem.commands.some(({ kind }) => isQuery(kind)) ? [] : forEveryVertex),
  ];
  return [
    "// Paste your solution over this, or fill it in.",
    ...(language === "c"
      ? ["#include <stdio.h>", "#include <string.h>"]
      : ["#include <bits/stdc++.h>", "using namespace std;"]),
    "",
    ...block("int main()", hasCases ? [...read("tests"), ...repeat("tests", body, "test")] : body),
    "",
  ].join("\n");
}
