// Rewrites a program so that it means here what it means on a judge. Lines keep their numbers.

/** Its groups are a comment, and a string or a character. A quote after a digit only separates digits. */
export const NOT_CODE =
  /(\/\/(?:\\\n|.)*|\/\*[\s\S]*?(?:\*\/|$))|(R"\([\s\S]*?\)"|"(?:\\[\s\S]|[^"\\\n])*"|(?<!\b\d[\w']*)'(?:\\.|[^'\\\n])+')/g;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** With comments and strings blanked out. */
export const codeOf = (source: string): string => source.replace(NOT_CODE, blank);

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

const inStrings = (source: string, change: (literal: string) => string): string =>
  source.replace(NOT_CODE, (text, comment) => (comment ? text : change(text)));

/** Matches in the code alone. */
function inCode(source: string, pattern: RegExp, change: (match: string) => string): string {
  const code = codeOf(source);
  let [result, from] = ["", 0];
  for (const { 0: match, index } of code.matchAll(pattern)) {
    const changed = change(match);
    if (changed === match) continue;
    result += source.slice(from, index) + changed;
    from = index + match.length;
  }
  return result + source.slice(from);
}

/** Takes Windows' `%I64d`, and a `main` without a type, which GCC lets through. */
export function portable(source: string): string {
  const formats = inStrings(source, (literal) => literal.replace(/(%[-+ #\d.*]*)I64/g, "$1ll"));
  const typeless = /(?=main\s*\()(?<=(?:^[ \t]*#.*\n|[;}])\s*)main(?=\s*\([^)]*\)\s*\{)/gm;
  return inCode(formats, typeless, () => "signed main");
}

const WIDENINGS: [RegExp, (match: string) => string][] = [
  [
    /(?:\b(?:long|unsigned|signed|int|double|const)\b[ \t]*)+/g,
    (words) => (/long.*long|double/.test(words) ? words : words.replace("long", "long long")),
  ],
  [/(?<![\w.])(?:0x[\da-f']+|\d[\d']*)(?:u?l|lu)\b/gi, (literal) => literal.replace(/l/i, "LL")],
  [/\b(?:U?LONG_M(?:AX|IN))\b/g, (name) => name.replace("LONG", "LLONG")],
  [/\b(?:__builtin_(?:clz|ctz|popcount|ffs|parity)l|atol|strtou?l|stou?l)\b/g, (name) => `${name}l`],
  [/\b(?:labs|lround)\b/g, (name) => `l${name}`],
  [/\bu?int_fast(?:16|32)_t\b/g, (name) => name.replace(/\d+/, "64")],
];

/** Gives `long` the 64 bits that it has on Linux. WebAssembly, like Windows, gives it 32. */
export function widened(source: string): string {
  if (/#\s*define\s+long\b/.test(codeOf(source))) return source;
  const formats = inStrings(source, (literal) => literal.replace(/(%[-+#\d.*]*)l(?=[diuxXo])/g, "$1ll"));
  return WIDENINGS.reduce((text, [pattern, change]) => inCode(text, pattern, change), formats);
}

/** Frees a name that the standard library has taken since the program was written. Calls of members keep it. */
export const renamed = (source: string, name: string): string =>
  inCode(
    source,
    new RegExp(String.raw`(?<!std::|#\s*include.*)\b${name}\b(?!(?<=(?:\.|->)\w+)\s*\()`, "g"),
    () => `${name}_`,
  );

/** The first line on which two versions of a program differ. */
export const firstChange = (a: string, b: string): number => {
  const lines = b.split("\n");
  return a.split("\n").findIndex((line, i) => line !== lines[i]) + 1;
};
