#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "subtree-distinct",
        .title = "Distinct colours in a subtree",
        .source = "Mo's algorithm on trees (Codeforces blog)",
        .url = "https://codeforces.com/blog/entry/43230",
        .statement = "Each vertex of a tree has a colour, and vertex 1 is the root. For each "
                     "query, count the different colours in the subtree of u.",
        .format = "N Q\n"
                  "N colours\n"
                  "N-1 edges: u v\n"
                  "Q queries: u",
        .example = "10 5\n1 2 3 2 4 1 2 3 1 4\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "2\n7\n1\n5\n4\n",
        .question = &tq_subtree_distinct_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_VERTEX}},
        .judge = {.vertices = {1, 100000}, .operations = {1, 100000}, .colours = {1, 1000000000}},
    },
    {
        .id = "distinct-colors",
        .title = "Distinct colours in every subtree",
        .source = "CSES 1139",
        .url = "https://cses.fi/problemset/task/1139",
        .statement =
            "Each vertex of a tree has a colour, and vertex 1 is the root. For every vertex in "
            "turn, count the different colours in its subtree. The answers share one line.",
        .format = "N\n"
                  "N colours\n"
                  "N-1 edges: u v",
        .example = "10\n1 2 3 2 4 1 3 3 2 1\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n",
        .question = &tq_subtree_distinct_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES},
        .output = TQ_ONE_LINE,
        .judge = {.vertices = {1, 200000}, .operations = {0, 0}, .colours = {1, 1000000000}},
    },
    {
        .id = "tree-and-queries",
        .title = "Frequent colours in a subtree",
        .source = "Codeforces 375D",
        .url = "https://codeforces.com/problemset/problem/375/D",
        .statement = "Each vertex of a tree has a colour, and vertex 1 is the root. For each "
                     "query, count the colours that occur at least k times in the subtree of v.",
        .format = "N Q\n"
                  "N colours\n"
                  "N-1 edges: u v\n"
                  "Q queries: v k",
        .example = "10 5\n1 2 3 2 4 1 2 3 1 4\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "2 1\n2 2\n1 3\n3 2\n1 2\n",
        .question = &tq_subtree_frequent_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_VERTEX_THRESHOLD}},
        .judge = {.vertices = {2, 100000}, .operations = {1, 100000}, .colours = {1, 100000}},
    },
    {
        .id = "dquery",
        .title = "Distinct values in a range",
        .source = "SPOJ DQUERY",
        .url = "https://www.spoj.com/problems/DQUERY/",
        .statement = "For each query, count the different values at positions i to j of a "
                     "sequence, both included.",
        .format = "N\n"
                  "N values\n"
                  "Q\n"
                  "Q queries: i j",
        .example = "10\n1 2 3 2 4 1 2 3 1 4\n"
                   "5\n1 4\n2 7\n6 9\n1 10\n5 5\n",
        .question = &tq_range_distinct_question,
        .colour_word = "value",
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_COLOURS, TQ_PART_OPERATION_COUNT,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_CLOSED_RANGE}},
        .judge = {.vertices = {1, 30000}, .operations = {1, 200000}, .colours = {1, 1000000}},
    },
    {
        .id = "lomsat-gelral",
        .title = "Most frequent colours in every subtree",
        .source = "Codeforces 600E",
        .url = "https://codeforces.com/problemset/problem/600/E",
        .statement = "Each vertex of a tree has a colour, and vertex 1 is the root. For every "
                     "vertex in turn, add up the colours that are most frequent in its subtree, "
                     "each once. The answers share one line.",
        .format = "N\n"
                  "N colours\n"
                  "N-1 edges: u v",
        .example = "10\n"
                   "1 2 3 2 4 1 3 3 2 1\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n",
        .question = &tq_subtree_modes_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES},
        .output = TQ_ONE_LINE,
        .judge = {.vertices = {1, 100000},
                  .operations = {0, 0},
                  .colours = {1, 100000},
                  .colours_up_to_n = true},
    },
};

const tq_problem_group tq_subtree_problems = {"Subtrees and ranges", problems,
                                              TQ_COUNT_OF(problems)};
