// What each query and update method stands for in the C API.
import { type OperationKind, operationKinds, type QuestionId } from "../catalogue.js";

export interface Call {
  /** A `tq_operation`. */
  kind: number;
  /** The arguments' names, and for each the operand that it fills: u, v or x. */
  names: readonly string[];
  columns: string;
  question?: QuestionId;
  /** Whether an answer may need all 64 bits, and so is a bigint. */
  wide?: boolean;
}

export type Calls = Readonly<Record<string, Call>>;
type Operands = Pick<Call, "names" | "columns">;

const VERTEX: Operands = { names: ["v"], columns: "u" };
const PAIR: Operands = { names: ["u", "v"], columns: "uv" };
const RANGE: Operands = { names: ["begin", "end"], columns: "uv" };

const count = (question: QuestionId, operands: Operands): Call => ({ kind: 0, question, ...operands });
const sum = (question: QuestionId, operands: Operands): Call => ({
  ...count(question, operands),
  wide: true,
});
const update = (kind: OperationKind, operands: Operands): Call => ({
  kind: operationKinds.indexOf(kind),
  ...operands,
});

const WEIGHT_UPDATES = {
  setWeight: update("set-weight", { names: ["edge", "weight"], columns: "ux" }),
  flip: update("flip", PAIR),
};

const SET_COLOUR = update("set-colour", { names: ["v", "colour"], columns: "ux" });

/** The calls that a tree's `batch` takes. */
export const LIVE_TREE_CALLS = {
  subtreeSum: sum("subtree-sum", VERTEX),
  pathSum: sum("path-sum", PAIR),
  pathMax: sum("path-max", PAIR),
  pathBestRun: sum("path-best-run", PAIR),
  pathMaxValue: sum("path-max-value", PAIR),
  pathColourRuns: count("path-colour-runs", PAIR),
  pathScore: sum("path-score", PAIR),
  nearestMarked: count("nearest-marked", VERTEX),
  setValue: update("set-value", { names: ["v", "value"], columns: "ux" }),
  addValue: update("add-value", { names: ["v", "amount"], columns: "ux" }),
  assignPath: update("assign-path", { names: ["u", "v", "value"], columns: "uvx" }),
  addPath: update("add-path", { names: ["u", "v", "amount"], columns: "uvx" }),
  addSubtree: update("add-subtree", { names: ["v", "amount"], columns: "ux" }),
  setColour: SET_COLOUR,
  paintPath: update("paint-path", { names: ["u", "v", "colour"], columns: "uvx" }),
  mark: update("mark", VERTEX),
  toggleMark: update("toggle-mark", VERTEX),
  ...WEIGHT_UPDATES,
};

export const TREE_CALLS = {
  subtreeDistinct: count("subtree-distinct", VERTEX),
  subtreeFrequent: count("subtree-frequent", { names: ["v", "k"], columns: "ux" }),
  subtreeModes: sum("subtree-modes", VERTEX),
  pathDistinct: count("path-distinct", PAIR),
  pathDistinctOnline: count("path-distinct-online", { names: ["masked", "v"], columns: "xv" }),
  pathCouples: count("path-couples", PAIR),
  pathMex: count("path-mex", PAIR),
  pathInversions: count("path-inversions", PAIR),
  pathGaps: sum("path-gaps", PAIR),
  pathKth: sum("path-kth", { names: ["u", "v", "k"], columns: "uvx" }),
  distance: count("distance", PAIR),
  lca: count("lca", PAIR),
  jump: count("jump", { names: ["u", "v", "steps"], columns: "uvx" }),
  ...LIVE_TREE_CALLS,
};

/** The two halves of the batch that `pathCover` makes. */
export const COUNT_PATH = update("count-path", PAIR);
export const PATH_COVER = count("path-cover", VERTEX);

export const RING_CALLS = { bestRun: sum("ring-best-run", PAIR), ...WEIGHT_UPDATES };

export const GRAPH_CALLS = { sadPairs: count("sad-pairs", VERTEX) };

/** The calls that a sequence's `batch` takes. */
export const LIVE_SEQUENCE_CALLS = {
  rangeDistinct: count("range-distinct-dynamic", RANGE),
  setColour: { ...SET_COLOUR, names: ["position", "colour"] },
};

export const SEQUENCE_CALLS = {
  setColour: LIVE_SEQUENCE_CALLS.setColour,
  rangeWeightedMode: sum("range-weighted-mode", RANGE),
  rangeDistinct: count("range-distinct", RANGE),
  rangeInversions: count("range-inversions", RANGE),
};
