/** A lone vertex, no balls, repeated centres and a covering ball; loops, repeated edges and several components. */
export const AWKWARD = {
  btree: ["1 2  0  1 1 0", "5  1 2 2 3 3 4 4 5  3  3 5 0 5 1 5 0  2 1 0 5 9  2 2 0 5 0"],
  sadpairs: ["1 0 7", "6 6  1 1 1 1 1 2  1 1 1 2 2 1 4 5 5 6 6 4"],
};
