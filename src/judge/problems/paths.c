#include "judge/problem.h"

static const tq_problem problems[] = {
    {
        .id = "cot2",
        .title = "Distinct colours on a path",
        .source = "SPOJ COT2",
        .url = "https://www.spoj.com/problems/COT2/",
        .statement = "Each vertex of a tree has a colour. For each query, count the different "
                     "colours on the path from u to v, both ends included.",
        .format = "N Q\n"
                  "N colours\n"
                  "N-1 edges: u v\n"
                  "Q queries: u v",
        .example = "10 5\n1 2 3 4 4 1 2 3 1 4\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "8 6\n4 9\n1 10\n9 10\n6 3\n",
        .question = &tq_path_distinct_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {1, 40000}, .operations = {1, 100000}, .colours = {1, 2000000000}},
    },
    {
        .id = "cot2-online",
        .title = "Distinct colours on a path, online",
        .source = "Luogu P6177",
        .url = "https://www.luogu.com.cn/problem/P6177",
        .statement = "Count the different colours on the path from u to v. The first vertex is "
                     "hidden: it is the number given, xor the previous answer (0 at first). So "
                     "queries must be answered in order.",
        .format = "N Q\n"
                  "N colours\n"
                  "N-1 edges: u v\n"
                  "Q queries: (u xor the previous answer) v",
        .example = "10 5\n1 2 3 2 4 1 2 3 1 4\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "8 6\n0 9\n2 10\n13 10\n1 5\n",
        .question = &tq_path_distinct_online_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_COLOURS, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_MASKED_PAIR}},
        .judge = {.vertices = {1, 40000}, .operations = {1, 100000}, .colours = {1, 2000000000}},
    },
    {
        .id = "dating",
        .title = "Matching pairs on a path",
        .source = "Codeforces 852I",
        .url = "https://codeforces.com/problemset/problem/852/I",
        .statement = "Each vertex of a tree has a gender, 0 or 1, and a favourite number. For each "
                     "query, count the pairs of vertices on the path from u to v that have the "
                     "same number and different genders.",
        .format = "N\n"
                  "N genders: 0 or 1\n"
                  "N numbers\n"
                  "N-1 edges: u v\n"
                  "Q\n"
                  "Q queries: u v",
        .example = "10\n0 1 0 0 1 1 0 1 1 0\n7 7 3 7 3 7 7 3 7 3\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "5\n8 6\n4 9\n1 10\n9 10\n6 3\n",
        .question = &tq_path_couples_question,
        .colour_word = "number",
        .value_word = "gender",
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_VALUES, TQ_PART_COLOURS, TQ_PART_EDGES,
                   TQ_PART_OPERATION_COUNT, TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {1, 100000},
                  .operations = {1, 100000},
                  .colours = {1, 1000000000},
                  .values = {0, 1}},
    },
    {
        .id = "sinatra",
        .title = "Least number missing from a path",
        .source = "Codeforces Gym 100962F",
        .url = "https://codeforces.com/gym/100962",
        .statement = "Each edge of a tree has a number. For each query, find the least "
                     "non-negative integer that is on no edge of the path from u to v.",
        .format = "N Q\n"
                  "N-1 edges: u v number\n"
                  "Q queries: u v",
        .example = "10 5\n"
                   "1 2 0\n1 3 2\n2 4 1\n2 5 3\n3 6 1\n3 7 1\n5 8 1\n5 9 0\n7 10 4\n"
                   "8 6\n4 9\n1 10\n9 10\n6 3\n",
        .question = &tq_path_mex_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {2, 100000}, .operations = {1, 100000}, .weights = {0, 1000000000}},
    },
    {
        .id = "path-inversions",
        .title = "Inversions along a path",
        .source = "Mo's algorithm on trees (Codeforces blog)",
        .url = "https://codeforces.com/blog/entry/43230",
        .statement = "Each vertex of a tree has a value. Walking from u to v, count the pairs of "
                     "vertices in which the earlier has the greater value.",
        .format = "N Q\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q queries: u v",
        .example = "10 5\n5 3 8 6 1 2 4 9 3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "8 6\n4 9\n1 10\n9 10\n6 3\n",
        .question = &tq_path_inversions_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {1, 100000}, .operations = {1, 100000}, .values = {1, 1000000000}},
    },
    {
        .id = "vlb",
        .title = "Squared gaps within each colour",
        .source = "CodeChef VLB (format reconstructed from a public solution)",
        .url = "https://www.codechef.com/problems/VLB",
        .statement = "Each vertex of a tree has a colour and a value. For each colour but that of "
                     "the lowest common ancestor of u and v, list its vertices along the path, and "
                     "add up the squared differences of consecutive values.",
        .format = "N\n"
                  "N colours\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q\n"
                  "Q queries: u v",
        .example = "10\n1 2 3 3 3 2 2 2 3 3\n5 3 8 6 1 2 4 9 3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "5\n8 6\n4 9\n1 10\n9 10\n6 3\n",
        .question = &tq_path_gaps_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_COLOURS, TQ_PART_VALUES, TQ_PART_EDGES,
                   TQ_PART_OPERATION_COUNT, TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR}},
        .judge = {.vertices = {1, 100000},
                  .operations = {1, 100000},
                  .colours = {1, 10},
                  .values = {1, 100000}},
    },
    {
        .id = "cot",
        .title = "The k-th smallest value on a path",
        .source = "SPOJ COT",
        .url = "https://www.spoj.com/problems/COT/",
        .statement =
            "Each vertex of a tree has a value. For each query, find the k-th smallest value on "
            "the path from u to v. It counts from 1, and equal values count separately.",
        .format = "N Q\n"
                  "N values\n"
                  "N-1 edges: u v\n"
                  "Q queries: u v k",
        .example = "10 5\n"
                   "5 3 8 6 1 2 4 9 3 7\n"
                   "1 2\n1 3\n2 4\n2 5\n3 6\n3 7\n5 8\n5 9\n7 10\n"
                   "8 6 3\n4 9 1\n1 10 4\n9 10 3\n6 3 2\n",
        .question = &tq_path_kth_question,
        .layout = {TQ_PART_VERTEX_COUNT, TQ_PART_OPERATION_COUNT, TQ_PART_VALUES, TQ_PART_EDGES,
                   TQ_PART_OPERATIONS},
        .commands = {{"", TQ_ASK, TQ_PAIR_RANK}},
        .judge = {.vertices = {1, 100000},
                  .operations = {1, 100000},
                  .values = {-1000000000, 1000000000}},
    },
};

const tq_problem_group tq_path_problems = {"Paths", problems, TQ_COUNT_OF(problems)};
