export interface Spread<Sample> {
  /** A real sample, so that its phases add up to its total. Of two in the middle, the slower. */
  median: Sample;
  /** The quartiles: the middle half of the totals lies between them. */
  low: number;
  high: number;
}

/** Undefined if there are no samples. */
export function spreadOf<Sample extends { total: number }>(
  samples: readonly Sample[],
): Spread<Sample> | undefined {
  const sorted = samples.toSorted((a, b) => a.total - b.total);
  const quarter = Math.floor(sorted.length / 4);
  const [low, median, high] = [sorted[quarter], sorted[sorted.length >> 1], sorted.at(-1 - quarter)];
  return low && median && high && { median, low: low.total, high: high.total };
}
