// Finds the lines of a listing that an anchor names. "name" is a whole function. "name: text" is the line of
// that function which contains the text, with the rest of its statement or of the block that it opens.

/** Counted from 0, both included. */
export type LineRange = [first: number, last: number];

/** A line without its comment, strings and characters, whose brackets do not count. */
const codeOf = (line: string): string =>
  line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*.*?\*\//g, "").trim();

/** The last line of the statement or block that starts on line `first`. An `else` is a block of its own. */
function endOf(lines: readonly string[], first: number): number {
  let depth = 0;
  for (let at = first; at < lines.length; at++) {
    const code = codeOf(lines[at] as string);
    if (at > first && depth === 1 && code.startsWith("} else")) return at - 1;
    for (const character of code) {
      if ("({".includes(character)) depth++;
      else if (")}".includes(character)) depth = Math.max(0, depth - 1);
    }
    if (depth === 0 && /[;}]$/.test(code)) return at;
  }
  return lines.length - 1;
}

function theOnly(matches: readonly number[], anchor: string, things: string): number {
  if (matches.length === 1) return matches[0] as number;
  throw new Error(`The anchor "${anchor}" matches ${matches.length} ${things}, and should match one.`);
}

/** Throws unless the anchor matches exactly once. */
export function resolveAnchor(lines: readonly string[], anchor: string): LineRange {
  const [, name, text] = /^(\w+)(?:: (.+))?$/.exec(anchor) ?? [];
  if (!name) throw new Error(`The anchor "${anchor}" should be "function" or "function: text".`);
  const heading = new RegExp(String.raw`^(?=\w)[^(=]*\b${name}\(`);
  const defines = (at: number): boolean =>
    heading.test(lines[at] as string) && codeOf(lines[endOf(lines, at)] as string).endsWith("}");
  const start = theOnly([...lines.keys()].filter(defines), anchor, "functions");
  const end = endOf(lines, start);
  if (!text) return [start, end];
  const holds = (at: number): boolean => at >= start && at <= end && (lines[at] as string).includes(text);
  const first = theOnly([...lines.keys()].filter(holds), anchor, "lines");
  return [first, endOf(lines, first)];
}
