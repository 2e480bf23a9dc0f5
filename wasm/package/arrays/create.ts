// Builds trees, rings, graphs and sequences from the caller's arrays.
import type { Core, Pointer } from "../core.js";
import { TreeqError } from "../error.js";
import { created, exportsOf } from "./exports.js";
import { type Collector, Handle } from "./handle.js";
import {
  checkKeys,
  checkLimit,
  type Integer,
  type Integers,
  int32Of,
  int32sOf,
  int64sOf,
  isList,
  misuse,
  type Rows,
  tableOf,
} from "./integers.js";
import { graphOf, ringOf, sequenceOf, treeOf } from "./subjects.js";
import type { Graph, Ring, Sequence, Tree } from "./types.js";

interface Colours {
  /** For each vertex: labels, which are grouped by equality. */
  colours?: Integers | undefined;
}

interface Values {
  /** For each vertex: numbers to order or sum. Without `colours` they serve as those too, until one is updated. */
  values?: Integers | undefined;
}

interface Weights {
  /** For each edge. */
  weights?: Integers | undefined;
}

/** Both or neither, for `pathScore`. The colours must then be from 0 to `worths.length - 1`. */
interface Scores {
  /** For each colour. */
  worths?: Integers | undefined;
  /** One for each vertex: for the first vertex of a colour on a path, the second, and so on. */
  factors?: Integers | undefined;
}

interface Edges {
  /** Pairs of vertices, in any order and direction. Nested triples `[u, v, weight]` give the weights too. */
  edges: Rows;
  vertexCount?: Integer | undefined;
}

interface Parents {
  /** For each vertex; -1 for the root. Edge i joins the i-th of the other vertices to its parent. */
  parents: Integers;
}

export type TreeArrays = ((Edges & { root?: Integer | undefined }) | Parents) &
  Colours &
  Values &
  Weights &
  Scores;
export type RingArrays = Edges & Weights;
export type GraphArrays = Edges & Colours;
export type SequenceArrays = Colours & Values;

/** In bytes. */
export interface MemoryUse {
  /** What the live trees and the latest output take. */
  held: number;
  /** The size of the WebAssembly memory, which never shrinks. */
  reserved: number;
}

/** Everything that deals in arrays. Each call copies what it is given. */
export interface Arrays {
  tree(arrays: TreeArrays): Tree;
  ring(arrays: RingArrays): Ring;
  graph(arrays: GraphArrays): Graph;
  sequence(arrays: SequenceArrays | Integers): Sequence;
  memoryUse(): MemoryUse;
}

/** The edges' ends, and the weights if either the edges or `weights` has them. */
function readEdges({ edges, weights }: Edges & Weights): [ends: Int32Array, weights: unknown] {
  const first = isList(edges) ? edges[0] : undefined;
  if (weights || !isList(first) || first.length !== 3) return [int32sOf(tableOf("edges", edges, 2)), weights];
  const { cells, count, place } = tableOf("edges", edges, 3);
  const cellOf = (end: number): number => end + (end >> 1);
  const ends = Array.from({ length: 2 * count }, (_, end) => cells[cellOf(end)]);
  return [
    int32sOf({ cells: ends, count, width: 2, place: (end) => place(cellOf(end)) }),
    Array.from({ length: count }, (_, edge) => cells[3 * edge + 2]),
  ];
}

const TREE_NUMBERS = ["colours", "values", "weights", "worths", "factors"];

const hasParents = (arrays: object): arrays is Parents => (arrays as Partial<Parents>).parents !== undefined;

function countVertices({ vertexCount, colours }: Edges & Colours, ends: Int32Array): number {
  if (vertexCount !== undefined) return int32Of("vertexCount", vertexCount);
  const count = isList(colours) ? colours.length : ends.reduce((most, v) => Math.max(most, v + 1), 1);
  checkLimit("vertices", count);
  return count;
}

