// Names and types for the numbers of each TQ_TRACE line in src/. A new event is a row here.
import { ballEvents, cutEvents } from "./ball-and-cut-events.js";
import { type LcaFamily, lcaEvents } from "./lca-events.js";

/** Algorithms of one family record the same events in the same pattern, and share a view. */
export type TraceFamily =
  | "mo-tour"
  | "mo-range"
  | "mo-walk"
  | "mo-time-range"
  | "mo-time-walk"
  | "small-to-large"
  | "heavy-paths"
  | "balls"
  | "cuts"
  | LcaFamily;

/** What each sort of field becomes. A `node` is renumbered as the input's vertex; -1 stays -1. */
interface FieldTypes {
  node: number;
  number: number;
  bigint: bigint;
  flag: boolean;
  /** All the remaining numbers. */
  bigints: bigint[];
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
  /** The edge of the cycle that the tree leaves out. It joins the root and `far`. */
  ring: { closingEdge: "number", far: "node" },
  /** A cell of a segment tree is worked out, for the next `built` or `leaf`. Cell i has the children 2i and 2i + 1. */
  cell: { cell: "number", leaves: "number", answer: "bigint" },
  /** A heavy path has its segment tree. `figures` is the summary of the whole of it. */
  built: { top: "node", figures: "bigints" },
  /** Where a path's ends meet the cycle, in edges from the root. */
  around: { uEntry: "number", vEntry: "number" },
  /** The closing edge is the shorter way round, and the path is taken in this direction. */
  cross: { from: "node", to: "node" },
  /** The next segment of a path, on one heavy path, with its summary from the top down. */
  piece: { top: "node", bottom: "node", upward: "flag", figures: "bigints" },
  /** The summary of a query's segments so far. */
  joined: { figures: "bigints" },
  /** The last segment's summary after a flip or an assignment. */
  updated: { figures: "bigints" },
  /** A vertex holds a new number. `figures` is the new summary of its whole heavy path. */
  leaf: { vertex: "node", number: "bigint", figures: "bigints" },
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
  /** How many updates come before a query. */
  time: { query: "number", time: "number" },
  /** An update is applied, or undone. If its vertex is `inside` the set, two `recount` events will follow. */
  update: { update: "number", vertex: "node", forwards: "flag", inside: "flag" },
  /** A colour's count rises or falls by one. `total` is the statistic afterwards. */
  recount: { enters: "flag", count: "number", total: "bigint" },
  /** The vertex that the last `recount` was for, as an end of the path passed it. */
  pass: { vertex: "node" },
  answer: { query: "number", answer: "bigint" },
  ...ballEvents,
  ...cutEvents,
  ...lcaEvents,
} as const satisfies Record<string, Record<string, Field>>;

type Fields = typeof eventFields;

export type EventOf<Kind extends keyof Fields> = { kind: Kind } & {
  -readonly [Name in keyof Fields[Kind]]: FieldTypes[Fields[Kind][Name] & Field];
};

export type TraceEvent = { [Kind in keyof Fields]: EventOf<Kind> }[keyof Fields];
