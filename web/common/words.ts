// Numbers and lists as people read them.
import { count, threeDigits } from "../../wasm/timing/words.js";

export { count, duration, list } from "../../wasm/timing/words.js";

export const plural = (number: number, one: string, many = `${one}s`): string =>
  `${count(number)} ${number === 1 ? one : many}`;

export function bytes(number: number): string {
  if (number >= 2 ** 20) return `${threeDigits(number / 2 ** 20)} MiB`;
  return number >= 2 ** 10 ? `${threeDigits(number / 2 ** 10)} KiB` : `${number} B`;
}

/** 1200000 becomes 1.2M. */
export const compact = (number: number | bigint): string =>
  number.toLocaleString("en", { notation: "compact" });
