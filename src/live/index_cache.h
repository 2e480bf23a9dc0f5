// The indexes that a live graph has built, each in an arena of its own.
#pragma once

#include "query/question.h"

// A cache is a list of these.
typedef struct tq_cached {
  struct tq_cached *next;
  tq_arena arena; // holds this record too
  const tq_question *question;
  const tq_algorithm *algorithm;
  void *index;
  int64_t seen; // how many updates it reflects, or TQ_NONE if it is spoilt
} tq_cached;

// NULL if there is none.
tq_cached *tq_cache_find(tq_cached *cache, const tq_question *question,
                         const tq_algorithm *algorithm);

// Builds an index and adds it. The caller sets `seen`.
tq_cached *tq_cache_build(tq_cached **cache, const tq_arena *beside, const tq_question *question,
                          const tq_algorithm *algorithm, const tq_input *input);

// Throws away the indexes that have seen fewer than `first` updates, and so all spoilt ones.
void tq_cache_drop_older(tq_cached **cache, int64_t first);
