#include "tree/block_cut.h"

#include "base/trace.h"
#include "base/work.h"

// A vertex on the path of the depth-first search.
typedef struct {
  tq_vertex vertex;
  int32_t slot; // its next edge
  int32_t low;  // the least entry that an edge from its subtree leads to
} Frame;

// Vertices that are in no closed block yet wait on a stack, in the order of their visits. A
// vertex's entry is its place there, from 1, so it is above the entries of all its ancestors.
typedef struct {
  tq_adjacency lists;
  tq_block_cut_tree blocks;
  int32_t *entry; // by vertex; 0 before its visit
  tq_vertex *waiting;
  int32_t waiting_count;
  Frame *path;
  int32_t path_length;
} Search;

static inline void visit(Search *search, tq_vertex v) {
  search->waiting[search->waiting_count++] = v;
  search->entry[v] = search->waiting_count;
  TQ_TRACE("visit", v);
  search->path[search->path_length++] = (Frame){v, search->lists.first[v], search->waiting_count};
}

// The block is `top` and the vertices that wait from the given entry on.
static inline void close_block(Search *search, tq_vertex top, int32_t entry) {
  tq_block_cut_tree *blocks = &search->blocks;
  int32_t end = blocks->first[blocks->block_count];
  TQ_TRACE("block", top, search->waiting_count - entry + 1);
  while (search->waiting_count >= entry)
    blocks->members[end++] = search->waiting[--search->waiting_count];
  blocks->members[end++] = top;
  blocks->first[++blocks->block_count] = end;
}

// Goes one edge down, or one up if there is no new neighbour.
TQ_HOT void step(Search *search) {
  Frame *frame = &search->path[search->path_length - 1];
  const int32_t *entry = search->entry;
  int32_t low = frame->low, end = search->lists.first[frame->vertex + 1];
  for (int32_t slot = frame->slot; slot < end; slot++) {
    tq_vertex next = search->lists.neighbour[slot];
    TQ_WORK(1);
    if (!entry[next]) {
      frame->slot = slot + 1;
      frame->low = low;
      visit(search, next);
      return;
    }
    low = tq_min(low, entry[next]);
  }
  if (--search->path_length == 0) return;
  Frame *above = frame - 1;
  above->low = tq_min(above->low, low);
  TQ_TRACE("retreat", frame->vertex, above->vertex, search->waiting[low - 1]);
  if (low >= entry[above->vertex]) close_block(search, above->vertex, entry[frame->vertex]);
}

static void search_component(Search *search, tq_vertex root) {
  tq_block_cut_tree *blocks = &search->blocks;
  blocks->roots[blocks->component_count++] = root;
  int32_t blocks_before = blocks->block_count;
  visit(search, root);
  while (search->path_length > 0) step(search);
  search->waiting_count = 0;
  if (blocks->block_count == blocks_before) close_block(search, root, 1); // it has no neighbour
}

tq_block_cut_tree tq_block_cut_tree_build(tq_arena *arena, const tq_graph *graph) {
  int32_t n = graph->vertex_count;
  tq_block_cut_tree blocks = {.first = tq_new(arena, int32_t, n + 1),
                              .members = tq_new(arena, tq_vertex, 2 * (int64_t)n),
                              .roots = tq_new(arena, tq_vertex, n)};
  tq_mark mark = tq_arena_mark(arena);
  Search search = {.lists = tq_adjacency_build(arena, graph),
                   .blocks = blocks,
                   .entry = tq_new_zeroed(arena, int32_t, n),
                   .waiting = tq_new(arena, tq_vertex, n),
                   .path = tq_new(arena, Frame, n)};
  if (tq_failed(arena)) return blocks;

  blocks.first[0] = 0;
  for (tq_vertex v = 0; v < n; v++)
    if (!search.entry[v]) search_component(&search, v);
  tq_arena_rewind(arena, mark);
  return search.blocks;
}
