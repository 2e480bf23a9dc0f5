// What the sad-pair algorithms share: the graph as a tree, and the step from its pairs to answers.
//
// Removing a vertex's edges parts exactly the pairs whose path in the block-cut tree has that
// vertex. How many those are follows from one number for each node: the same-colour pairs that
// meet there, which is to say that it is their LCA. The algorithms differ in how they find that.
#pragma once

#include "query/question.h"

// The block-cut trees of all components, under one extra root. A bridge needs no node of its own,
// so it is a plain edge.
typedef struct {
  const tq_tree *tree;
  int32_t *colour;      // by node
  int32_t colour_count; // also the colour of the blocks and the root, which is no colour
} tq_cut_tree;

// Lists that tree as parents (tq_graph.lists_parents) under the root 0, and tells by which name
// each of the graph's vertices goes there. Returns the number of edges. Test tq_failed afterwards.
typedef int32_t tq_list_cut_tree(tq_arena *arena, const tq_graph *graph, tq_vertex *name,
                                 tq_edge *edges);
tq_list_cut_tree tq_list_by_searching;

// Adds to meeting[x] the same-colour pairs whose LCA is x. False on failure.
typedef bool tq_count_meetings(tq_arena *arena, const tq_cut_tree *cuts, int64_t *meeting);
tq_count_meetings tq_count_meetings_by_merging;

// The index is every vertex's answer. NULL on failure.
void *tq_sad_pairs_build(tq_arena *arena, const tq_input *input, tq_list_cut_tree *list,
                         tq_count_meetings *count_meetings);
bool tq_sad_pairs_look_up(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers);

// The nodes of colour c are nodes[first[c] .. first[c + 1] - 1], in preorder.
typedef struct {
  int32_t *first;
  tq_node *nodes;
} tq_colour_groups;

// Test tq_failed afterwards.
tq_colour_groups tq_group_by_colour(tq_arena *arena, const tq_cut_tree *cuts);
