#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "dynamic-distinct",
        .title = "Distinct colours in a range, with updates",
        .source = "Luogu P1903",
        .url = "https://www.luogu.com.cn/problem/P1903",
        .statement = "Each position of a sequence has a colour. R gives position p the colour c. Q "
                     "asks how many different colours positions l to r have, both included.",
        .format = "N Q\n"
                  "N colours\n"
                  "Q operations: Q l r (query) or R p c (update)",
        .example = "10 7\n"
                   "1 2 3 2 4 1 2 3 1 4\n"
                   "Q 2 7\nR 5 2\nQ 2 7\nQ 7 10\nR 9 3\nQ 1 4\nQ 6 9\n",
        .question = &tq_range_distinct_dynamic_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS,
                   TQ_PART_OPERATIONS},
        .commands = {{"Q", TQ_ASK, TQ_CLOSED_RANGE}, {"R", TQ_SET_COLOUR, TQ_VERTEX_NUMBER}},
        .judge = {.vertices = {1, 133333}, .operations = {1, 133333}, .colours = {1, 1000000}},
    },
    {
        .id = "candy-park",
        .title = "Score of a path, with updates",
        .source = "WC 2013, Luogu P4074",
        .url = "https://www.luogu.com.cn/problem/P4074",
        .statement = "Each vertex of a tree has a colour from 1 to M. On a path, the k-th vertex "
                     "of colour c scores the worth of c times the k-th factor. An update sets one "
                     "colour. A query asks for the total score of the path from u to v.",
        .format = "N M Q\n"
                  "M worths\n"
                  "N factors\n"
                  "N-1 edges: u v\n"
                  "N colours\n"
                  "Q operations: 0 v c (update) or 1 u v (query)",
        .example = "10 4 7\n"
                   "3 1 5 2\n"
                   "9 7 4 4 3 2 2 1 1 1\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "1 2 3 2 4 1 2 3 1 4\n"
                   "1 8 6\n0 2 3\n1 8 6\n0 1 3\n1 9 10\n0 7 4\n1 4 3\n",
        .question = &tq_path_score_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_COLOUR_COUNT, TQ_PART_OPERATION_COUNT,
                   TQ_PART_WORTHS, TQ_PART_FACTORS, TQ_PART_EDGES, TQ_PART_COLOURS,
                   TQ_PART_OPERATIONS},
        .commands = {{"1", TQ_ASK, TQ_PAIR}, {"0", TQ_SET_COLOUR, TQ_VERTEX_NUMBER}},
        .judge = {.vertices = {1, 100000},
                  .operations = {1, 100000},
                  .colours = {1, 100000},
                  .scores = {1, 1000000}},
    },
    {
        .id = "historical-research",
        .title = "Greatest value times its count in a range",
        .source = "JOISC 2014, LOJ 2874",
        .url = "https://loj.ac/p/2874",
        .statement = "For each query, multiply each value by the number of times that it occurs at "
                     "positions l to r, both included, and give the greatest product.",
        .format = "N Q\n"
                  "N values\n"
                  "Q queries: l r",
        .example = "10 5\n"
                   "4 7 4 3 9 4 3 7 3 3\n"
                   "1 4\n2 7\n4 10\n1 10\n6 6\n",
        .question = &tq_range_weighted_mode_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_CLOSED_RANGE}},
        .judge = {.vertices = {1, 100000}, .operations = {1, 100000}, .values = {1, 1000000000}},
    },
};

const tq_problem_group tq_further_mo_problems = {"Mo's algorithm with updates or rollback",
                                                 problems, TQ_COUNT_OF(problems)};
