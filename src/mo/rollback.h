// Mo's algorithm with rollback, for a statistic that can add an item but not remove one, such as a
// maximum. It need only undo its latest additions. O(n sqrt q) changes.
//
// Mark a pivot every w positions, and cut each range at its first pivot. The ranges that share a
// pivot are visited by their far ends, so the far part only grows. The near part is at most w
// long: it is added for one query, and rolled back at once. A range with no pivot is all near part.
// That is O(n) for each of n / w pivots and O(w) for each query, and w = n / sqrt q balances them.
//
// On a tree, the pivots are nodes such that any climb meets one within w steps. The far end then
// goes through the tree in preorder. It cannot only grow, but like a depth-first search it leaves
// nodes in the opposite order to that in which they came, so undoing is still enough.
#pragma once

#include "mo/order.h"
#include "mo/statistic.h"
#include "tree/heavy_paths.h"

// A query, cut in two. Those with the same pivot and near end come together.
typedef struct {
  int32_t query;
  int32_t pivot;   // the first position of a range's far part, or a node of the path
  tq_end near_end; // always the front of a range
} tq_cut_query;

// The queries in the order to visit them; NULL on failure. The ranges lie within 0 .. length.
tq_cut_query *tq_cut_ranges(tq_arena *arena, const tq_range *ranges, int32_t count, int32_t length);
tq_cut_query *tq_cut_paths(tq_arena *arena, const tq_tree *tree, const tq_path *paths,
                           int32_t count);

// What a statistic over ranges does for one query, in this order.
typedef struct {
  tq_range dropped; // all that it holds if the pivot is a new one, to be forgotten; else empty
  tq_range far;     // to be added for good
  tq_range near;    // to be added for the answer, and then rolled back
  int32_t query;
} tq_rollback_step;

// Carries out the step, and returns the query's answer.
typedef int64_t tq_rollback_visitor(void *statistic, const tq_rollback_step *step);

bool tq_mo_rollback(tq_arena *arena, const tq_range *ranges, int32_t count, int32_t length,
                    tq_rollback_visitor *visit, void *statistic, int64_t *answers);
