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

/** The widest middle half, as a fraction of the median, that a quiet machine gives. */
const STEADY_WIDTH = 0.2;

export const isSteady = ({ median, low, high }: Spread<{ total: number }>): boolean =>
  high - low <= STEADY_WIDTH * median.total;

/** How far the quartiles lie either side of their middle, in per cent of the median. */
export const plusOrMinus = ({ median, low, high }: Spread<{ total: number }>): number =>
  Math.round((50 * (high - low)) / median.total);
