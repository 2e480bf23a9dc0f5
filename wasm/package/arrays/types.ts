/// <reference lib="esnext.disposable" preserve="true" />
// The typed API. Vertices, edges and positions count from 0. docs/arrays.md has costs and examples.
import type { BlockCutTree, CentroidTree, EulerTour, HeavyPaths, VirtualTree } from "./building-blocks.js";
import type { Integer, Integers, Rows } from "./integers.js";
import type { AnyStatistic, PathStatisticOptions, StatisticOptions } from "./statistic.js";

export interface QueryOptions {
  /** An algorithm's id, as `problems` lists them for the question. The default is `auto`. */
  algorithm?: string | undefined;
}

type Many<One> = One extends bigint ? BigInt64Array : Float64Array;

/** Takes one query as arguments, or a batch of them as an array. */
export interface Query<Operands extends Integer[], Answer> {
  (...query: [...Operands, options?: QueryOptions]): Answer;
  (queries: Rows, options?: QueryOptions): Many<Answer>;
}

export type PathQuery<Answer> = Query<[u: Integer, v: Integer], Answer>;
export type RangeQuery = Query<[begin: Integer, end: Integer], number>;

/** Given no vertex, it is asked of every vertex in turn. */
export interface VertexQuery<Answer> extends Query<[v: Integer], Answer> {
  (options?: QueryOptions): Many<Answer>;
}

/** Takes one update as arguments, or a batch of them as an array. */
export interface Update<Operands extends Integer[]> {
  (...update: Operands): void;
  (updates: Rows): void;
}

/** A tree, ring, graph or sequence in the module's memory. */
export interface Subject {
  /** The algorithm that answered the latest query. Never `auto`. */
  readonly lastAlgorithm: string | undefined;
  /** Frees the memory now, not at garbage collection. Later calls fail with the code `disposed`. */
  dispose(): void;
  [Symbol.dispose](): void;
}

export type TreeOperation =
  | readonly ["subtreeSum" | "nearestMarked" | "mark" | "toggleMark", Integer]
  | readonly [
      "pathSum" | "pathMax" | "pathMaxValue" | "pathBestRun" | "pathColourRuns" | "pathScore",
      Integer,
      Integer,
    ]
  | readonly ["setValue" | "addValue" | "addSubtree" | "setColour" | "setWeight" | "flip", Integer, Integer]
  | readonly ["assignPath" | "addPath" | "paintPath", Integer, Integer, Integer];

export interface Tree extends Subject {
  readonly vertexCount: number;

  /** How many different colours the subtree of `v` has. */
  subtreeDistinct: VertexQuery<number>;
  /** How many colours occur at least `k` times in the subtree of `v`. */
  subtreeFrequent: Query<[v: Integer, k: Integer], number>;
  /** The sum of the colours that are most frequent in the subtree of `v`, each taken once. */
  subtreeModes: VertexQuery<bigint>;
  /** The sum of the values in the subtree of `v`. */
  subtreeSum: VertexQuery<bigint>;

  /** How many different colours the path has. */
  pathDistinct: PathQuery<number>;
  /** The same, where the path starts at `masked` xor the batch's previous answer (0 at first). */
  pathDistinctOnline: Query<[masked: Integer, v: Integer], number>;
  /** The pairs on the path with the same colour and different values. Each value is 0 or 1. */
  pathCouples: PathQuery<number>;
  /** The least number from 0 up that is the weight of no edge of the path. */
  pathMex: PathQuery<number>;
  /** The pairs on the way from `u` to `v` in which the earlier value is the greater. */
  pathInversions: PathQuery<number>;
  /** For each colour but the LCA's, the squared differences of its consecutive values, summed. */
  pathGaps: PathQuery<bigint>;
  /** The sum of the values on the path. */
  pathSum: PathQuery<bigint>;
  /** The greatest weight on the path; 0 if it has no edge. */
  pathMax: PathQuery<bigint>;
  /** The greatest sum of consecutive values on the path; at least 0. */
  pathBestRun: PathQuery<bigint>;
  /** The greatest value on the path. */
  pathMaxValue: PathQuery<bigint>;
  /** The `k`-th smallest value on the path, from 1. */
  pathKth: Query<[u: Integer, v: Integer, k: Integer], bigint>;
  /** How many maximal runs of one colour the path has. */
  pathColourRuns: PathQuery<number>;
  /** The k-th vertex of colour c on the path scores `worths[c] * factors[k - 1]`; this is the total. */
  pathScore: PathQuery<bigint>;
  /** For each vertex, how many of these paths contain it. */
  pathCover(pairs: Rows, options?: QueryOptions): Float64Array;

