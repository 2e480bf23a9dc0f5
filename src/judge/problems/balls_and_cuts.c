#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "btree",
        .title = "Union of balls",
        .source = "CodeChef BTREE",
        .url = "https://www.codechef.com/problems/BTREE",
        .statement = "A ball is the vertices of a tree that lie within r edges of a centre v. Each "
                     "query gives k balls: count the vertices that lie in at least one.",
        .format = "N\n"
                  "N-1 edges: u v\n"
                  "Q\n"
                  "Q queries: k, then k times v r",
        .example = "12\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n10 11\n8 12\n"
                   "4\n3 2 2 12 2 11 1\n3 4 3 6 0 10 0\n1 2 2\n2 6 0 9 0\n",
        .question = &tq_ball_union_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_EDGES, TQ_PART_OPERATION_COUNT,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_BALLS}},
        .judge = {.vertices = {1, 50000}, .operations = {1, 50000}},
    },
    {
        .id = "sadpairs",
        .title = "Sad pairs",
        .source = "CodeChef SADPAIRS",
        .url = "https://www.codechef.com/problems/SADPAIRS",
        .statement = "Each vertex of a graph has a colour. For every vertex in turn, remove its "
                     "edges and count the pairs of the same colour that have no path between them. "
                     "Pairs that were apart already count too.",
        .format = "N E\n"
                  "N colours\n"
                  "E edges: u v",
        .example = "10 11\n1 2 1 2 1 1 2 3 1 2\n"
                   "1 2\n2 3\n3 1\n3 4\n4 5\n5 6\n6 7\n7 4\n4 8\n8 9\n2 10\n",
        .question = &tq_sad_pairs_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_EDGE_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES},
        .judge = {.vertices = {5, 200000},
                  .operations = {0, 0},
                  .colours = {1, 1000000},
                  .ordered_edges = true},
    },
};

const tq_problem_group tq_ball_and_cut_problems = {"Balls and cut vertices", problems,
                                                   TQ_COUNT_OF(problems)};
