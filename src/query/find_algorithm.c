#include "base/names.h"
#include "query/question.h"

#include <string.h>

bool tq_find_algorithm(tq_error *error, const tq_question *question, const char *id,
                       const tq_algorithm **algorithm) {
  const char *ids[TQ_MOST_NAMES] = {"auto"};
  int32_t count = 1;
  *algorithm = NULL;
  for (const tq_algorithm *const *row = question->algorithms; *row; row++) {
    if (strcmp((*row)->id, id) == 0) *algorithm = *row;
    ids[count++] = (*row)->id;
  }
  return *algorithm || strcmp(id, "auto") == 0 ||
         tq_fail_unknown(error, "algorithm", id, ids, count);
}
