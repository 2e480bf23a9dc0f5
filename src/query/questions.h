// Every question. Each has a folder here, whose question.c says what it means and lists its
// algorithms.
#pragma once

#include "query/question.h"

extern const tq_question tq_subtree_distinct_question;
extern const tq_question tq_subtree_frequent_question;
extern const tq_question tq_subtree_sum_question;
extern const tq_question tq_range_distinct_question;
extern const tq_question tq_range_inversions_question;
extern const tq_question tq_path_distinct_question;
extern const tq_question tq_path_distinct_online_question;
extern const tq_question tq_path_couples_question;
extern const tq_question tq_path_mex_question;
extern const tq_question tq_path_inversions_question;
extern const tq_question tq_path_gaps_question;
extern const tq_question tq_path_sum_question;
extern const tq_question tq_path_max_question;
extern const tq_question tq_path_best_run_question;
extern const tq_question tq_ring_best_run_question;
extern const tq_question tq_ball_union_question;
extern const tq_question tq_sad_pairs_question;
extern const tq_question tq_lca_question;
extern const tq_question tq_jump_question;
extern const tq_question tq_distance_question;
extern const tq_question tq_path_cover_question;
extern const tq_question tq_path_kth_question;
extern const tq_question tq_path_score_question;
extern const tq_question tq_path_max_value_question;
extern const tq_question tq_path_colour_runs_question;
extern const tq_question tq_path_subtree_sum_question;
extern const tq_question tq_subtree_modes_question;
extern const tq_question tq_range_weighted_mode_question;
extern const tq_question tq_range_distinct_dynamic_question;
extern const tq_question tq_nearest_marked_question;
extern const tq_question tq_nearest_marked_growing_question;
