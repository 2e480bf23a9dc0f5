#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "company-queries-1",
        .title = "The ancestor k levels up",
        .source = "CSES 1687",
        .url = "https://cses.fi/problemset/task/1687",
        .statement = "Vertex 1 is the root of a tree. For each query, name the ancestor k levels "
                     "above v, or -1 if v is not that deep.",
        .format = "N Q\n"
                  "the parents of vertices 2 to N, each smaller than its child\n"
                  "Q queries: v k",
        .example = "10 5\n"
                   "1 1 2 2 3 3 5 5 7\n"
                   "8 1\n8 3\n10 2\n4 3\n6 1\n",
        .question = &tq_jump_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_PARENTS,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_TO_ROOT_STEPS}},
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}},
    },
    {
        .id = "company-queries-2",
        .title = "Lowest common ancestor, from parents",
        .source = "CSES 1688",
        .url = "https://cses.fi/problemset/task/1688",
        .statement = "Vertex 1 is the root of a tree. For each query, find the deepest vertex that "
                     "is an ancestor of both u and v.",
        .format = "N Q\n"
                  "the parents of vertices 2 to N, each smaller than its child\n"
                  "Q queries: u v",
        .example = "10 5\n"
                   "1 1 2 2 3 3 5 5 7\n"
                   "8 6\n4 9\n1 10\n9 8\n6 3\n",
        .question = &tq_lca_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_PARENTS,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}},
    },
    {
        .id = "rooted-lca",
        .title = "Lowest common ancestor under a given root",
        .source = "Luogu P3379",
        .url = "https://www.luogu.com.cn/problem/P3379",
        .statement = "Vertex R is the root of a tree. For each query, find the deepest vertex that "
                     "is an ancestor of both u and v.",
        .format = "N Q R\n"
                  "N-1 edges: u v\n"
                  "Q queries: u v",
        .example = "10 5 2\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "8 6\n4 9\n1 10\n9 8\n6 3\n",
        .question = &tq_lca_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_ROOT, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {1, 500000}, .operations = {1, 500000}},
    },
    {
        .id = "distance-queries",
        .title = "Distance between two vertices",
        .source = "CSES 1135",
        .url = "https://cses.fi/problemset/task/1135",
        .statement = "For each query, count the edges on the path from u to v in a tree.",
        .format = "N Q\n"
                  "N-1 edges: u v\n"
                  "Q queries: u v",
        .example = "10 5\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "8 6\n4 9\n1 10\n9 8\n6 3\n",
        .question = &tq_distance_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}},
    },
    {
        .id = "counting-paths",
        .title = "Paths through each vertex",
        .source = "CSES 1136",
        .url = "https://cses.fi/problemset/task/1136",
        .statement = "Some paths in a tree are given. For every vertex in turn, count the paths "
                     "that contain it. The answers share one line.",
        .format = "N Q\n"
                  "N-1 edges: u v\n"
                  "Q paths: u v",
        .example = "10 4\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "8 6\n4 9\n1 10\n9 8\n",
        .question = &tq_path_cover_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_COUNT_PATH, TQ_PAIR}},
        .output = TQ_ONE_LINE,
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}},
    },
    {
        .id = "subtree-queries",
        .title = "Set a vertex, sum a subtree",
        .source = "CSES 1137",
        .url = "https://cses.fi/problemset/task/1137",
        .statement = "Each vertex of a tree has a value, and vertex 1 is the root. An update sets "
                     "one value. A query asks for the sum in the subtree of v.",
        .format = "N Q\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q operations: 1 v x (update) or 2 v (query)",
        .example = "10 4\n"
                   "5 3 8 6 1 2 4 9 3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "2 2\n1 8 20\n2 2\n2 3\n",
        .question = &tq_subtree_sum_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"2", TQ_ASK, TQ_VERTEX}, {"1", TQ_SET_VALUE, TQ_VERTEX_NUMBER}},
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}, .values = {1, 1000000000}},
    },
    {
        .id = "path-queries",
        .title = "Set a vertex, sum from the root",
        .source = "CSES 1138",
        .url = "https://cses.fi/problemset/task/1138",
        .statement = "Each vertex of a tree has a value, and vertex 1 is the root. An update sets "
                     "one value. A query asks for the sum on the path from the root to v.",
        .format = "N Q\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q operations: 1 v x (update) or 2 v (query)",
        .example = "10 4\n"
                   "5 3 8 6 1 2 4 9 3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "2 8\n1 2 20\n2 8\n2 10\n",
        .question = &tq_path_sum_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"2", TQ_ASK, TQ_TO_ROOT}, {"1", TQ_SET_VALUE, TQ_VERTEX_NUMBER}},
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}, .values = {1, 1000000000}},
    },
    {
        .id = "path-queries-2",
        .title = "Largest value on a path",
        .source = "CSES 2134",
        .url = "https://cses.fi/problemset/task/2134",
        .statement = "Each vertex of a tree has a value. An update sets one value. A query asks "
                     "for the largest value on the path from u to v. The answers share one line.",
        .format = "N Q\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q operations: 1 v x (update) or 2 u v (query)",
        .example = "10 4\n"
                   "5 3 8 6 1 2 4 9 3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "2 8 6\n1 8 2\n2 8 6\n2 4 9\n",
        .question = &tq_path_max_value_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"2", TQ_ASK, TQ_PAIR}, {"1", TQ_SET_VALUE, TQ_VERTEX_NUMBER}},
        .output = TQ_ONE_LINE,
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}, .values = {1, 1000000000}},
    },
    {
        .id = "distinct-values-queries",
        .title = "Distinct values between two positions",
        .source = "CSES 1734",
        .url = "https://cses.fi/problemset/task/1734",
        .statement = "For each query, count the different values at positions l to r of a "
                     "sequence, both included.",
        .format = "N Q\n"
                  "N values\n"
                  "Q queries: l r",
        .example = "10 5\n"
                   "1 2 3 2 4 1 2 3 1 4\n"
                   "1 4\n2 7\n6 9\n1 10\n5 5\n",
        .question = &tq_range_distinct_question,
        .colour_word = "value",
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_CLOSED_RANGE}},
        .judge = {.vertices = {1, 200000}, .operations = {1, 200000}, .colours = {1, 1000000000}},
    },
};

const tq_problem_group tq_first_problems = {"Start here", problems, TQ_COUNT_OF(problems)};
