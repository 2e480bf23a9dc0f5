// The events of the two traces for lowest common ancestors. events.ts says what the types mean.

export type LcaFamily = "lca-lifting" | "lca-climb";

export const lcaEvents = {
  /** An entry of the table: the vertex 2^level edges above, or the root if there is none. */
  ancestor: { vertex: "node", level: "number", ancestor: "node" },
  /** Opens a query. u is the end that is first in preorder; `nested` says that it is an ancestor of v. */
  ends: { u: "node", v: "node", nested: "flag" },
  /** A jump of 2^level edges is tried. It is taken unless `to` is an ancestor of u. */
  jump: { from: "node", level: "number", to: "node", taken: "flag" },
  /** v leaves a heavy path by its top, for the top's parent. */
  climb: { from: "node", top: "node", to: "node" },
} as const;
