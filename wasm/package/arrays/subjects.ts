// Puts the public methods on a handle.
import { blockCutTree, centroidTree, eulerTour, heavyPaths, virtualTree } from "./building-blocks.js";
import {
  type Calls,
  GRAPH_CALLS,
  LIVE_SEQUENCE_CALLS,
  LIVE_TREE_CALLS,
  RING_CALLS,
  SEQUENCE_CALLS,
  TREE_CALLS,
} from "./calls.js";
import type { Handle } from "./handle.js";
import { ballUnions, pathCover, runBatch, runCall } from "./queries.js";
import { runStatistic } from "./statistic.js";
import type { Graph, Ring, Sequence, Subject, Tree } from "./types.js";

/** Where the language has no `using` yet, compilers look for this symbol instead. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

class LiveSubject implements Subject {
  readonly #handle: Handle;

  constructor(handle: Handle) {
    this.#handle = handle;
  }

  get lastAlgorithm(): string | undefined {
    const { core, algorithmUsed } = this.#handle;
    return algorithmUsed ? core.stringAt(algorithmUsed) : undefined;
  }

  dispose(): void {
    this.#handle.dispose();
  }

  [DISPOSE](): void {
    this.#handle.dispose();
  }
}

/** A subject with a method for each of `calls`, and with `others`. */
function subjectOf<Whole extends Subject, Table extends Calls>(
  handle: Handle,
  calls: Table,
  others: Omit<Whole, keyof Subject | keyof Table>,
): Whole {
  const subject = Object.assign(new LiveSubject(handle), others) as unknown as Record<string, unknown>;
  for (const [name, call] of Object.entries(calls))
    subject[name] = (...given: unknown[]) => runCall(handle, call, given);
  return subject as unknown as Whole;
}

export const treeOf = (handle: Handle): Tree =>
  subjectOf<Tree, typeof TREE_CALLS>(handle, TREE_CALLS, {
    vertexCount: handle.size,
    ballUnion: (balls, options) => ballUnions(handle, [balls], options, "balls")[0] as number,
    ballUnions: (queries, options) => ballUnions(handle, queries, options),
    pathCover: (pairs, options) => pathCover(handle, pairs, options),
    batch: (operations, options) => runBatch(handle, LIVE_TREE_CALLS, operations, options),
    pathStatistic: (pairs, statistic, options) => runStatistic(handle, "paths", pairs, statistic, options),
    subtreeStatistic: (vertices, statistic, options) =>
      runStatistic(handle, "subtrees", vertices, statistic, options),
    eulerTour: () => eulerTour(handle),
    heavyPaths: () => heavyPaths(handle),
    centroidTree: () => centroidTree(handle),
    virtualTree: (vertices) => virtualTree(handle, vertices),
  });

export const ringOf = (handle: Handle): Ring =>
  subjectOf<Ring, typeof RING_CALLS>(handle, RING_CALLS, {
    vertexCount: handle.size,
    batch: (operations, options) => runBatch(handle, RING_CALLS, operations, options),
  });

export const graphOf = (handle: Handle): Graph =>
  subjectOf<Graph, typeof GRAPH_CALLS>(handle, GRAPH_CALLS, {
    vertexCount: handle.size,
    blockCutTree: () => blockCutTree(handle),
  });

export const sequenceOf = (handle: Handle): Sequence =>
  subjectOf<Sequence, typeof SEQUENCE_CALLS>(handle, SEQUENCE_CALLS, {
    length: handle.size,
    batch: (operations, options) => runBatch(handle, LIVE_SEQUENCE_CALLS, operations, options),
    rangeStatistic: (ranges, statistic, options) =>
      runStatistic(handle, "ranges", ranges, statistic, options),
  });
