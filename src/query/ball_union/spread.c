#include "query/ball_union/spread.h"

#include "base/look_up.h"
#include "base/sort.h"
#include "base/trace.h"

// The two longest ways out of a node, each by a different edge.
typedef struct {
  int32_t *longest, *second;
} Ways;

static inline void offer_way(Ways ways, tq_node x, int32_t length) {
  ways.second[x] = tq_max(ways.second[x], tq_min(ways.longest[x], length));
  ways.longest[x] = tq_max(ways.longest[x], length);
}

static void find_longest_ways(const tq_tree *tree, Ways ways) {
  for (tq_node x = tree->count - 1; x > 0; x--)
    offer_way(ways, tree->parent[x], ways.longest[x] + 1);
  for (tq_node x = 1; x < tree->count; x++) {
    tq_node parent = tree->parent[x];
    bool leads_back = ways.longest[parent] == ways.longest[x] + 1;
    offer_way(ways, x, (leads_back ? ways.second : ways.longest)[parent] + 1);
  }
}

bool tq_spread_build(tq_arena *arena, const tq_tree *tree, tq_spread *spread) {
  *spread = (tq_spread){.tree = tree,
                        .profiles = tq_depth_profiles_build(arena, tree),
                        .eccentricity = tq_new_zeroed(arena, int32_t, tree->count),
                        .virtual_tree = tq_virtual_tree_new(arena, tree),
                        .radius = tq_new_zeroed(arena, int32_t, tree->count),
                        .length = tq_new(arena, int32_t, tree->count)};
  if (tq_failed(arena)) return false;
  find_longest_ways(tree, (Ways){spread->eccentricity, spread->radius}); // no query has it yet
  return true;
}

enum { BALLS_AHEAD = 256 };

// Reads what the centres of the queries from `first` on will need, so that their cache misses
// overlap. Returns the first query that it has not come to.
TQ_HOT int32_t look_ahead(const tq_spread *spread, const tq_batch *batch, int32_t first) {
  tq_node nodes[BALLS_AHEAD];
  int32_t count = 0, read = 0;
  for (; first < batch->count && count < BALLS_AHEAD; first++)
    for (int32_t i = batch->u[first]; i < batch->v[first] && count < BALLS_AHEAD; i++)
      nodes[count++] = batch->balls[i].centre;
  tq_look_up_each(spread->tree->node_of, nodes, nodes, count);
  const int32_t *eccentricity = spread->eccentricity, *depth = spread->tree->depth;
  const int32_t *head = spread->tree->head, *place = spread->virtual_tree->place;
  const tq_block_parts *parts = spread->virtual_tree->lcas.parts;
  for (const tq_node *x = nodes; x < nodes + count; x++)
    read ^= eccentricity[*x] ^ depth[*x] ^ head[*x] ^ place[*x] ^ parts[*x].after;
  tq_keep_touched(read);
  return first;
}

// False if one of the balls covers the tree.
TQ_HOT bool list_centres(const tq_spread *spread, const tq_ball *balls, int32_t count,
                         tq_node *centres) {
  for (int32_t i = 0; i < count; i++) {
    centres[i] = spread->tree->node_of[balls[i].centre];
    TQ_TRACE("centre", centres[i], balls[i].radius, spread->eccentricity[centres[i]]);
    if (balls[i].radius >= spread->eccentricity[centres[i]]) return false;
  }
  return true;
}

// On a tree, a pass up and a pass down do the work of Dijkstra's algorithm.
TQ_HOT void spread_radii(tq_spread *spread, const tq_ball *balls, int32_t count) {
  const tq_virtual_tree virtual_tree = *spread->virtual_tree;
  const int32_t *depth = spread->tree->depth;
  int32_t *radius = spread->radius, *length = spread->length;
  radius[0] = -1;
  for (int32_t i = 1; i < virtual_tree.count; i++) {
    radius[i] = -1;
    length[i] = depth[virtual_tree.nodes[i]] - depth[virtual_tree.nodes[virtual_tree.parent[i]]];
    TQ_TRACE("virtual", virtual_tree.nodes[i], virtual_tree.nodes[virtual_tree.parent[i]],
             length[i]);
  }
  for (int32_t i = 0; i < count; i++) {
    int32_t place = virtual_tree.place[spread->tree->node_of[balls[i].centre]];
    radius[place] = tq_max(radius[place], balls[i].radius);
  }
  for (int32_t i = virtual_tree.count - 1; i > 0; i--) {
    radius[virtual_tree.parent[i]] = tq_max(radius[virtual_tree.parent[i]], radius[i] - length[i]);
    TQ_TRACE("reach", virtual_tree.nodes[i], virtual_tree.nodes[virtual_tree.parent[i]], true,
             radius[virtual_tree.parent[i]]);
  }
  for (int32_t i = 1; i < virtual_tree.count; i++) {
    radius[i] = tq_max(radius[i], radius[virtual_tree.parent[i]] - length[i]);
    TQ_ASSERT(__builtin_abs(radius[i] - radius[virtual_tree.parent[i]]) <= length[i]);
    TQ_TRACE("reach", virtual_tree.nodes[virtual_tree.parent[i]], virtual_tree.nodes[i], false,
             radius[i]);
  }
  TQ_WORK(virtual_tree.count);
}

