// Mo's algorithm for the caller's statistic. C plans the moves in chunks and never calls back, so
// a callback may throw, or use the tree, at any point.
import { created } from "./exports.js";
import type { Handle } from "./handle.js";
import { checkKeys, int32sOf, misuse, tableOf } from "./integers.js";

/** An end of the window. A path's `u` is at the front, and its `v` at the back. */
export type End = "front" | "back";

/** The window is a double-ended queue of vertices, edges or positions. It starts and ends empty. */
export interface Statistic<Answer> {
  add(item: number, end: End): void;
  remove(item: number, end: End): void;
  /** The window now holds exactly the items of this query. */
  answer(query: number): Answer;
}

export interface PathStatisticOptions {
  /** Whether the items are the path's vertices (the default) or the indexes of its edges. */
  over?: "vertices" | "edges" | undefined;
}

/** The order is that of `tq_schedule_kind`. */
const KINDS = ["vertices", "edges", "subtrees", "ranges"] as const;
type Kind = (typeof KINDS)[number];

// From `tq_action`.
const ACTION_BITS = 3;
const REMOVE_FRONT = 2;
const ANSWER = 4;

function play<Answer>(moves: Int32Array, statistic: Statistic<Answer>, answers: Answer[]): void {
  for (let i = 0; i < moves.length; i++) {
    const move = moves[i] as number;
    const item = move >> ACTION_BITS;
    const action = move - (item << ACTION_BITS);
    const end = action & 1 ? "back" : "front";
    if (action < REMOVE_FRONT) statistic.add(item, end);
    else if (action < ANSWER) statistic.remove(item, end);
    else answers[item] = statistic.answer(item);
  }
}

export function pathKind(options: PathStatisticOptions = {}): Kind {
  checkKeys("the options", options, ["over"]);
  const { over = "vertices" } = options;
  if (over !== "vertices" && over !== "edges") throw misuse('over to be "vertices" or "edges"', over);
  return over;
}

export function runStatistic<Answer>(
  handle: Handle,
  kind: Kind,
  queries: unknown,
  statistic: Statistic<Answer>,
): Answer[] {
  for (const name of ["add", "remove", "answer"] as const)
    if (typeof statistic?.[name] !== "function")
      throw misuse(`the statistic's ${name} to be a function`, statistic?.[name]);
  const table = tableOf("queries", queries, kind === "subtrees" ? 1 : 2);
  const { count, width } = table;
  const cells = int32sOf(table);
  const column = (k: number): Int32Array =>
    new Int32Array(count).map((_, i) => cells[i * width + k] as number);

  const { core, wasm } = handle;
  const schedule = core.scoped(() => {
    const [u, v] = [core.putBytes(column(0)), core.putBytes(column(width - 1))];
    return created(core, wasm.tq_schedule_create(handle.pointer(), KINDS.indexOf(kind), count, u, v));
  });
  try {
    const answers = new Array<Answer>(count);
    for (;;) {
      handle.pointer(); // the schedule reads the tree, which a callback may have disposed of
      const length = wasm.tq_schedule_next(schedule);
      if (length === 0) return answers;
      // A copy, since a callback may grow the memory.
      play(
        new Int32Array(wasm.memory.buffer, wasm.tq_schedule_moves(schedule), length).slice(),
        statistic,
        answers,
      );
    }
  } finally {
    wasm.tq_schedule_destroy(schedule);
  }
}
