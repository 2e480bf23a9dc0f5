// The structures under the algorithms, translated from nodes back to the caller's vertices.
#include "api/check.h"
#include "tree/block_cut.h"
#include "tree/centroid_tree.h"
#include "tree/euler.h"

// Makes the output `count` numbers long. NULL on failure, an earlier one included.
static int32_t *output_numbers(tq_subject *subject, int32_t count) {
  return tq_output_items(subject->context, count, sizeof(int32_t));
}

static tq_vertex vertex_or_none(const tq_tree *tree, tq_node x) {
  return x == TQ_NONE ? TQ_NONE : tree->vertex_of[x];
}

typedef void TreeLister(tq_subject *subject, const tq_tree *tree);

static tq_status list_of_tree(tq_subject *subject, TreeLister *list) {
  if (!subject) return TQ_ARGUMENT;
  tq_call_begin(subject->context);
  if (tq_check_structure(subject, "this call", TQ_TREE))
    list(subject, tq_subject_input(subject)->tree);
  return tq_array_call_end(subject->context);
}

static void list_euler_tour(tq_subject *subject, const tq_tree *tree) {
  int32_t n = tree->count, *out = output_numbers(subject, 4 * n);
  for (tq_node x = 0; out && x < n; x++) {
    tq_vertex v = tree->vertex_of[x];
    int32_t entry = tq_entry_time(tree, x), exit = tq_exit_time(tree, x);
    out[entry] = out[exit] = v;
    out[2 * n + v] = entry;
    out[3 * n + v] = exit;
  }
}

static void list_heavy_paths(tq_subject *subject, const tq_tree *tree) {
  int32_t n = tree->count, *out = output_numbers(subject, 6 * n);
  for (tq_node x = 0; out && x < n; x++) {
    tq_vertex v = out[x] = tree->vertex_of[x];
    out[n + v] = x;
    out[2 * n + v] = tree->vertex_of[tree->head[x]];
    out[3 * n + v] = vertex_or_none(tree, tree->parent[x]);
    out[4 * n + v] = tree->depth[x];
    out[5 * n + v] = tree->size[x];
  }
}

static void list_centroid_tree(tq_subject *subject, const tq_tree *tree) {
  tq_centroid_tree centroids = tq_centroid_tree_build(&subject->context->scratch, tree);
  int32_t n = tree->count, *out = output_numbers(subject, 2 * n);
  for (tq_node x = 0; out && x < n; x++) {
    out[tree->vertex_of[x]] = vertex_or_none(tree, centroids.parent[x]);
    out[n + tree->vertex_of[x]] = centroids.level[x];
  }
}

tq_status tq_list_euler_tour(tq_subject *tree) { return list_of_tree(tree, list_euler_tour); }
tq_status tq_list_heavy_paths(tq_subject *tree) { return list_of_tree(tree, list_heavy_paths); }
tq_status tq_list_centroid_tree(tq_subject *tree) { return list_of_tree(tree, list_centroid_tree); }

static void list_virtual_tree(tq_subject *subject, tq_batch chosen) {
  static const tq_question like = {.id = "this call", .structure = TQ_TREE, .asks = TQ_VERTEX};
  if (!tq_check_batch(subject, &like, &chosen)) return;
  const tq_tree *tree = tq_subject_input(subject)->tree;
  if (!subject->virtual_tree) {
    tq_mark mark = tq_arena_mark(&subject->arena);
    subject->virtual_tree = tq_virtual_tree_new(&subject->arena, tree);
    if (!subject->virtual_tree) tq_arena_rewind(&subject->arena, mark);
  }
  tq_virtual_tree *virtual_tree = subject->virtual_tree;
  tq_arena *scratch = &subject->context->scratch;
  tq_node *nodes = tq_new(scratch, tq_node, chosen.count);
  if (!virtual_tree || !nodes) return;
  for (int32_t i = 0; i < chosen.count; i++) nodes[i] = tree->node_of[chosen.u[i]];
  if (!tq_sort_nodes(scratch, tree, nodes, chosen.count)) return;
  tq_virtual_tree_fill(virtual_tree, nodes, chosen.count);

  int32_t *out = output_numbers(subject, 2 * virtual_tree->count);
  for (int32_t place = 0; out && place < virtual_tree->count; place++) {
    out[place] = tree->vertex_of[virtual_tree->nodes[place]];
    out[virtual_tree->count + place] =
        virtual_tree->parent[place] == TQ_NONE ? TQ_NONE : out[virtual_tree->parent[place]];
  }
}

tq_status tq_list_virtual_tree(tq_subject *tree, int32_t count, const int32_t *chosen) {
  if (!tree) return TQ_ARGUMENT;
  tq_call_begin(tree->context);
  list_virtual_tree(tree, (tq_batch){.count = count, .u = chosen});
  return tq_array_call_end(tree->context);
}

tq_status tq_list_block_cut_tree(tq_subject *graph) {
  if (!graph) return TQ_ARGUMENT;
  tq_context *context = graph->context;
  tq_call_begin(context);
  if (!tq_check_structure(graph, "this call", TQ_GRAPH)) return tq_array_call_end(context);
  tq_block_cut_tree blocks =
      tq_block_cut_tree_build(&context->scratch, &tq_subject_input(graph)->graph);
  if (!tq_failed(&context->scratch)) {
    size_t count = (size_t)blocks.block_count, members = (size_t)blocks.first[count];
    tq_write_bytes(&context->output, &blocks.block_count, sizeof(int32_t));
    tq_write_bytes(&context->output, blocks.first, (count + 1) * sizeof(int32_t));
    tq_write_bytes(&context->output, blocks.members, members * sizeof(tq_vertex));
  }
  return tq_array_call_end(context);
}
