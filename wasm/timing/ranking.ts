// Ranks algorithms on one input, and claims no more than their samples show.
import { isSteady, type Spread, spreadOf } from "./statistics.js";

interface Timed {
  total: number;
  /** The one that ran. */
  algorithm: string;
}

export interface Entry {
  /** The algorithm that was asked for. */
  readonly id: string;
  samples: readonly Timed[];
  /** If it was stopped: what it is known to take more than. */
  overMs?: number | undefined;
  /** Whether its output is the reference. Unknown until it has run. */
  agrees?: boolean | undefined;
}

/** `unclear`: the spread is too wide to tell it from the fastest. */
export type Rank = "fastest" | "tie" | "unclear" | "slower";

export interface Place<Given extends Entry = Entry> {
  entry: Given;
  /** The algorithm that the time belongs to: `auto`'s choice, a stand-in, or the one asked for. */
  ran: string;
  spread: Spread<Timed> | undefined;
  /** Its median over the fastest median. If it was stopped, a lower bound, given only when above 1. */
  ratio: number | undefined;
  /** Absent if it has no rival, gave other answers, or only repeats another's algorithm. */
  rank: Rank | undefined;
}

export interface Ranking<Given extends Entry = Entry> {
  /** Fastest first, then those that were stopped, then the rest. */
  places: Place<Given>[];
  /** Every run is so short that fixed costs swamp the algorithm. Nothing then has a ratio or a rank. */
  tooSmall: boolean;
}

export const LEAST_TIMED_MS = 1;
/** Medians within this factor are no win, however steady the samples. */
const TIE_FACTOR = 1.1;
/** The gap that must lie between the middle halves, where either is unsteady. */
const UNSTEADY_GAP = 1.25;
/** The gap needed where there are too few samples to show a spread, and the run may have been cold. */
const UNREPEATED_GAP = 3;
const LEAST_SAMPLES = 3;

/** Whether another algorithm ran in place of the one named. */
export const stoodIn = ({ entry, ran }: Place): boolean => entry.id !== "auto" && ran !== entry.id;

/** Gives a time to the algorithm that earned it. */
export function nameOf(place: Place): string {
  const { entry, ran } = place;
  if (stoodIn(place)) return `${ran} (for ${entry.id})`;
  return ran === entry.id ? ran : `auto (${ran})`;
}

/** A sign test. A machine's load drifts, but within one round it weighs on both much alike. */
function losesRoundAfterRound(entry: Entry, winner: Entry): boolean {
  const rounds = Math.min(entry.samples.length, winner.samples.length);
  const upsets = entry.samples
    .slice(0, rounds)
    .filter(({ total }, round) => total <= TIE_FACTOR * (winner.samples[round] as Timed).total);
  // None in 7 rounds, 1 in 9, 2 in 13: equal algorithms do that less than twice in 100.
  return rounds >= 7 && upsets.length <= Math.log2((rounds - 5) / 2);
}

function rankAgainst(best: Place, { entry, spread, ratio = 0 }: Place): Rank {
  const fastest = best.spread as Spread<Timed>;
  // A stopped run is one sample, of which only a lower bound is known.
  if (!spread) return (entry.overMs ?? 0) > UNSTEADY_GAP * fastest.high ? "slower" : "unclear";
  const repeated = Math.min(best.entry.samples.length, entry.samples.length) >= LEAST_SAMPLES;
  const steady = repeated && isSteady(fastest) && isSteady(spread);
  if (ratio <= TIE_FACTOR) return steady ? "tie" : "unclear";
  const gap = steady ? 1 : repeated ? UNSTEADY_GAP : UNREPEATED_GAP;
  return spread.low > gap * fastest.high || losesRoundAfterRound(entry, best.entry) ? "slower" : "unclear";
}

/** One place for each algorithm that ran, so that none is its own rival. Wrong answers win nothing. */
function rivalsAmong<Given extends Entry>(places: readonly Place<Given>[]): Place<Given>[] {
  const sound = places.filter(
    ({ entry, spread }) => entry.agrees !== false && (spread || (entry.overMs && entry.id !== "auto")),
  );
  const speakerFor = (algorithm: string): Place<Given> | undefined =>
    sound.find(({ entry }) => entry.id === algorithm) ?? sound.find(({ ran }) => ran === algorithm);
  return sound.filter((place) => speakerFor(place.ran) === place);
}

export function rank<Given extends Entry>(entries: readonly Given[]): Ranking<Given> {
  const orderOf = ({ spread, entry }: Place): number =>
    spread?.median.total ?? Number.MAX_VALUE / (entry.overMs ? 2 : 1);
  const places = entries
    .map((entry): Place<Given> => {
      const spread = entry.overMs ? undefined : spreadOf(entry.samples);
      return { entry, ran: spread?.median.algorithm ?? entry.id, spread, ratio: undefined, rank: undefined };
    })
    .sort((a, b) => orderOf(a) - orderOf(b));
  const known = places.flatMap(({ spread, entry }) => spread?.median.total ?? entry.overMs ?? []);
  const tooSmall = known.length > 0 && known.every((ms) => ms < LEAST_TIMED_MS);
  const [best, ...others] = rivalsAmong(places);
  if (tooSmall || !best?.spread) return { places, tooSmall };

  const fastestMs = best.spread.median.total;
  for (const place of places) {
    const { spread, entry } = place;
    if (entry.agrees === false) continue;
    if (spread) place.ratio = spread.median.total / fastestMs;
    else if (entry.overMs && entry.overMs > TIE_FACTOR * fastestMs) place.ratio = entry.overMs / fastestMs;
  }
  for (const place of others) place.rank = rankAgainst(best, place);
  const some = (wanted: Rank): boolean => others.some((place) => place.rank === wanted);
  if (others.length > 0) best.rank = some("unclear") ? "unclear" : some("tie") ? "tie" : "fastest";
  // They tie with one whose own place is in doubt.
  if (best.rank === "unclear") for (const place of others) if (place.rank === "tie") place.rank = "unclear";
  return { places, tooSmall };
}

/** The fastest, with all that cannot be told from it. They share one rank. */
export const leadersOf = <Given extends Entry>({ places }: Ranking<Given>): Place<Given>[] =>
  places.filter((place) => place.rank && place.rank !== "slower");
