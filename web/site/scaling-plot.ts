// Time against size, on log axes.
import "./locale.js";
import uPlot from "uplot";
import { compact, duration } from "../common/words.js";
import type { Scaling } from "./scaling.js";

const HEIGHT = 240;
/** Each shows on light and on dark. */
const COLOURS = ["#14a38b", "#e08a1e", "#5b8def", "#d9569a", "#9a76e0", "#8a949b", "#9aa51c"];
const DASHES = [[], [8, 4], [2, 4]];

export const strokeOf = (series: number) => ({
  stroke: COLOURS[series % COLOURS.length] as string,
  dash: DASHES[series % DASHES.length] as number[],
});

const isPowerOfTen = (number: number): boolean =>
  Math.abs(Math.log10(number) - Math.round(Math.log10(number))) < 1e-9;

/** Draws in `holder`, and takes the colours of its text and border for the axes. */
export function drawPlot(holder: HTMLElement, scaling: Scaling): uPlot {
  const { color, borderTopColor, fontFamily } = getComputedStyle(holder);
  const axis = (words: (number: number) => string): uPlot.Axis => ({
    stroke: color,
    font: `12px ${fontFamily}`,
    ticks: { show: false },
    grid: {
      stroke: borderTopColor,
      width: 1,
      filter: (_, splits) => splits.map((at) => (isPowerOfTen(at) ? at : null)),
    },
    filter: (_, splits) => splits,
    values: (_, splits) => splits.map((at) => (isPowerOfTen(at) ? words(at) : "")),
  });
  const times = scaling.algorithms.map((id) => scaling.times(id));
  const known = times.flat().filter((ms) => ms !== null);
  const [least, most] = known.length ? [Math.min(...known), Math.max(...known)] : [0.1, 10];
  const options: uPlot.Options = {
    width: holder.clientWidth,
    height: HEIGHT,
    legend: { show: false },
    cursor: { show: false },
    padding: [12, 20, 0, 0],
    scales: {
      x: { time: false, distr: 3, range: [scaling.sizes[0] as number, scaling.sizes.at(-1) as number] },
      y: { distr: 3, range: [10 ** Math.floor(Math.log10(least)), 10 ** Math.floor(Math.log10(most) + 1)] },
    },
    axes: [
      { ...axis(compact), size: 30 },
      { ...axis(duration), size: 58 },
    ],
    series: [
      {},
      ...times.map((_, i) => ({
        ...strokeOf(i),
        width: 2,
        points: { show: true, size: 6, fill: strokeOf(i).stroke },
      })),
    ],
  };
  return new uPlot(options, [scaling.sizes, ...times], holder);
}