export function createArrays(core: Core): Arrays {
  const { context } = core;
  const wasm = exportsOf(core);
  const collector: Collector = new FinalizationRegistry(wasm.tq_subject_destroy);

  const create = (noun: string, size: number, make: () => Pointer): Handle =>
    new Handle(
      core,
      collector,
      noun,
      size,
      core.scoped(() => created(core, make())),
    );

  function put(name: "colours" | "values" | "weights" | "factors", given: unknown, count: number): Pointer {
    if (given === undefined) return 0;
    const table = tableOf(name, given, 1);
    if (table.count !== count)
      throw misuse(`${count} ${name}, one for each ${name === "weights" ? "edge" : "vertex"}`, given);
    return core.putBytes(int64sOf(table));
  }

  const putAll = ({ colours, values }: Colours & Values, weights: unknown, n: number): Pointer[] => [
    put("colours", colours, n),
    put("values", values, n),
    put("weights", weights, Math.max(n - 1, 0)),
  ];

  function giveScores(handle: Handle, { worths, factors }: Scores): void {
    const table = tableOf("worths", worths, 1);
    if (factors === undefined) throw misuse("factors to go with the worths", factors);
    core.scoped(() => {
      const tables = [core.putBytes(int64sOf(table)), put("factors", factors, handle.size)] as const;
      core.check(wasm.tq_set_scores(handle.pointer(), table.count, ...tables));
    });
  }

  function tree(arrays: TreeArrays): Tree {
    const handle = treeHandle(arrays);
    try {
      if (arrays.worths !== undefined || arrays.factors !== undefined) giveScores(handle, arrays);
    } catch (error) {
      handle.dispose();
      throw error;
    }
    return treeOf(handle);
  }

  function treeHandle(arrays: TreeArrays): Handle {
    checkKeys("a tree's arrays", arrays, ["edges", "parents", "vertexCount", "root", ...TREE_NUMBERS]);
    if (hasParents(arrays)) {
      checkKeys("a tree made from parents", arrays, ["parents", ...TREE_NUMBERS]);
      const parents = int32sOf(tableOf("parents", arrays.parents, 1));
      const n = parents.length;
      return create("tree", n, () =>
        wasm.tq_create_tree_from_parents(
          context,
          n,
          core.putBytes(parents),
          ...putAll(arrays, arrays.weights, n),
        ),
      );
    }
    const [ends, weights] = readEdges(arrays);
    const n = ends.length / 2 + 1;
    if (arrays.vertexCount !== undefined && countVertices(arrays, ends) !== n)
      throw new TreeqError(
        "structure",
        `expected a tree of ${arrays.vertexCount} vertices, found ${n - 1} edges`,
      );
    const root = int32Of("root", arrays.root ?? 0);
    return create("tree", n, () =>
      wasm.tq_create_tree(context, n, core.putBytes(ends), root, ...putAll(arrays, weights, n)),
    );
  }

  function ring(arrays: RingArrays): Ring {
    checkKeys("a ring's arrays", arrays, ["edges", "vertexCount", "weights"]);
    const [ends, weights] = readEdges(arrays);
    const [n, m] = [countVertices(arrays, ends), ends.length / 2];
    return ringOf(
      create("ring", n, () =>
        wasm.tq_create_ring(context, n, m, core.putBytes(ends), put("weights", weights, m)),
      ),
    );
  }

  function graph(arrays: GraphArrays): Graph {
    checkKeys("a graph's arrays", arrays, ["edges", "vertexCount", "colours"]);
    const ends = int32sOf(tableOf("edges", arrays.edges, 2));
    const [n, m] = [countVertices(arrays, ends), ends.length / 2];
    return graphOf(
      create("graph", n, () =>
        wasm.tq_create_graph(context, n, m, core.putBytes(ends), put("colours", arrays.colours, n)),
      ),
    );
  }

  function sequence(given: SequenceArrays | Integers): Sequence {
    const arrays = (isList(given) ? { values: given } : given) as SequenceArrays;
    checkKeys("a sequence's arrays", arrays, ["colours", "values"]);
    const { colours, values } = arrays;
    const { count: n } =
      colours === undefined ? tableOf("values", values, 1) : tableOf("colours", colours, 1);
    return sequenceOf(
      create("sequence", n, () =>
        wasm.tq_create_sequence(context, n, put("colours", colours, n), put("values", values, n)),
      ),
    );
  }

  const memoryUse = (): MemoryUse => ({
    held: wasm.tq_held_memory(context),
    reserved: wasm.memory.buffer.byteLength,
  });

  return { tree, ring, graph, sequence, memoryUse };
}
