// The build puts this in the place of d3-transition and d3-interpolate. d3-zoom imports them, but the drawing
// never animates, and they would be 4% of the element's script.
import { type BaseType, type Selection, selection } from "d3-selection";

export function interrupt(): void {}
export const interpolateZoom = undefined;

selection.prototype.interrupt = function (this: Selection<BaseType, unknown, null, undefined>) {
  return this;
};
