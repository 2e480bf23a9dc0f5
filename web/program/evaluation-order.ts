// Finds code whose parts GCC and Clang evaluate in different orders. Clang warns of neither kind in C++17.
import { codeOf, lineAt } from "./dialect.js";

/** The line of a call such as `f(read(), read())`. GCC reads those from the right, and Clang from the left. */
export function unorderedReads(source: string): number | undefined {
  const code = codeOf(source);
  const read = String.raw`(?<![.>\w])(\w+)(?:<[\w ]+>)?\(\)`;
  const argument = String.raw`(?:[^();{}]|\([^();{}]*\)){0,200}?`;
  const call = new RegExp(
    String.raw`\b(?!(?:for|if|while|return|min|max)\b)\w+\s*\(${argument}${read}${argument},${argument}(?<![.>\w])\1(?:<[\w ]+>)?\(\)`,
  );
  const match = call.exec(code);
  return match ? lineAt(code, match.index) : undefined;
}

const INDEX = String.raw`\[(?:[^[\];{}]|\[[^[\];{}]{0,200}\]){1,200}\]`;
/** Its group is the target's indices and members. */
const INDEXED_ASSIGNMENT = new RegExp(String.raw`((?:${INDEX}(?:\.\w+)*){1,4})\s*[-+*/%&|^]?=(?!=)`, "g");
const STEPPED = /(?:\+\+|--)\s*(\w+)(?![\w[])|(?<![\w.])(\w+)\s*(?:\+\+|--)/g;
const PLAIN_CALL = /(?<![.>\w])\w+(?:<[\w ]+>)?\(\)/g;
const LONGEST_VALUE = 500;

/** Up to the comma, semicolon or closing bracket that ends it. */
function expressionAt(code: string, start: number): string {
  const rest = code.slice(start, start + LONGEST_VALUE);
  let depth = 0;
  for (const { 0: mark, index } of rest.matchAll(/[()[\]{},;]/g)) {
    depth += "([{".includes(mark) ? 1 : ")]}".includes(mark) ? -1 : 0;
    if (depth < 0 || mark === ";" || (mark === "," && depth === 0)) return rest.slice(0, index);
  }
  return rest;
}

/** Whether `side` steps a variable that `other` uses, or both make the same call, as to a reader. */
function affects(side: string, other: string): boolean {
  const names: string[] = other.match(/(?<![.\w])\w+/g) ?? [];
  const calls: string[] = other.match(PLAIN_CALL) ?? [];
  return (
    [...side.matchAll(STEPPED)].some(([, before, after]) => names.includes(before ?? after ?? "")) ||
    [...side.matchAll(PLAIN_CALL)].some(([call]) => calls.includes(call))
  );
}

/** The line of an assignment such as `query[++n] = {l, r, n}`. GCC may take its left side first, and Clang never. */
export function unorderedAssignment(source: string): number | undefined {
  const code = codeOf(source);
  for (const { 0: whole, 1: target = "", index } of code.matchAll(INDEXED_ASSIGNMENT)) {
    const value = expressionAt(code, index + whole.length);
    if (affects(target, value) || affects(value, target)) return lineAt(code, index);
  }
  return undefined;
}
