// Times, ratios and lists as people read them.

export const list = (items: readonly string[]): string => new Intl.ListFormat("en-GB").format(items);

export const count = (number: number): string => number.toLocaleString("en");

export const threeDigits = (number: number): string =>
  number.toLocaleString("en", { maximumSignificantDigits: 3 });

export function duration(ms: number): string {
  if (ms >= 1000) return `${threeDigits(ms / 1000)} s`;
  return ms >= 1 ? `${threeDigits(ms)} ms` : `${threeDigits(ms * 1000)} µs`;
}

export const times = (ratio: number): string => `${ratio < 9.95 ? ratio.toFixed(1) : Math.round(ratio)}×`;

/** Rounds down, so that "more than" stays true. */
export const timesAtLeast = (ratio: number): string =>
  times(ratio < 10 ? Math.floor(10 * ratio) / 10 : Math.floor(ratio));
