// Names and types for the numbers of each TQ_TRACE line in src/. A new event is a row here.

/** Algorithms of one family record the same events in the same pattern, and share a view. */
export type TraceFamily = "mo-tour" | "mo-range" | "mo-walk" | "small-to-large";

/** What each sort of field becomes. A `node` is renumbered as the input's vertex; -1 stays -1. */
interface FieldTypes {
  node: number;
  number: number;
  bigint: bigint;
  flag: boolean;
}

export type Field = keyof FieldTypes;

/** Fields are in the order of the C line. Vertices, queries and positions count from 0. */
export const eventFields = {
  /** One for each vertex, in preorder with the largest child first. `top` heads its heavy path. */
  vertex: { position: "number", vertex: "number", parent: "node", size: "number", top: "node" },
  /** A vertex's two positions in the Euler tour. */
  times: { vertex: "node", entry: "number", exit: "number" },
  /** A query's ends, in the order that the algorithm takes them. */
  path: { query: "number", u: "node", v: "node", lca: "node" },
  /** A query as a point to be sorted. For a window, it is the range [x, y). */
  point: { query: "number", x: "number", y: "number" },
  /** The query that each order would take at this turn. */
  turn: { turn: "number", byBlocks: "number", byHilbert: "number" },
  /** Which order is used. Coordinates are below `side`. */
  sorted: { hilbert: "flag", side: "number", blockWidth: "number" },
  /** Work on a query begins. */
  query: { query: "number" },
  /** The window's start, or its exclusive end if `back`, moves. A `change` follows for each position. */
  sweep: { back: "flag", from: "number", to: "number" },
  /** The path's end u, or v if `back`, moves along one heavy path. A `change` follows for each vertex. */
  run: { back: "flag", upward: "flag" },
  /** The set is about to become this vertex's subtree. */
  subtree: { vertex: "node" },
  /** A vertex enters or leaves the set. `count` is its label's count afterwards, and `total` the statistic. */
  change: { vertex: "node", enters: "flag", count: "number", total: "number" },
  answer: { query: "number", answer: "bigint" },
} as const satisfies Record<string, Record<string, Field>>;

type Fields = typeof eventFields;

export type EventOf<Kind extends keyof Fields> = { kind: Kind } & {
  -readonly [Name in keyof Fields[Kind]]: FieldTypes[Fields[Kind][Name] & Field];
};

export type TraceEvent = { [Kind in keyof Fields]: EventOf<Kind> }[keyof Fields];
