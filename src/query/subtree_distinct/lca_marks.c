// Distinct colours in every subtree, by marks at LCAs. O(n), with one LCA for each node.
//
// Put +1 on every node, and -1 on the LCA of each two nodes of one colour that are neighbours in
// preorder. A subtree with k nodes of a colour holds k - 1 such pairs, so its marks sum to 1.
#include "query/subtree_distinct/every_subtree.h"
#include "tree/lca_table.h"

enum { CHUNK = 256 };

// `latest` goes by colour. The pairs are listed first, so that their cache misses overlap.
TQ_HOT void mark(const tq_lca_table *table, const int32_t *colour, tq_range nodes, tq_node *latest,
                 int32_t *marks) {
  tq_node earlier[CHUNK], later[CHUNK], lcas[CHUNK];
  int32_t pairs = 0;
  for (tq_node x = nodes.begin; x < nodes.end; x++) {
    later[pairs] = x;
    earlier[pairs] = latest[colour[x]];
    pairs += earlier[pairs] != TQ_NONE;
    latest[colour[x]] = x;
  }
  tq_table_lcas(table, earlier, later, lcas, pairs);
  for (int32_t i = 0; i < pairs; i++) marks[lcas[i]]--;
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  const tq_labels *colours = tq_label_colours(arena, input);
  if (!colours) return NULL;
  int32_t *marks = tq_new_filled(arena, tree->count, 1);
  tq_mark before_scratch = tq_arena_mark(arena);
  const tq_lca_table *lcas = tq_lca_table_build(arena, tree);
  tq_node *latest = tq_new_filled(arena, colours->limit, TQ_NONE);
  if (tq_failed(arena)) return NULL;
  for (tq_node x = 0; x < tree->count; x += CHUNK)
    mark(lcas, colours->of, (tq_range){x, tq_min(x + CHUNK, tree->count)}, latest, marks);
  for (tq_node x = tree->count - 1; x > 0; x--) marks[tree->parent[x]] += marks[x];
  tq_arena_rewind(arena, before_scratch);
  return tq_labels_new(arena, input, marks, colours->limit + 1);
}

const tq_algorithm tq_subtree_distinct_lca_marks = {
    .id = "lca-marks",
    .complexity = "O(n + q)",
    .idea = "Adds 1 at each vertex, takes 1 off at the LCA of neighbours of one colour, and sums "
            "subtrees.",
    .file = __FILE__,
    .build = build,
    .answer = tq_look_up_subtrees,
};
