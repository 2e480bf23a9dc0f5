// A strand is up to TQ_STRAND consecutive nodes of a heavy path, of which only the last may have
// a light child. A climb that does not start inside a strand therefore takes the whole of it.
#pragma once

#include "tree/tree.h"

enum { TQ_STRAND = 64 };

// Of the strand that starts at `first`. The next one starts there.
tq_node tq_strand_end(const tq_tree *tree, tq_node first);

int32_t tq_count_strands(const tq_tree *tree);

// The most strands on a path from the root. O(n). Test tq_failed afterwards.
int32_t tq_height_in_strands(tq_arena *arena, const tq_tree *tree);
