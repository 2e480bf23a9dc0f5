#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "qtree-flip",
        .title = "Flips on a graph with one cycle",
        .source = "CodeChef QTREE",
        .url = "https://www.codechef.com/problems/QTREE",
        .statement =
            "A connected graph has weighted edges and one cycle, of odd length. A path is the one "
            "with the fewest edges. A flip negates the weights on a path. A query asks for the "
            "largest sum of consecutive edges on a path (the maximum subarray). Taking none is "
            "allowed, so it is at least 0.",
        .format = "N\n"
                  "N edges: u v weight\n"
                  "Q\n"
                  "Q operations: f u v (flip) or ? u v (query)",
        .example = "10\n"
                   "1 2 4\n2 3 -2\n3 4 5\n4 5 -6\n5 1 3\n2 6 -1\n6 7 7\n4 8 2\n8 9 -3\n8 10 6\n"
                   "5\n? 6 9\nf 6 3\n? 6 9\nf 9 1\n? 10 2\n",
        .question = &tq_ring_best_run_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_EDGES, TQ_PART_OPERATION_COUNT,
                   TQ_PART_OPERATIONS},
        .commands = {{"?", TQ_ASK, TQ_PAIR}, {"f", TQ_FLIP, TQ_PAIR}},
        .judge = {.vertices = {3, 100000}, .operations = {1, 100000}, .weights = {-10000, 10000}},
    },
    {
        .id = "qtree",
        .title = "Heaviest edge on a path",
        .source = "SPOJ QTREE",
        .url = "https://www.spoj.com/problems/QTREE/",
        .statement =
            "The edges of a tree have weights. CHANGE sets the weight of the i-th edge of the "
            "input. QUERY asks for the largest weight on the path from u to v, or 0 if u = v.",
        .format = "T, the number of cases; then for each:\n"
                  "N\n"
                  "N-1 edges: u v weight\n"
                  "operations: CHANGE i weight or QUERY u v\n"
                  "DONE",
        .example = "1\n10\n"
                   "1 2 4\n1 3 2\n2 4 7\n2 5 3\n3 6 5\n3 7 1\n5 8 6\n5 9 2\n7 10 8\n"
                   "QUERY 8 6\nCHANGE 7 1\nQUERY 8 6\nQUERY 4 10\nDONE\n",
        .question = &tq_path_max_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_EDGES, TQ_PART_OPERATIONS_UNTIL_DONE},
        .commands = {{"QUERY", TQ_ASK, TQ_PAIR}, {"CHANGE", TQ_SET_WEIGHT, TQ_EDGE_NUMBER}},
        .judge = {.most_cases = 20,
                  .vertices = {1, 10000},
                  .operations = {1, 20000},
                  .weights = {1, 1000000},
                  .distinct_ends = true,
                  .empty_line_before_case = true},
    },
    {
        .id = "poj3237",
        .title = "Heaviest edge on a path, with negation",
        .source = "POJ 3237",
        .url = "http://poj.org/problem?id=3237",
        .statement = "The edges of a tree have weights. CHANGE sets the weight of the i-th edge of "
                     "the input, and NEGATE negates the weights on a path. QUERY asks for the "
                     "largest weight on the path from u to v, or 0 if u = v.",
        .format = "T, the number of cases; then for each:\n"
                  "N\n"
                  "N-1 edges: u v weight\n"
                  "operations: CHANGE i weight, NEGATE u v or QUERY u v\n"
                  "DONE",
        .example = "1\n10\n"
                   "1 2 4\n1 3 -2\n2 4 7\n2 5 3\n3 6 5\n3 7 1\n5 8 6\n5 9 2\n7 10 -8\n"
                   "QUERY 8 6\nNEGATE 8 10\nQUERY 8 1\nCHANGE 4 9\nQUERY 9 10\nDONE\n",
        .question = &tq_path_max_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_EDGES, TQ_PART_OPERATIONS_UNTIL_DONE},
        .commands = {{"QUERY", TQ_ASK, TQ_PAIR},
                     {"CHANGE", TQ_SET_WEIGHT, TQ_EDGE_NUMBER},
                     {"NEGATE", TQ_FLIP, TQ_PAIR}},
        .judge = {.most_cases = 20,
                  .vertices = {1, 10000},
                  .operations = {1, 20000},
                  .weights = {-1000000, 1000000},
                  .distinct_ends = true,
                  .empty_line_before_case = true},
    },
    {
        .id = "gss7",
        .title = "Maximum subarray on a path",
        .source = "SPOJ GSS7",
        .url = "https://www.spoj.com/problems/GSS7/",
        .statement =
            "Each vertex of a tree has a value. An update gives every vertex on a path "
            "the same value. A query asks for the largest sum of consecutive vertices on a "
            "path. Taking none is allowed, so it is at least 0.",
        .format = "N\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q\n"
                  "Q operations: 1 u v (query) or 2 u v value (update)",
        .example = "10\n-4 3 5 2 -1 -6 -2 4 -3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "5\n1 8 10\n2 5 1 2\n1 8 10\n2 4 6 -1\n1 9 10\n",
        .question = &tq_path_best_run_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_VALUES, TQ_PART_EDGES, TQ_PART_OPERATION_COUNT,
                   TQ_PART_OPERATIONS},
        .commands = {{"1", TQ_ASK, TQ_PAIR}, {"2", TQ_ASSIGN_PATH, TQ_PAIR_NUMBER}},
        .judge = {.vertices = {1, 100000}, .operations = {1, 100000}, .values = {-10000, 10000}},
    },
    {
        .id = "aladdin",
        .title = "Sum on a path",
        .source = "LightOJ 1348",
        .url = "https://lightoj.com/problem/aladdin-and-the-return-journey",
        .statement = "Each vertex of a tree has a value, and vertices count from 0. An update sets "
                     "one value. A query asks for the sum on the path from u to v. Each case's "
                     "answers follow the line Case k:",
        .format = "T, the number of cases; then for each:\n"
                  "N\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q\n"
                  "Q operations: 0 u v (query) or 1 u value (update)",
        .example = "1\n10\n5 3 8 6 1 2 4 9 3 7\n"
                   "0 1\n0 2\n1 3\n1 4\n2 5\n2 6\n4 7\n4 8\n6 9\n"
                   "4\n0 7 5\n1 1 20\n0 7 5\n0 3 9\n",
        .question = &tq_path_sum_question,
        .counts_from_0 = true,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_VALUES, TQ_PART_EDGES, TQ_PART_OPERATION_COUNT,
                   TQ_PART_OPERATIONS},
        .commands = {{"0", TQ_ASK, TQ_PAIR}, {"1", TQ_SET_VALUE, TQ_VERTEX_NUMBER}},
        .output = TQ_NUMBERED_CASES,
        .judge = {.most_cases = 5,
                  .vertices = {2, 30000},
                  .operations = {1, 100000},
                  .values = {0, 1000},
                  .empty_line_before_case = true},
    },
    {
        .id = "path-subtree-sum",
        .title = "Add to and sum paths and subtrees",
        .source = "Luogu P3384",
        .url = "https://www.luogu.com.cn/problem/P3384",
        .statement = "Each vertex of a tree has a value, and vertex R is the root. An update adds "
                     "x to every vertex of a path or a subtree. A query asks for the sum on a path "
                     "or in a subtree, modulo P.",
        .format = "N Q R P\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q operations: 1 u v x (add to a path), 2 u v (sum it), 3 u x (add to a subtree) "
                  "or 4 u (sum it)",
        .example = "10 5 2 100\n"
                   "5 3 8 6 1 2 4 9 3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "2 8 6\n1 4 9 10\n4 5\n3 1 20\n2 8 6\n",
        .question = &tq_path_subtree_sum_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_ROOT, TQ_PART_MODULUS,
                   TQ_PART_VALUES, TQ_PART_EDGES, TQ_PART_OPERATIONS},
        .commands = {{"2", TQ_ASK, TQ_PAIR},
                     {"1", TQ_ADD_PATH, TQ_PAIR_NUMBER},
                     {"3", TQ_ADD_SUBTREE, TQ_VERTEX_NUMBER},
                     {"4", TQ_ASK_SUBTREE, TQ_VERTEX}},
        .judge = {.vertices = {1, 100000},
                  .operations = {1, 100000},
                  .values = {0, INT32_MAX - 1},
                  .modulus = {1, 1 << 30},
                  .positive_amounts = true},
    },
    {
        .id = "colour-runs",
        .title = "Runs of one colour on a path",
        .source = "SDOI 2011, Luogu P2486",
        .url = "https://www.luogu.com.cn/problem/P2486",
        .statement =
            "Each vertex of a tree has a colour. C paints the path from u to v in one colour. Q "
            "asks into how many maximal runs of one colour a path falls: 1 1 2 2 1 has three.",
        .format = "N Q\n"
                  "N colours\n"
                  "N-1 edges: u v\n"
                  "Q operations: C u v c (update) or Q u v (query)",
        .example = "10 5\n"
                   "1 1 3 2 1 3 2 2 1 2\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "Q 8 6\nC 4 3 2\nQ 8 6\nC 5 5 2\nQ 9 10\n",
        .question = &tq_path_colour_runs_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"Q", TQ_ASK, TQ_PAIR}, {"C", TQ_PAINT_PATH, TQ_PAIR_NUMBER}},
        .judge = {.vertices = {1, 100000}, .operations = {1, 100000}, .colours = {1, 1000000000}},
    },
};

const tq_problem_group tq_update_problems = {"Paths with updates", problems, TQ_COUNT_OF(problems)};
