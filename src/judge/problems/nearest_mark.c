#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "xenia",
        .title = "Nearest red vertex",
        .source = "Codeforces 342E",
        .url = "https://codeforces.com/problemset/problem/342/E",
        .statement = "At first only vertex 1 of a tree is red. An update paints one more vertex "
                     "red. A query asks how many edges away from v the nearest red vertex is.",
        .format = "N Q\n"
                  "N-1 edges: u v\n"
                  "Q operations: 1 v (update) or 2 v (query)",
        .example = "10 5\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "2 8\n1 9\n2 8\n1 7\n2 6\n",
        .question = &tq_nearest_marked_growing_question,
        .root_starts_marked = true,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"2", TQ_ASK, TQ_VERTEX}, {"1", TQ_MARK, TQ_VERTEX}},
        .judge = {.vertices = {2, 100000}, .operations = {1, 100000}, .marks_once = true},
    },
    {
        .id = "qtree5",
        .title = "Nearest white vertex, with flips",
        .source = "SPOJ QTREE5",
        .url = "https://www.spoj.com/problems/QTREE5/",
        .statement = "At first every vertex of a tree is black. An update flips one between black "
                     "and white. A query asks how many edges away from v the nearest white vertex "
                     "is, or -1 if there is none.",
        .format = "N\n"
                  "N-1 edges: u v\n"
                  "Q\n"
                  "Q operations: 0 v (update) or 1 v (query)",
        .example = "10\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "6\n1 4\n0 9\n0 6\n1 4\n0 9\n1 4\n",
        .question = &tq_nearest_marked_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_EDGES, TQ_PART_OPERATION_COUNT,
                   TQ_PART_OPERATIONS},
        .commands = {{"1", TQ_ASK, TQ_VERTEX}, {"0", TQ_TOGGLE_MARK, TQ_VERTEX}},
        .judge = {.vertices = {1, 100000}, .operations = {1, 100000}},
    },
};

const tq_problem_group tq_nearest_mark_problems = {"The nearest marked vertex", problems,
                                                   TQ_COUNT_OF(problems)};
