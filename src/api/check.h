// Checks of the caller's arguments. The algorithms trust whatever gets past these.
#pragma once

#include "api/subject.h"

// From `least` to TQ_MOST_ITEMS.
bool tq_check_count(tq_error *error, const char *things, int64_t count, int32_t least);

// An empty array may be NULL.
bool tq_check_given(tq_error *error, const char *name, const void *array, int32_t count);

// From `least` to `most`. `thing` has its article: "a vertex".
bool tq_check_range(tq_error *error, const char *thing, int64_t number, int32_t least,
                    int32_t most);

// `user` names what needs the structure.
bool tq_check_structure(const tq_subject *subject, const char *user, tq_structure structure);

// That the subject has these arrays: TQ_COLOURS and the like.
bool tq_check_arrays(const tq_subject *subject, const char *user, unsigned reads);

// Checks a batch against the question and the subject. It comes in with the caller's arrays, of
// which some may be NULL, and leaves complete, in scratch memory.
bool tq_check_batch(const tq_subject *subject, const tq_question *question, tq_batch *batch);
