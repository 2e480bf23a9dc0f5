// What is the x-th smallest value on the path from u to v? It counts from 1, and repeats count.
#include "query/questions.h"

extern const tq_algorithm tq_path_kth_persistent, tq_path_kth_mo, tq_path_kth_wavelet,
    tq_path_kth_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_kth_persistent, &tq_path_kth_mo,
                                                 &tq_path_kth_wavelet, &tq_path_kth_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_path_kth_wavelet;
}

const tq_question tq_path_kth_question = {
    .id = "path-kth",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR_RANK,
    .algorithms = algorithms,
    .choose = choose,
};
