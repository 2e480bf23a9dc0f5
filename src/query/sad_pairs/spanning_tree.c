// Sad pairs as in small_to_large.c, with the blocks found from any spanning forest.
// O((m + n) log n).
//
// A depth-first search waits for memory at every step, since each step decides the next. Here a
// union-find picks a forest instead. Every other edge closes a cycle in it, and two of the forest's
// edges are in one block just when such cycles link them.
#include "base/look_up.h"
#include "base/union_find.h"
#include "base/work.h"
#include "query/sad_pairs/cut_tree.h"

enum { CHUNK = 128 };

// The edges of the forest, and the others.
typedef struct {
  tq_edge *forest, *chords;
  int32_t forest_count, chord_count;
} Split;

TQ_HOT void split_chunk(Split *split, tq_union_find components, const tq_edge *edges,
                        int32_t count) {
  // The first two steps towards each leader are read ahead, so that their cache misses overlap.
  const int32_t *link = components.link;
  int32_t read = 0;
  for (int32_t i = 0; i < count; i++)
    read ^= link[tq_max(link[edges[i].u], 0)] ^ link[tq_max(link[edges[i].v], 0)];
  tq_keep_touched(read);
  for (int32_t i = 0; i < count; i++)
    if (tq_unite(components, edges[i].u, edges[i].v))
      split->forest[split->forest_count++] = edges[i];
    else split->chords[split->chord_count++] = edges[i];
  TQ_WORK(count);
}

// The forest's trees hang from an extra root n, so it has n edges. False on failure.
static bool split_edges(tq_arena *arena, const tq_graph *graph, Split *split) {
  int32_t n = graph->vertex_count, m = graph->edge_count;
  *split = (Split){.forest = tq_new(arena, tq_edge, n), .chords = tq_new(arena, tq_edge, m)};
  tq_mark mark = tq_arena_mark(arena);
  tq_union_find components = tq_union_find_new(arena, n);
  if (!split->forest || !split->chords || !components.link) return false;
  for (int32_t i = 0; i < m; i += CHUNK)
    split_chunk(split, components, graph->edges + i, tq_min(CHUNK, m - i));
  for (tq_vertex v = 0; v < n; v++)
    if (components.link[v] < 0) split->forest[split->forest_count++] = (tq_edge){v, n};
  tq_arena_rewind(arena, mark);
  return true;
}

// A forest's edge is known by its lower node, and a block by the first of those in preorder.
// `block` leads towards that one, whose parent is the block's top.
static inline tq_node block_of(tq_node *block, tq_node x) {
  for (; block[x] != x; x = block[x]) block[x] = block[block[x]];
  return x;
}

// Each end climbs a block at a time. The later one in preorder is never above the other.
TQ_HOT void merge_cycle(const tq_node *parent, tq_node *block, tq_node a, tq_node b) {
  for (tq_node merged = block_of(block, tq_max(a, b)); a != b;) {
    tq_node met = block_of(block, tq_max(a, b));
    block[merged] = block[met] = tq_min(met, merged);
    merged = tq_min(met, merged);
    a = tq_min(a, b);
    b = parent[met];
    TQ_WORK(1);
  }
}

static void merge_cycles(const tq_tree *forest, const Split *split, tq_node *block) {
  for (tq_node x = 0; x < forest->count; x++) block[x] = x;
  tq_edge *chords = split->chords;
  for (int32_t i = 0; i < split->chord_count; i++)
    chords[i] = (tq_edge){forest->node_of[chords[i].u], forest->node_of[chords[i].v]};
  for (int32_t i = 0; i < split->chord_count; i++)
    merge_cycle(forest->parent, block, chords[i].u, chords[i].v);
}

// Going in preorder, a block gets a later name than its top, and an earlier one than its other
// nodes. `has_more` marks the blocks that are no bridges, and so get a node of their own, just
// before their first.
TQ_HOT int32_t join_blocks(const tq_tree *forest, tq_node *block, bool *has_more, tq_vertex *name,
                           tq_edge *edges) {
  for (tq_node x = 1; x < forest->count; x++) {
    block[x] = block[block[x]];
    has_more[block[x]] |= block[x] != x;
  }
  int32_t count = name[0] = 0;
  for (tq_node x = 1; x < forest->count; x++) {
    tq_vertex top = name[forest->parent[x]];
    edges[count] = (tq_edge){top, count + 1};
    count += has_more[x];
    name[x] = count + 1;
    edges[count] = (tq_edge){has_more[block[x]] ? name[block[x]] - 1 : top, count + 1};
    count++;
  }
  return count;
}

static int32_t list_cut_tree(tq_arena *arena, const tq_graph *graph, tq_vertex *name,
                             tq_edge *edges) {
  int32_t n = graph->vertex_count;
  Split split;
  if (!split_edges(arena, graph, &split)) return 0;
  const tq_tree *forest = tq_tree_build(arena, &(tq_graph){n + 1, n, .edges = split.forest}, n);
  tq_node *block = tq_new(arena, tq_node, n + 1);
  tq_vertex *name_by_node = tq_new(arena, tq_vertex, n + 1);
  bool *has_more = tq_new_zeroed(arena, bool, n + 1);
  if (!forest || !block || !name_by_node || !has_more) return 0;
  merge_cycles(forest, &split, block);
  int32_t count = join_blocks(forest, block, has_more, name_by_node, edges);
  tq_look_up_each(name_by_node, forest->node_of, name, n);
  return count;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_sad_pairs_build(arena, input, list_cut_tree, tq_count_meetings_by_merging);
}

const tq_algorithm tq_sad_pairs_spanning_tree = {
    .id = "spanning-tree",
    .complexity = "O((m + n) log n)",
    .idea =
        "Is small-to-large with no depth-first search: the cycles of any spanning tree give the "
        "blocks.",
    .file = __FILE__,
    .build = build,
    .answer = tq_sad_pairs_look_up,
};
