#include "live/index_cache.h"

tq_cached *tq_cache_find(tq_cached *cache, const tq_question *question,
                         const tq_algorithm *algorithm) {
  while (cache && (cache->question != question || cache->algorithm != algorithm))
    cache = cache->next;
  return cache;
}

tq_cached *tq_cache_build(tq_cached **cache, const tq_arena *beside, const tq_question *question,
                          const tq_algorithm *algorithm, const tq_input *input) {
  tq_arena arena = tq_arena_beside(beside);
  tq_cached *cached = tq_new(&arena, tq_cached, 1);
  void *index = cached ? algorithm->build(&arena, input) : NULL;
  if (!index) {
    tq_arena_clear(&arena);
    return NULL;
  }
  *cached = (tq_cached){*cache, arena, question, algorithm, index, TQ_NONE};
  return *cache = cached;
}

void tq_cache_drop_older(tq_cached **cache, int64_t first) {
  for (tq_cached **link = cache; *link;) {
    tq_cached cached = **link;
    if (cached.seen < first) {
      *link = cached.next;
      tq_arena_clear(&cached.arena);
    } else {
      link = &(*link)->next;
    }
  }
}
