// What the cells of a race's table say, on the page and in the terminal alike.
import type { Contender } from "./comparison.js";
import { type Lane, rankingOf } from "./race.js";
import { type Place, type Rank, stoodIn } from "./ranking.js";
import { isSteady, plusOrMinus } from "./statistics.js";
import { duration, times, timesAtLeast } from "./words.js";

export interface Cell {
  /** A median, a bound such as "over 1 s", or why there is neither. Empty until there is news. */
  time: string;
  ratio: string;
  /** What must be read with the figures: a rank, a stand-in, a disagreement or a failure. */
  note: string;
  place: Place<Contender> | undefined;
}

export const ratioOf = ({ spread, ratio }: Place): string =>
  ratio === undefined ? "" : spread ? times(ratio) : `>${timesAtLeast(ratio)}`;

export function rankInWords({ entry, rank, spread }: Place): string {
  const width = spread && entry.samples.length > 1 ? `±${plusOrMinus(spread)}%` : "";
  const words: Record<Rank, string> = {
    fastest: "fastest",
    tie: "tie",
    unclear: `unsure ${width}`.trim(),
    slower: spread && !isSteady(spread) ? width : "",
  };
  return rank ? words[rank] : "";
}

function timeOf({ entry, spread }: Place<Contender>): string {
  if (entry.overMs) return `over ${duration(entry.overMs)}`;
  if (entry.state === "failed") return "failed";
  return spread ? duration(spread.median.total) : "";
}

function noteOn(place: Place<Contender>, complete: boolean): string {
  const { entry, ran } = place;
  const notes = [
    entry.agrees === false && "answers DIFFER",
    stoodIn(place) && `${ran} stood in`,
    entry.id === "auto" && ran !== "auto" && `chose ${ran}`,
    entry.failure,
    complete && rankInWords(place),
  ];
  return notes.filter(Boolean).join(", ");
}

/** A lane's cell for each of `algorithms`. Ranks wait until the lane is complete. */
export function cellsOf(lane: Lane, algorithms: readonly string[]): Cell[] {
  const { places } = rankingOf(lane);
  return algorithms.map((id) => {
    const place = places.find(({ entry }) => entry.id === id);
    if (!place) return { time: "", ratio: "", note: "", place };
    const note = noteOn(place, lane.comparison?.complete ?? false);
    return { time: timeOf(place), ratio: ratioOf(place), note, place };
  });
}

/** Whether the answers on a lane agree. One algorithm alone has nothing to agree with. */
export function agreementOn(lane: Lane): string {
  const checked = rankingOf(lane).places.filter(({ entry }) => entry.agrees !== undefined);
  if (checked.some(({ entry }) => entry.agrees === false)) return "DIFFER";
  const distinct = new Set(checked.map(({ ran }) => ran)).size;
  if (distinct > 1) return `${distinct} agree`;
  return lane.comparison?.complete ? "unchecked" : "";
}
