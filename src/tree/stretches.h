// A stretch is up to TQ_STRETCH consecutive nodes of a heavy path, of which only the last may have
// a light child. A climb that does not start inside a stretch therefore takes the whole of it.
#pragma once

#include "tree/tree.h"

enum { TQ_STRETCH = 64 };

// Of the stretch that starts at `first`. The next one starts there.
tq_node tq_stretch_end(const tq_tree *tree, tq_node first);

int32_t tq_count_stretches(const tq_tree *tree);

// The most stretches on a path from the root. O(n). Test tq_failed afterwards.
int32_t tq_height_in_stretches(tq_arena *arena, const tq_tree *tree);
