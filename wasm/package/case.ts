import type { OperationKind } from "./catalogue.js";

export interface Ball {
  centre: number;
  radius: number;
}

/** A query or an update. `Operands` says which fields a command uses; the others are 0. */
export interface Operation {
  kind: OperationKind;
  u: number;
  v: number;
  x: bigint;
  balls?: Ball[];
}

/** One test case. Vertices, edges and positions count from 0, whatever the format does. */
export interface Case {
  vertexCount: number;
  /** Edge i joins `edges[2 * i]` and `edges[2 * i + 1]`. A tree's root is vertex 0. */
  edges: Int32Array;
  /** For each vertex: labels, which are only compared for equality. */
  colours?: BigInt64Array;
  /** For each vertex: numbers, which are ordered or summed. In `dating`, the genders. */
  values?: BigInt64Array;
  /** For each edge. */
  weights?: BigInt64Array;
  /** The k-th `ask` has the k-th answer. Formats without queries get an `ask` for each vertex. */
  operations: Operation[];
}
