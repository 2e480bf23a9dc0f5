// What the steps of the algorithms cost, in nanoseconds of WebAssembly. Each `choose` estimates
// its algorithms from these, so only their ratios matter.
//
// `make calibrate` measures them all again, and prints each beside its value here.
// tests/bench/probes.mjs has the input and the formula for each. Change one only if it is off by
// a quarter more than the others are, and check the result with `make check-auto`.
#pragma once

// Finding one segment of a heavy path, and starting the loops over it.
#define TQ_NS_SEGMENT 40.0

// mo-walk: ordering and planning a query.
#define TQ_NS_WINDOW_QUERY 130.0

// A VISIT is one node of a path in `walk`. A MOVE is one node entering or leaving in mo-walk.
#define TQ_NS_DISTINCT_VISIT 0.93
#define TQ_NS_DISTINCT_MOVE 1.2
#define TQ_NS_COUPLES_VISIT 1.5
#define TQ_NS_COUPLES_MOVE 1.4
#define TQ_NS_MEX_VISIT 0.49
#define TQ_NS_MEX_MOVE 1.4

// Scores: a visit of `walk`, and a move of mo-time, through the tree or through time.
#define TQ_NS_SCORE_VISIT 1.3
#define TQ_NS_SCORE_MOVE 2.5

// bitset: building, for each node; one node put in; one word of a set.
#define TQ_NS_BITSET_BUILD 28.0
#define TQ_NS_BITSET_NODE 1.8
#define TQ_NS_BITSET_WORD 1.2

// Squared gaps: `prefix` joining one node, or one colour of a segment; a move of mo-walk.
#define TQ_NS_GAPS_NODE 2.9
#define TQ_NS_GAPS_COLOUR 4.9
#define TQ_NS_GAPS_MOVE 4.8

// Inversions: `walk` comparing one pair, or putting one node through its Fenwick tree; then
// mo-sweep for each node of the tree, for each query, and for each move.
#define TQ_NS_INVERSIONS_PAIR 0.15
#define TQ_NS_INVERSIONS_FENWICK 40.0
#define TQ_NS_INVERSIONS_NODE 56.0
#define TQ_NS_INVERSIONS_QUERY 510.0
#define TQ_NS_INVERSIONS_MOVE 2.7

// Inversions in ranges: mo-prefixes for each position, for each query, and for each move.
#define TQ_NS_PREFIXES_POSITION 28.0
#define TQ_NS_PREFIXES_QUERY 80.0
#define TQ_NS_PREFIXES_MOVE 1.0

// Distinct colours in ranges: one position of `scan`; one position or query of bit-sweep.
#define TQ_NS_SCAN_POSITION 0.15
#define TQ_NS_SWEEP_ITEM 5.5

// Subtrees: a query of `mo`, and a node entering or leaving there; small-to-large at each node, and
// for each node of a light subtree; lca-marks at each node.
#define TQ_NS_SUBTREE_MO_QUERY 21.0
#define TQ_NS_SUBTREE_MO_MOVE 1.5
#define TQ_NS_MERGE_NODE 8.2
#define TQ_NS_MERGE_LIGHT_NODE 1.4
#define TQ_NS_LCA_MARKS_NODE 9.8

// With updates: one step of `walk`; an operation of hld-scan, and one segment where there are many;
// one of hld-blocks with no flips, on a bushy tree. All take about as long to build.
#define TQ_NS_UPDATE_STEP 3.8
#define TQ_NS_HLD_SCAN_OPERATION 185.0
#define TQ_NS_HLD_SCAN_SEGMENT 65.0
#define TQ_NS_HLD_BLOCKS_OPERATION 70.0

// LCAs: one light edge above either end, for `hld`; building the table, for each node; and reading
// it, beyond what `hld` spends on a query with no climb.
#define TQ_NS_LCA_CLIMB 2.1
#define TQ_NS_LCA_TABLE_NODE 1.8
#define TQ_NS_LCA_TABLE_QUERY 3.6

// Balls: one node of one `sweep`, on a deep tree and on a bushy one, where a node seldom waits for
// the one before it; then `overlaps` for each ball, and building, for each node and level of
// centroids.
#define TQ_NS_BALL_SWEEP_DEEP 3.9
#define TQ_NS_BALL_SWEEP_BUSHY 2.6
#define TQ_NS_BALL 95.0
#define TQ_NS_BALL_BUILD 6.5
