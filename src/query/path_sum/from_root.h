// A path's sum is the sums from the root to its two ends, less what those share.
#pragma once

#include "query/updates/sums.h"

// The sum of the values from the root down to x, both included.
typedef int64_t tq_sum_from_root(const tq_sums *sums, tq_node x);

TQ_TEMPLATE int64_t tq_sum_on_path(const tq_sums *sums, tq_node u, tq_node v,
                                   tq_sum_from_root *from_root) {
  tq_node lca = tq_table_lca(sums->lca, u, v);
  return from_root(sums, u) + from_root(sums, v) - 2 * from_root(sums, lca) + sums->value[lca];
}
