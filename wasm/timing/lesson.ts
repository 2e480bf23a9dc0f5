// What rankings show, in words: a conclusion for one input, and a lesson for several.
import { leadersOf, type Place, type Ranking, stoodIn } from "./ranking.js";
import { isSteady } from "./statistics.js";
import { list, times, timesAtLeast } from "./words.js";

/** A ranking on the input that `name` stands for. */
export interface Outcome {
  name: string;
  ranking: Ranking;
}

/** To collapse is to be stopped, or to take this many times the fastest time, */
const COLLAPSE_RATIO = 10;
/** with a ratio that is this many times the algorithm's own best. */
const COLLAPSE_SWING = 5;
const MOST_COLLAPSES_TOLD = 2;
/** A smaller gap is not worth a sentence. */
const NOTABLE_RATIO = 1.5;

/** In a fixed order, so that the same algorithms always read the same. */
const namesOf = (places: readonly Place[]): string => list(places.map(({ ran }) => ran).toSorted());
const idsOf = (places: readonly Place[]): string => list(places.map(({ entry }) => entry.id));

function ratioInWords({ spread, ratio = 0 }: Place): string {
  if (!spread) return `more than ${timesAtLeast(ratio)}`;
  return isSteady(spread) ? times(ratio) : `about ${times(ratio)}`;
}

function standInNote(places: readonly Place[]): string | undefined {
  const replaced = places.filter(stoodIn);
  const once = (names: string[]): string => list([...new Set(names)]);
  if (replaced.length === 0) return undefined;
  return `${once(replaced.map(({ ran }) => ran))} stood in for ${once(replaced.map(({ entry }) => entry.id))}, since 64 bits might overflow.`;
}

function speedOn(ranking: Ranking): string | undefined {
  if (ranking.tooSmall) return "This input is too small to time.";
  const leaders = leadersOf(ranking);
  const next = ranking.places.find(({ rank }) => rank === "slower");
  const [best] = leaders;
  if (!best) return undefined;
  if (best.rank === "unclear") return `The spread is too wide to rank ${namesOf(leaders)}.`;
  const lead = best.rank === "tie" ? `${namesOf(leaders)} tie` : `${best.ran} is fastest`;
  return next ? `${lead}; ${next.ran} takes ${ratioInWords(next)} as long.` : `${lead}.`;
}

/** Who is fastest on one input. Empty if there is nothing to say. */
export const conclusionOf = (ranking: Ranking): string =>
  [speedOn(ranking), standInNote(ranking.places)].filter(Boolean).join(" ");

function disagreementOn({ name, ranking }: Outcome): string[] {
  const [odd, rest] = [false, true].map((agrees) =>
    ranking.places.filter(({ entry }) => entry.agrees === agrees),
  ) as [Place[], Place[]];
  return odd.length ? [`on ${name}, ${idsOf(odd)} against ${idsOf(rest)}`] : [];
}

/** The inputs on which `wordsFor` says the same thing, by what it says. */
function gather(outcomes: readonly Outcome[], wordsFor: (ranking: Ranking) => string | undefined) {
  const inputs = new Map<string, string[]>();
  for (const { name, ranking } of outcomes) {
    const words = wordsFor(ranking);
    if (words) inputs.set(words, [...(inputs.get(words) ?? []), name]);
  }
  return [...inputs];
}

function whoWins(outcomes: readonly Outcome[]): string | undefined {
  const wins = gather(outcomes, (ranking) => ranking.places.find(({ rank }) => rank === "fastest")?.ran);
  const others = gather(outcomes, (ranking) => {
    const leaders = leadersOf(ranking);
    if (ranking.tooSmall) return "the runs are too short to time";
    if (leaders[0]?.rank === "unclear") return "the spread is too wide to name a winner";
    if (leaders[0]?.rank === "tie") return `${leaders.length > 3 ? "several" : namesOf(leaders)} tie`;
    return ranking.places.some(({ spread }) => spread) ? undefined : "no algorithm finished";
  });
  const where = (names: string[]): string =>
    names.length > 2 && names.length === outcomes.length ? `all ${names.length} inputs` : list(names);
  const clauses = [
    ...wins.map(([winner, names], i) => `${winner} ${i ? "" : "is fastest "}on ${where(names)}`),
    ...others.map(([words, names]) => `${words} on ${where(names)}`),
  ];
  // An id keeps its case.
  const opening = /^(the|no|several) /;
  return clauses.length
    ? `${clauses.join("; ").replace(opening, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`
    : undefined;
}

type Cell = Place & { name: string; ratio: number };

/** Where an algorithm that does well on some input is far behind. */
function collapsesAmong(own: readonly Cell[]): Cell[] {
  const bestRatio = Math.min(...own.filter(({ spread }) => spread).map(({ ratio }) => ratio));
  return own.filter(
    ({ rank, ratio, spread }) =>
      rank === "slower" && (!spread || ratio >= COLLAPSE_RATIO) && ratio >= COLLAPSE_SWING * bestRatio,
  );
}

function whoLoses(outcomes: readonly Outcome[]): string | undefined {
  const cells = outcomes.flatMap(({ name, ranking }) =>
    ranking.places.filter(({ rank, ratio }) => rank && ratio).map((place) => ({ ...place, name }) as Cell),
  );
  const worstFirst = cells.filter(({ rank }) => rank === "slower").sort((a, b) => b.ratio - a.ratio);
  const clauses = [...new Set(worstFirst.map(({ ran }) => ran))]
    .map((algorithm) => collapsesAmong(cells.filter(({ ran }) => ran === algorithm)))
    .filter((collapses) => collapses.length > 0)
    .slice(0, MOST_COLLAPSES_TOLD)
    .map((collapses, i) => {
      const figures = collapses.map(
        (cell, j) => `${cell.name} (${ratioInWords(cell)}${i + j ? "" : " the fastest time"})`,
      );
      return `${collapses[0]?.ran} collapses on ${list(figures)}`;
    });
  if (clauses.length) return `${clauses.join("; ")}.`;
  const [worst] = worstFirst;
  if (!worst || worst.ratio < NOTABLE_RATIO) return undefined;
  // A stopped run may hide a wider gap than any that was measured.
  const stopped = worstFirst.find(({ spread }) => !spread);
  const told = stopped ?? worst;
  const lag = `${told.ran} takes ${ratioInWords(told)} the fastest time`;
  return stopped ? `On ${told.name}, ${lag}.` : `The widest gap is on ${told.name}, where ${lag}.`;
}

export interface Lesson {
  sentences: string[];
  /** False if answers differ, which is then the whole lesson. */
  sound: boolean;
}

/** Who wins where, and who collapses on what. */
export function lessonOf(outcomes: readonly Outcome[]): Lesson {
  const disagreements = outcomes.flatMap(disagreementOn).join("; ");
  if (disagreements)
    return { sentences: [`The answers differ: ${disagreements}.`, "This is a bug in treeq."], sound: false };
  const note = standInNote(outcomes.flatMap(({ ranking }) => ranking.places));
  const sentences = [whoWins(outcomes), whoLoses(outcomes), note].filter((words) => words !== undefined);
  return { sentences, sound: true };
}
