import type { Stage } from "../stage.js";

export interface Colour {
  label: string;
  fill: string | undefined;
  vertices: number[];
}

/** Each colour of the case, from the least, with its vertices. */
export function byColour(stage: Stage): Colour[] {
  const colours = stage.testCase.colours as BigInt64Array;
  return [...new Set(colours.toSorted())].map((colour) => {
    const { note = "", fill } = stage.mark(colours.indexOf(colour));
    return {
      label: note,
      fill,
      vertices: [...colours.keys()].filter((vertex) => colours[vertex] === colour),
    };
  });
}
