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
  /** Edge i joins `edges[2 * i]` and `edges[2 * i + 1]`. */
  edges: Int32Array;
  /** Only where the format names a tree's root. Otherwise that is vertex 0. */
  root?: number;
  /** For each vertex: labels, which are grouped by equality. */
  colours?: BigInt64Array;
  /** For each vertex: numbers, which are ordered or summed. In `dating`, the genders. */
  values?: BigInt64Array;
  /** For each edge. */
  weights?: BigInt64Array;
  /** In `candy-park`, the k-th vertex of colour c on a path scores `worths[c - 1] * factors[k - 1]`. */
  worths?: BigInt64Array;
  /** One for each vertex. */
  factors?: BigInt64Array;
  /** Where the answers are remainders. */
  modulus?: bigint;
  /** The k-th query has the k-th answer. Formats without queries end with an `ask` for each vertex. */
  operations: Operation[];
}
