// What each question's summary holds, and how to say it. The order is that of FIGURES in its summary.h.
import { list } from "../../common/words.js";

export type Figures = readonly bigint[];

export interface Figure {
  name: string;
  /** Which numbers of a range it comes from. */
  covers: "all" | "one" | "prefix" | "suffix" | "subarray";
}

export interface Kind {
  asks: string;
  /** Those that queries use. */
  figures: Figure[];
  /** Those kept only for flips, which follow them. */
  spare: Figure[];
  /** Why a join has its result, as the end of a sentence; then how each figure is worked out. */
  join(left: Figures, right: Figures, whole: Figures): [why: string, ...working: string[]];
}

export const signed = (number: bigint | string | undefined): string => `${number}`.replace("-", "−");

const NO_BREAK = "\u00a0";

const plus = (a: bigint | undefined, b: bigint | undefined): string =>
  `${signed(a)} + ${signed(b)}`.replace("+ −", "− ").replaceAll(" ", NO_BREAK);

const SUM: Figure = { name: "sum", covers: "all" };

const subarrays = (extreme: string): Figure[] => [
  { name: `${extreme} prefix`, covers: "prefix" },
  { name: `${extreme} suffix`, covers: "suffix" },
  { name: `${extreme} subarray`, covers: "subarray" },
];

const maximumSubarray: Kind = {
  asks: "the maximum subarray",
  figures: [SUM, ...subarrays("maximum")],
  spare: subarrays("minimum"),
  join([sum, prefix, suffix, best], [nextSum, nextPrefix, nextSuffix, nextBest], [, , , joined]) {
    const across = `the maximum suffix on the left and the maximum prefix on the right make a subarray of ${plus(suffix, nextPrefix)}`;
    const verdict =
      joined === best
        ? `does not beat the left’s own ${best}`
        : joined === nextBest
          ? `does not beat the right’s own ${nextBest}`
          : `beats the left’s own ${best} and the right’s own ${nextBest}`;
    return [
      `${across}, which ${verdict}, so the maximum subarray is ${joined}`,
      plus(sum, nextSum),
      `max(${prefix}, ${plus(sum, nextPrefix)})`,
      `max(${plus(suffix, nextSum)}, ${nextSuffix})`,
      `max(${best}, ${plus(suffix, nextPrefix)}, ${nextBest})`,
    ];
  },
};

const largest: Kind = {
  asks: "the largest weight",
  figures: [{ name: "largest weight", covers: "one" }],
  spare: [{ name: "smallest weight", covers: "one" }],
  join: ([left], [right], [whole]) => [
    `the larger of ${signed(left)} on the left and ${signed(right)} on the right is ${signed(whole)}`,
    `max(${signed(left)}, ${signed(right)})`,
  ],
};

const sum: Kind = {
  asks: "the sum",
  figures: [SUM],
  spare: [],
  join: ([left], [right], [whole]) => [
    `their sums add up, ${plus(left, right)} = ${signed(whole)}`,
    plus(left, right),
  ],
};

export const kindOf = (question: string): Kind =>
  question === "path-sum" ? sum : question === "path-max" ? largest : maximumSubarray;

/** "sum 3, maximum prefix 4, …". */
export const reading = ({ figures }: Kind, values: Figures): string =>
  list(figures.map(({ name }, i) => `${name} ${signed(values[i])}`));

/** The same range read from its other end: prefixes and suffixes change places. */
export const reversed = (values: Figures): Figures =>
  values.length < 4 ? values : values.map((_, i) => values[[0, 2, 1, 3, 5, 4, 6][i] as number] as bigint);
