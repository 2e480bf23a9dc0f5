// The structures under the algorithms. Arrays go by vertex unless they say otherwise.
import type { Status } from "../core.js";
import type { Handle } from "./handle.js";
import { int32sOf, tableOf } from "./integers.js";

/** A depth-first search lists each vertex when it enters it and when it leaves it. */
export interface EulerTour {
  /** The vertex at each of the 2n times. */
  tour: Int32Array;
  entry: Int32Array;
  exit: Int32Array;
}

export interface HeavyPaths {
  /** The vertices in preorder, heaviest child first: each subtree and heavy path is one range. */
  order: Int32Array;
  /** Where the vertex stands in `order`. */
  position: Int32Array;
  /** The top of the vertex's heavy path. */
  head: Int32Array;
  /** -1 at the root. */
  parent: Int32Array;
  depth: Int32Array;
  /** Of the subtree. */
  size: Int32Array;
}

export interface CentroidTree {
  /** The centroid of the whole tree. */
  root: number;
  /** The centroid whose removal made the part that this vertex is the centroid of; -1 at the root. */
  parent: Int32Array;
  /** The depth in the centroid tree. */
  level: Int32Array;
}

export interface VirtualTree {
  /** The chosen vertices and the LCAs of their pairs, in preorder. */
  vertices: Int32Array;
  /** `parents[i]` is the nearest of them above `vertices[i]`; -1 for the first. */
  parents: Int32Array;
}

/** The tree joins each block to the cut vertices in it. */
export interface BlockCutTree {
  /** The vertices of each biconnected component. A bridge is one, and so is a lone vertex. */
  blocks: Int32Array[];
  /** The vertices that lie in more than one block, ascending. */
  cutVertices: Int32Array;
}

/** Returns a function that copies the next so many numbers of the call's output. */
function readerOf({ core }: Handle, status: Status): [next: (count: number) => Int32Array, total: number] {
  core.check(status);
  const { buffer, byteOffset, length } = core.output();
  const numbers = new Int32Array(buffer, byteOffset, length / 4);
  let read = 0;
  const next = (count: number): Int32Array => {
    read += count;
    return numbers.slice(read - count, read);
  };
  return [next, numbers.length];
}

export function eulerTour(tree: Handle): EulerTour {
  const [next] = readerOf(tree, tree.wasm.tq_list_euler_tour(tree.pointer()));
  const n = tree.size;
  return { tour: next(2 * n), entry: next(n), exit: next(n) };
}

export function heavyPaths(tree: Handle): HeavyPaths {
  const [next] = readerOf(tree, tree.wasm.tq_list_heavy_paths(tree.pointer()));
  const n = tree.size;
  return { order: next(n), position: next(n), head: next(n), parent: next(n), depth: next(n), size: next(n) };
}

export function centroidTree(tree: Handle): CentroidTree {
  const [next] = readerOf(tree, tree.wasm.tq_list_centroid_tree(tree.pointer()));
  const parent = next(tree.size);
  return { root: parent.indexOf(-1), parent, level: next(tree.size) };
}

export function virtualTree(tree: Handle, vertices: unknown): VirtualTree {
  const { core, wasm } = tree;
  const chosen = int32sOf(tableOf("vertices", vertices, 1));
  const status = core.scoped(() =>
    wasm.tq_list_virtual_tree(tree.pointer(), chosen.length, core.putBytes(chosen)),
  );
  const [next, total] = readerOf(tree, status);
  return { vertices: next(total / 2), parents: next(total / 2) };
}

export function blockCutTree(graph: Handle): BlockCutTree {
  const [next] = readerOf(graph, graph.wasm.tq_list_block_cut_tree(graph.pointer()));
  const count = next(1)[0] as number;
  const first = next(count + 1);
  const blocks = Array.from({ length: count }, (_, b) =>
    next((first[b + 1] as number) - (first[b] as number)),
  );
  const blocksAt = new Int32Array(graph.size);
  for (const block of blocks) for (const v of block) blocksAt[v] = (blocksAt[v] as number) + 1;
  return { blocks, cutVertices: blocksAt.map((_, v) => v).filter((v) => (blocksAt[v] as number) > 1) };
}
