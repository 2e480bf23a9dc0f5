// Facts about a whole input that a `choose` may ask for. Each takes O(n) the first time and O(1)
// after that, so choosing for one query on a live graph does not look at the graph again.
#pragma once

#include "query/question.h"

// With nothing measured yet. NULL on failure.
struct tq_survey *tq_survey_new(tq_arena *arena);

// Of the tree, or of a ring's spanning tree. Both count edges.
int32_t tq_height(const tq_input *input);
int32_t tq_mean_depth(const tq_input *input);

// In strands (tree/strands.h). If memory runs out it is 0, and the call fails.
int32_t tq_strand_height(const tq_input *input);

// The sizes of all light subtrees together: how many nodes small-to-large merging moves.
int64_t tq_light_subtree_total(const tq_input *input);

// Exact, so that no choice of colours can mislead. If memory runs out it is 0, and the call fails.
int32_t tq_colour_count(const tq_input *input);

// For when the colours have changed.
void tq_forget_colour_count(const tq_input *input);