  /** How many edges the path has. */
  distance: PathQuery<number>;
  /** How many edges away the nearest marked vertex is; -1 if there is none. */
  nearestMarked: VertexQuery<number>;
  /** The lowest common ancestor. */
  lca: PathQuery<number>;
  /** The vertex `steps` edges from `u` towards `v`; -1 if the path is shorter. */
  jump: Query<[u: Integer, v: Integer, steps: Integer], number>;
  /** How many vertices lie in at least one ball. A ball is a centre and a radius. */
  ballUnion(balls: Rows, options?: QueryOptions): number;
  /** A batch of `ballUnion`. */
  ballUnions(queries: readonly Rows[], options?: QueryOptions): Float64Array;

  setValue: Update<[v: Integer, value: Integer]>;
  addValue: Update<[v: Integer, amount: Integer]>;
  /** Gives every vertex of the path the value. */
  assignPath: Update<[u: Integer, v: Integer, value: Integer]>;
  /** Adds to the value of every vertex of the path. */
  addPath: Update<[u: Integer, v: Integer, amount: Integer]>;
  /** Adds to the value of every vertex in the subtree of `v`. */
  addSubtree: Update<[v: Integer, amount: Integer]>;
  setColour: Update<[v: Integer, colour: Integer]>;
  /** Gives every vertex of the path the colour. */
  paintPath: Update<[u: Integer, v: Integer, colour: Integer]>;
  /** A tree starts with no marks. Marking a vertex twice changes nothing. */
  mark: Update<[v: Integer]>;
  /** Marks the vertex if it is not marked, and unmarks it if it is. */
  toggleMark: Update<[v: Integer]>;
  setWeight: Update<[edge: Integer, weight: Integer]>;
  /** Negates the weight of every edge of the path. */
  flip: Update<[u: Integer, v: Integer]>;
  /** Carries out updates and the queries of one question in order: all of them, or none. */
  batch(operations: readonly TreeOperation[], options?: QueryOptions): BigInt64Array;

  /** Mo's algorithm over paths, for a statistic of your own. */
  pathStatistic<Answer>(
    pairs: Rows,
    statistic: AnyStatistic<Answer>,
    options?: PathStatisticOptions,
  ): Answer[];
  /** Mo's algorithm over subtrees, for a statistic of your own. */
  subtreeStatistic<Answer>(
    vertices: Integers,
    statistic: AnyStatistic<Answer>,
    options?: StatisticOptions,
  ): Answer[];

  eulerTour(): EulerTour;
  heavyPaths(): HeavyPaths;
  centroidTree(): CentroidTree;
  virtualTree(vertices: Integers): VirtualTree;
}

export type RingOperation = readonly ["bestRun" | "flip" | "setWeight", Integer, Integer];

/** A connected graph with one cycle, of odd length. A path is the one with the fewest edges. */
export interface Ring extends Subject {
  readonly vertexCount: number;
  /** The greatest sum of consecutive weights on the path; at least 0. */
  bestRun: PathQuery<bigint>;
  /** Negates the weight of every edge of the path. */
  flip: Update<[u: Integer, v: Integer]>;
  setWeight: Update<[edge: Integer, weight: Integer]>;
  /** Carries out updates and queries in order: all of them, or none. */
  batch(operations: readonly RingOperation[], options?: QueryOptions): BigInt64Array;
}

/** Any undirected graph. */
export interface Graph extends Subject {
  readonly vertexCount: number;
  /** The pairs of the same colour that no path joins once the edges at `v` are removed. */
  sadPairs: VertexQuery<number>;
  blockCutTree(): BlockCutTree;
}

export type SequenceOperation = readonly ["rangeDistinct" | "setColour", Integer, Integer];

/** A range is the positions from `begin` to `end - 1`. */
export interface Sequence extends Subject {
  readonly length: number;
  /** How many different colours the range has. */
  rangeDistinct: RangeQuery;
  /** The pairs in the range in which the earlier value is the greater. */
  rangeInversions: RangeQuery;
  /** The greatest product of a value and its count in the range. Values are from 0 to 10^12. */
  rangeWeightedMode: Query<[begin: Integer, end: Integer], bigint>;
  setColour: Update<[position: Integer, colour: Integer]>;
  /** Carries out updates and queries in order: all of them, or none. */
  batch(operations: readonly SequenceOperation[], options?: QueryOptions): BigInt64Array;
  /** Mo's algorithm over ranges, for a statistic of your own. */
  rangeStatistic<Answer>(ranges: Rows, statistic: AnyStatistic<Answer>, options?: StatisticOptions): Answer[];
}
