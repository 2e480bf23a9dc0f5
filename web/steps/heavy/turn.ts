// A graph drawn round its cycle has no top or bottom, so it may be turned to whichever angle shows it largest.
import { boxOf } from "../../drawing/figure.js";
import type { Layout } from "../../drawing/layout.js";

const ANGLES = 18;
/** The width of the player's drawing over its height. */
const ASPECT = 1.3;

function sizeOf(layout: Layout): number {
  const [, , width, height] = boxOf(layout);
  return Math.max(width / ASPECT, height);
}

export function turnedToFit({ points, links }: Layout): Layout {
  const layouts = Array.from({ length: ANGLES }, (_, i) => {
    const [cos, sin] = [Math.cos((Math.PI * i) / ANGLES), Math.sin((Math.PI * i) / ANGLES)];
    return { points: points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos })), links };
  });
  return layouts.reduce((best, layout) => (sizeOf(layout) < sizeOf(best) ? layout : best));
}
