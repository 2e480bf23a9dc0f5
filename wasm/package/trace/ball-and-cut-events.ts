// The events of the families `balls` and `cuts`, as rows for events.ts.

export const ballEvents = {
  /** The centroid of a component of `size` vertices, which the removal of `parent` made. */
  centroid: { vertex: "node", parent: "node", level: "number", size: "number" },
  /** One of a query's balls. If its radius is at least `farthest`, it covers the tree and ends the query. */
  centre: { vertex: "node", radius: "number", farthest: "number" },
  /** An edge of the virtual tree, in preorder. */
  virtual: { vertex: "node", parent: "node", length: "number" },
  /** A radius is offered along a virtual edge. `radius` is that of `to` afterwards, or -1 for none. */
  reach: { from: "node", to: "node", upward: "flag", radius: "number" },
  /** The virtual edge above `vertex` is split above `cut`, where its ends' balls have these radii left. */
  divide: { vertex: "node", cut: "node", fromBelow: "number", fromAbove: "number" },
  /** On the virtual edge above `vertex`, the two balls have equal radii left this many half edges up. */
  overlap: { vertex: "node", halfEdges: "number" },
  /**
   * A ball's size is added to the answer, `times` over. Its `consult` events may come after later queries.
   * `otherCentre` is the centre again, or a neighbour if the ball is around both ends of an edge.
   */
  ball: { centre: "node", radius: "number", times: "number", otherCentre: "node" },
  /** How much of the cut's subtree is within `fromBelow` of it, which is added, and `fromAbove`, which is taken off. */
  handover: { kept: "number", givenUp: "number" },
  /** `reached` vertices of a centroid's component are within the radius `left`; `again` of them were counted before. */
  consult: {
    centre: "node",
    radius: "number",
    centroid: "node",
    left: "number",
    reached: "number",
    again: "number",
    otherCentre: "node",
  },
} as const;

/** A `node` here is a position in the preorder of the block-cut tree, whose root 0 joins the components. */
export const cutEvents = {
  /** The search comes to a new vertex, which waits on a stack. */
  visit: { vertex: "number" },
  /** The search goes back. `highest` is the earliest vertex that an edge from the subtree leads to. */
  retreat: { vertex: "number", parent: "number", highest: "number" },
  /** A block is `top` and the last `taken` vertices of the stack, which leave it. */
  block: { top: "number", taken: "number" },
  node: { node: "number", parent: "number", size: "number" },
  /** A vertex's node. Any other node but the root is a block of more than two vertices. */
  placed: { vertex: "number", node: "number" },
  /** A node joins the set of `into`, and finds `partners` of its colour there. */
  pour: { node: "number", into: "number", partners: "number" },
  /** The set is the node's subtree, with `inside` same-colour pairs. The node is the LCA of `meeting` of them. */
  merged: { node: "number", meeting: "number", inside: "number" },
  /** Pairs within the component: with the node as an end, with one end in its subtree, and with it on their path. */
  passing: { node: "number", partners: "number", leaving: "number", through: "number" },
} as const;
