// Finds problems by title, id, judge, number or address.
import type { Problem } from "../../wasm/package/catalogue.js";

const SPELLINGS: [RegExp, string][] = [
  [/colou?r/g, "color"],
  [/\bcf(?=\b|\d)/g, "codeforces "],
  [/\b(https?|www)\b/g, ""],
];

const wordsIn = (text: string): string[] =>
  SPELLINGS.reduce((spelt, [from, to]) => spelt.replace(from, to), text.toLowerCase()).match(
    /[\p{L}\p{N}]+/gu,
  ) ?? [];

/** 0 if it does not match. A problem's own id or number beats a whole word, which beats part of one. */
function scoreOf({ id, source, title, group, url }: Problem, wanted: string[]): number {
  const fields = [id, source, title, group].map(wordsIn);
  const [idWords = [], sourceWords = []] = fields;
  const phrase = wanted.join("");
  if (phrase === idWords.join("") || phrase === wordsIn(url).join("")) return 4;
  if (phrase === sourceWords.at(-1) || phrase === sourceWords.join("")) return 3;
  if (wanted.every((word) => fields.flat().includes(word))) return 2;
  // Run together, so that "cses1139" and "852 I" match too.
  const texts = [...fields.map((words) => words.join("")), wordsIn(url).at(-1) ?? ""];
  return Number(wanted.every((word) => texts.some((text) => text.includes(word))));
}

/** The best first. A blank search gives them all, in the catalogue's order. */
export function search(problems: readonly Problem[], text: string): Problem[] {
  const wanted = wordsIn(text);
  return problems
    .map((problem) => ({ problem, score: wanted.length ? scoreOf(problem, wanted) : 1 }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ problem }) => problem);
}
