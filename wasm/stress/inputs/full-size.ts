// The inputs of the judge's size. Each is aimed at one cause of a time-out, an overflow or a crash.
import type { Problem } from "../../package/index.js";
import { isMark, isPath, isRange } from "./constraints.js";
import type { NumberStyle } from "./edge-cases.js";
import type { Family } from "./numbers.js";

export interface Recipe {
  shape: string;
  pattern?: string;
  /** Whether it has as many cases as the judge allows. */
  mostCases?: boolean;
  /** Whether one operation in a few spans a longest path or the whole sequence. */
  widest?: boolean;
  /** Whether the marks move away from the root, one vertex at a time. */
  marksInOrder?: boolean;
  numbers?: { words: string; styles: Partial<Record<Family, NumberStyle>> };
}

const GREATEST: Recipe["numbers"] = {
  words: "the greatest numbers",
  styles: {
    colours: "greatest",
    values: "greatest",
    weights: "greatest",
    worths: "greatest",
    factors: "greatest",
  },
};
const IN_ORDER: Recipe["numbers"] = {
  words: "numbers in order",
  styles: { colours: "rising", values: "falling", weights: "rising" },
};
const EXTREME: Recipe["numbers"] = {
  words: "extreme numbers",
  styles: { colours: "extreme", values: "extreme", weights: "extreme", reaches: "wide" },
};

/** The likeliest to find a fault come first, since a slow solution may not get through them all. */
export function recipesFor({ commands, structure, shapes, judge }: Problem): Recipe[] {
  const paths = commands.some(({ operands }) => isPath(operands));
  const ranges = commands.some(({ operands }) => isRange(operands));
  const subtrees = structure === "tree" && !paths;
  const hasNumbers = Boolean(judge.colours ?? judge.values ?? judge.weights);
  const invitesMo =
    (paths || ranges) && hasNumbers && commands.every(({ kind }) => kind === "ask" || kind === "set-colour");
  const hasEdges = structure !== "sequence";

  const recipes: (Recipe | false)[] = [
    { shape: "random" },
    // Climbing one step at a time.
    paths && { shape: "two-legs", pattern: "far-ends", mostCases: true },
    // The largest answers, and the deepest recursion.
    { shape: "chain", widest: true, numbers: GREATEST },
    // A search from each mark or query, which marks at random would soon cut short.
    commands.some(isMark) && { shape: "chain", marksInOrder: true },
    // Merging large into small, and clearing a counter for each colour.
    hasNumbers && { shape: "chain", widest: true, numbers: IN_ORDER },
    // The wrong heavy child: every vertex of the spine offers a leaf to choose.
    paths && { shape: "caterpillar", pattern: "far-ends", mostCases: true },
    // The same for sets that are merged, and Mo's ranges sorted by their left ends alone.
    subtrees && hasNumbers && { shape: "caterpillar", numbers: IN_ORDER },
    hasEdges && !paths && { shape: "caterpillar" },
    { shape: "deep", widest: true, numbers: EXTREME },
    // An order of queries that takes neighbours in a preorder to be close in the tree.
    paths && invitesMo && { shape: "two-legs", pattern: "alternating" },
    // A comparison that is not strict.
    invitesMo && { shape: "deep", pattern: "repeated" },
    ranges && invitesMo && { shape: "random", pattern: "far-ends" },
    // The most heavy paths on the way, and the longest ones.
    paths && { shape: "long-binary", pattern: "far-ends" },
    ...["binary", "star", "cycle", "dense"].map((shape) => shapes.includes(shape) && { shape }),
    judge.cases.most > 1 && { shape: "random", mostCases: true },
  ];
  return recipes
    .filter((recipe) => recipe !== false)
    .map((recipe) => (shapes.includes(recipe.shape) ? recipe : { ...recipe, shape: "random" }));
}
