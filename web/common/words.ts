// Numbers and lists as people read them.

export const count = (number: number): string => number.toLocaleString("en");

export const plural = (number: number, one: string, many = `${one}s`): string =>
  `${count(number)} ${number === 1 ? one : many}`;

export const list = (items: readonly string[]): string => new Intl.ListFormat("en-GB").format(items);

const threeDigits = (number: number): string => number.toLocaleString("en", { maximumSignificantDigits: 3 });

export function duration(ms: number): string {
  if (ms >= 1000) return `${threeDigits(ms / 1000)} s`;
  return ms >= 1 ? `${threeDigits(ms)} ms` : `${threeDigits(ms * 1000)} µs`;
}

export function bytes(number: number): string {
  if (number >= 2 ** 20) return `${threeDigits(number / 2 ** 20)} MiB`;
  return number >= 2 ** 10 ? `${threeDigits(number / 2 ** 10)} KiB` : `${number} B`;
}

/** 1200000 becomes 1.2M. */
export const compact = (number: number | bigint): string =>
  number.toLocaleString("en", { notation: "compact" });
