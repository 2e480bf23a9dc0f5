#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "lca",
        .title = "Lowest common ancestor",
        .source = "Library Checker",
        .url = "https://judge.yosupo.jp/problem/lca",
        .statement = "Vertices count from 0, and 0 is the root. For each query, find the deepest "
                     "vertex that is an ancestor of both u and v.",
        .format = "N Q\n"
                  "the parents of vertices 1 to N-1, each smaller than its child\n"
                  "Q queries: u v",
        .example = "10 5\n0 0 1 1 2 2 4 4 6\n"
                   "3 8\n7 5\n7 8\n9 2\n6 6\n",
        .question = &tq_lca_question,
        .counts_from_0 = true,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_PARENTS,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {2, 500000},
                  .operations = {1, 500000},
                  .distinct_ends = true,
                  .ordered_ends = true},
    },
    {
        .id = "jump-on-tree",
        .title = "Jump along a path",
        .source = "Library Checker",
        .url = "https://judge.yosupo.jp/problem/jump_on_tree",
        .statement = "Vertices count from 0. For each query, take i steps from s towards t and "
                     "name the vertex reached, or -1 if the path is shorter than that.",
        .format = "N Q\n"
                  "N-1 edges: u v\n"
                  "Q queries: s t i",
        .example = "10 5\n"
                   "0 1\n0 2\n1 3\n1 4\n2 5\n2 6\n4 7\n4 8\n6 9\n"
                   "7 9 4\n3 8 2\n5 0 0\n5 9 4\n9 7 5\n",
        .question = &tq_jump_question,
        .counts_from_0 = true,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR_STEPS}},
        .judge = {.vertices = {2, 500000}, .operations = {1, 500000}},
    },
    {
        .id = "vertex-add-path-sum",
        .title = "Add to a vertex, sum a path",
        .source = "Library Checker",
        .url = "https://judge.yosupo.jp/problem/vertex_add_path_sum",
        .statement = "Each vertex of a tree has a value, and vertices count from 0. An update adds "
                     "to one value. A query asks for the sum on the path from u to v.",
        .format = "N Q\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q operations: 0 p x (update) or 1 u v (query)",
        .example = "10 4\n5 3 8 6 1 2 4 9 3 7\n"
                   "0 1\n0 2\n1 3\n1 4\n2 5\n2 6\n4 7\n4 8\n6 9\n"
                   "1 7 5\n0 1 20\n1 7 5\n1 3 9\n",
        .question = &tq_path_sum_question,
        .counts_from_0 = true,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"1", TQ_ASK, TQ_PAIR}, {"0", TQ_ADD_VALUE, TQ_VERTEX_NUMBER}},
        .judge = {.vertices = {1, 500000}, .operations = {1, 500000}, .values = {0, 1000000000}},
    },
    {
        .id = "vertex-add-subtree-sum",
        .title = "Add to a vertex, sum a subtree",
        .source = "Library Checker",
        .url = "https://judge.yosupo.jp/problem/vertex_add_subtree_sum",
        .statement = "Each vertex of a tree has a value; vertices count from 0, and 0 is the root. "
                     "An update adds to one value. A query asks for the sum in the subtree of u.",
        .format = "N Q\n"
                  "N values\n"
                  "the parents of vertices 1 to N-1, each smaller than its child\n"
                  "Q operations: 0 u x (update) or 1 u (query)",
        .example = "10 4\n5 3 8 6 1 2 4 9 3 7\n0 0 1 1 2 2 4 4 6\n"
                   "1 1\n0 7 20\n1 1\n1 2\n",
        .question = &tq_subtree_sum_question,
        .counts_from_0 = true,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES, TQ_PART_PARENTS,
                   TQ_PART_OPERATIONS},
        .commands = {{"1", TQ_ASK, TQ_VERTEX}, {"0", TQ_ADD_VALUE, TQ_VERTEX_NUMBER}},
        .judge = {.vertices = {1, 500000}, .operations = {1, 500000}, .values = {0, 1000000000}},
    },
    {
        .id = "range-distinct",
        .title = "Distinct values in a half-open range",
        .source = "Library Checker",
        .url = "https://judge.yosupo.jp/problem/static_range_count_distinct",
        .statement = "Positions count from 0. For each query, count the different values at "
                     "positions l to r-1 of a sequence.",
        .format = "N Q\n"
                  "N values\n"
                  "Q queries: l r",
        .example = "10 5\n1 2 3 2 4 1 2 3 1 4\n"
                   "0 4\n1 7\n5 9\n0 10\n4 4\n",
        .question = &tq_range_distinct_question,
        .counts_from_0 = true,
        .colour_word = "value",
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_HALF_OPEN_RANGE}},
        .judge = {.vertices = {0, 500000}, .operations = {0, 500000}, .colours = {0, 1000000000}},
    },
    {
        .id = "range-inversions",
        .title = "Inversions in a range",
        .source = "Library Checker",
        .url = "https://judge.yosupo.jp/problem/static_range_inversions_query",
        .statement = "Positions count from 0. For each query, count the pairs among positions l to "
                     "r-1 in which the earlier value is the greater.",
        .format = "N Q\n"
                  "N values\n"
                  "Q queries: l r",
        .example = "10 5\n5 3 8 6 1 2 4 9 3 7\n"
                   "0 4\n1 7\n5 9\n0 10\n4 5\n",
        .question = &tq_range_inversions_question,
        .counts_from_0 = true,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_HALF_OPEN_RANGE}},
        .judge = {.vertices = {1, 100000},
                  .operations = {1, 100000},
                  .values = {0, 1000000000},
                  .distinct_ends = true},
    },
};

const tq_problem_group tq_library_checker_problems = {"Library Checker", problems,
                                                      TQ_COUNT_OF(problems)};