TQ_HOT void settle_some(const tq_spread *spread, const tq_keyed *order, int32_t count) {
  tq_ball_to_count balls[TQ_MOST_BALLS_AT_ONCE];
  const tq_term *owed = spread->owed;
  for (int32_t i = 0; i < count; i++) {
    const tq_term *term = &owed[order[i].index];
    balls[i] = (tq_ball_to_count){term->a, term->b, term->radius, 0};
  }
  tq_count_balls(spread->profiles, balls, count);
  for (int32_t i = 0; i < count; i++)
    *owed[order[i].index].answer += (int64_t)owed[order[i].index].times * balls[i].size;
}

// Centres that are close in preorder share most of their centroids, so many balls are sorted first.
static void settle(tq_spread *spread) {
  int32_t count = spread->owed_count, key_bits = tq_bit_width((uint64_t)spread->tree->count);
  spread->owed_count = 0;
  tq_mark mark = tq_arena_mark(spread->arena);
  tq_keyed *order = tq_new(spread->arena, tq_keyed, count);
  if (!order) return;
  for (int32_t i = 0; i < count; i++) order[i] = (tq_keyed){(uint32_t)spread->owed[i].a, i};
  if (count > TQ_MOST_BALLS_AT_ONCE && !tq_sort(spread->arena, order, count, key_bits)) return;
  for (int32_t i = 0; i < count; i += TQ_MOST_BALLS_AT_ONCE)
    settle_some(spread, order + i, tq_min(TQ_MOST_BALLS_AT_ONCE, count - i));
  tq_arena_rewind(spread->arena, mark);
}

void tq_add_ball(tq_spread *spread, tq_node a, tq_node b, int32_t radius, int32_t times) {
  TQ_TRACE("ball", a, radius, times, b);
  spread->owed[spread->owed_count] = (tq_term){a, b, radius, times, spread->answer};
  spread->owed_count += (radius >= 0) & (times != 0);
  if (spread->owed_count == spread->most_owed) settle(spread);
}

bool tq_spread_each(tq_arena *arena, tq_spread *spread, const tq_batch *batch, int64_t *answers,
                    void (*count_union)(void *index), void *index) {
  int32_t most_balls = 0;
  for (int32_t i = 0; i < batch->count; i++)
    most_balls = tq_max(most_balls, batch->v[i] - batch->u[i]);
  tq_node *centres = tq_new(arena, tq_node, most_balls);
  spread->most_owed = tq_max(TQ_MOST_BALLS_AT_ONCE, spread->tree->count / 2);
  spread->owed = tq_new(arena, tq_term, spread->most_owed);
  if (!centres || !spread->owed) return false;

  spread->arena = arena;
  spread->owed_count = 0;
  for (int32_t i = 0, fetched = 0; i < batch->count; i++) {
    if (i == fetched) fetched = look_ahead(spread, batch, i);
    int32_t count = batch->v[i] - batch->u[i];
    TQ_TRACE("query", i);
    answers[i] = count ? spread->tree->count : 0;
    if (!count || !list_centres(spread, batch->balls + batch->u[i], count, centres)) continue;
    if (!tq_sort_nodes(arena, spread->tree, centres, count)) return false;
    tq_virtual_tree_fill(spread->virtual_tree, centres, count);
    spread_radii(spread, batch->balls + batch->u[i], count);
    answers[i] = 0;
    spread->answer = &answers[i];
    count_union(index);
  }
  settle(spread);
  return !tq_failed(arena);
}
