// The lines of listings/cot2.c and listings/dating.c that each sort of step carries out.

export const anchors = {
  counts: ["add_vertex", "remove_vertex"],
  tour: ["make_euler_tour"],
  toggle: ["toggle"],
  windows: ["make_query"],
  queries: ["answer_queries"],
  blockSize: ["sort_queries"],
  sort: ["compare_queries"],
  windowDown: ["make_query: if (lca == u)"],
  windowAcross: ["make_query: time_out[u]"],
  addLca: ["answer_queries: // add it"],
  answer: ["answer_queries: answer[query.index]"],
  answerWithLca: ["answer_queries: answer[query.index]", "answer_queries: // remove it"],
} as const;

/** The loop that moves an end of the window, and what it does to these vertices. */
export const moveAnchors = (back: boolean, rightwards: boolean, changes: readonly { enters: boolean }[]) => [
  `answer_queries: while (${back ? "right" : "left"} ${rightwards ? "<" : ">"}`,
  ...new Set(changes.map(({ enters }) => (enters ? "add_vertex" : "remove_vertex"))),
];
