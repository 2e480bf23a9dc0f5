import type { TraceFamily } from "./trace/events.js";

/** One way to answer a problem. */
export interface Algorithm {
  readonly id: string;
  /** For example `O(n √q)`. */
  readonly complexity: string;
  /** The idea, in one sentence. */
  readonly idea: string;
  /** Its C file, from the project's root. Empty for `auto`. */
  readonly file: string;
  /** The family of events that `trace` gives for it. Absent if it cannot be traced. */
  readonly trace?: TraceFamily;
}

export type QuestionId =
  | "subtree-distinct"
  | "subtree-frequent"
  | "subtree-sum"
  | "range-distinct"
  | "range-inversions"
  | "path-distinct"
  | "path-distinct-online"
  | "path-couples"
  | "path-mex"
  | "path-inversions"
  | "path-gaps"
  | "path-sum"
  | "path-max"
  | "path-best-run"
  | "ring-best-run"
  | "ball-union"
  | "sad-pairs"
  | "lca"
  | "jump"
  | "distance"
  | "path-cover"
  | "path-kth"
  | "path-score"
  | "path-max-value"
  | "path-colour-runs"
  | "path-subtree-sum"
  | "subtree-modes"
  | "range-weighted-mode"
  | "range-distinct-dynamic"
  | "nearest-marked"
  | "nearest-marked-growing";

/** A `ring` is a unicyclic graph: connected, with one cycle, of odd length. A `sequence` has no edges. */
export type Structure = "tree" | "ring" | "graph" | "sequence";

/** The order is that of `tq_operation` in treeq.h. */
export const operationKinds = [
  "ask",
  "set-value",
  "add-value",
  "assign-path",
  "set-weight",
  "flip",
  "add-path",
  "add-subtree",
  "set-colour",
  "paint-path",
  "mark",
  "toggle-mark",
  "count-path",
  "ask-subtree",
] as const;
export type OperationKind = (typeof operationKinds)[number];

/** Whether an operation of this kind has an answer. */
export const isQuery = (kind: OperationKind): boolean => kind === "ask" || kind === "ask-subtree";

/** What follows a command's keyword, and the fields of an `Operation` that hold it. */
export type Operands =
  | "vertex" // u
  | "vertex-threshold" // u, x
  | "vertex-number" // u, x
  | "edge-number" // u is an index into the edges, x
  | "pair" // u, v
  | "masked-pair" // x is the first vertex as typed, v
  | "pair-steps" // u, v, x
  | "pair-number" // u, v, x
  | "closed-range" // [u, v), half-open once read
  | "half-open-range" // [u, v)
  | "balls" // balls
  | "pair-rank" // u, v, and x from 1 to the number of vertices on that path
  | "to-root" // u; v is the root, 0
  | "to-root-steps"; // u, x; v is the root, 0

/** One form that a line of operations can take. */
export interface Command {
  /** Empty where the format has only one command. */
  readonly keyword: string;
  readonly kind: OperationKind;
  readonly operands: Operands;
}

/** Both ends included. */
export interface Bounds {
  readonly least: number;
  readonly most: number;
}

/** What the judge promises about its inputs. treeq itself accepts far more. */
export interface JudgeConstraints {
  readonly cases: Bounds;
  readonly vertices: Bounds;
  readonly operations: Bounds;
  /** Null where the format has no such numbers. */
  readonly colours: Bounds | null;
  readonly values: Bounds | null;
  readonly weights: Bounds | null;
  /** Of worths and factors alike. Factors never increase, and every colour has a worth. */
  readonly scores: Bounds | null;
  readonly modulus: Bounds | null;
  /** Whether no colour is above the number of vertices. */
  readonly coloursUpToN: boolean;
  /** Whether every addition is of 1 at least. */
  readonly positiveAmounts: boolean;
  /** Whether a vertex that is marked is never marked again. */
  readonly marksOnce: boolean;
  /** Whether the two ends of a path always differ. */
  readonly distinctEnds: boolean;
  /** Whether a query names its smaller vertex first. */
  readonly orderedEnds: boolean;
  /** Whether an edge names its smaller end first. `generate` does not keep to this. */
  readonly orderedEdges: boolean;
  /** Whether an empty line stands before each case. `generate` and `format` write none. */
  readonly emptyLineBeforeCase: boolean;
}

/** A judge's input format, the question that it asks, and the algorithms that answer it. */
export interface Problem {
  readonly id: string;
  readonly title: string;
  /** The heading to list it under. */
  readonly group: string;
  readonly source: string;
  /** Empty where there is no judge. */
  readonly url: string;
  readonly statement: string;
  /** The input's format in words, a line for each part. */
  readonly format: string;
  /** A small valid input. */
  readonly example: string;
  readonly question: QuestionId;
  readonly structure: Structure;
  /** The number that the text gives to the first vertex. */
  readonly firstVertex: 0 | 1;
  /** How edges are written: as pairs, as each vertex's earlier parent, or not at all. */
  readonly edges: "pairs" | "parents" | "none";
  /** Whether the root has a mark before the first operation. No other vertex has. */
  readonly rootStartsMarked: boolean;
  /** A query comes first. If there is none, the question is asked of every vertex, after any operations. */
  readonly commands: readonly Command[];
  /** An answer a line; all on one line; or an answer a line under `Case k:` lines. */
  readonly output: "lines" | "one-line" | "numbered-cases";
  readonly judge: JudgeConstraints;
  /** The shapes that `generate` can give its inputs. */
  readonly shapes: readonly string[];
  /** The patterns by which `generate` can place its operations. `uniform` is first. */
  readonly patterns: readonly string[];
  /** `auto` first, `naive` last. */
  readonly algorithms: readonly Algorithm[];
}
