// Mo's algorithm for the caller's statistic. C plans the moves in chunks and never calls back, so
// a callback may throw, or use the tree, at any point.
import type { Core, Pointer } from "../core.js";
import { created } from "./exports.js";
import type { Handle } from "./handle.js";
import { checkKeys, int32sOf, misuse, type Rows, type Table, tableOf } from "./integers.js";

/** An end of the window. A path's `u` is at the front, and its `v` at the back. */
export type End = "front" | "back";

/** The window is a double-ended queue of vertices, edges or positions. It starts and ends empty. */
export interface Statistic<Answer> {
  add(item: number, end: End): void;
  remove(item: number, end: End): void;
  /** The window now holds exactly the items of this query. */
  answer(query: number): Answer;
}

/** For Mo's algorithm with rollback: a statistic that cannot remove, but can take back its latest `add`. */
export interface RollbackStatistic<Answer> extends Omit<Statistic<Answer>, "remove"> {
  /** Takes back the latest `add` that still stands, which had these arguments. */
  undo(item: number, end: End): void;
}

/** For Mo's algorithm with a time axis. An update is known by its index in the option `updates`. */
export interface TimedStatistic<Answer> extends Statistic<Answer> {
  /** `inside` tells whether the update's item is in the window now. */
  apply(update: number, inside: boolean): void;
  /** Takes back the latest `apply` that still stands. In the end they all are taken back. */
  revert(update: number, inside: boolean): void;
}

export type AnyStatistic<Answer> = Statistic<Answer> | RollbackStatistic<Answer> | TimedStatistic<Answer>;

export interface StatisticOptions {
  /** Rows `[item, firstQuery]`, in order: what an update changes, and the first query that sees it. */
  updates?: Rows | undefined;
}

export interface PathStatisticOptions extends StatisticOptions {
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
const APPLY_UPDATE = 5;

/** A statistic has those of these methods that its variant calls. */
type Methods<Answer> = TimedStatistic<Answer> & RollbackStatistic<Answer>;

function play<Answer>(
  moves: Int32Array,
  statistic: Methods<Answer>,
  undoes: boolean,
  answers: Answer[],
): void {
  for (let i = 0; i < moves.length; i++) {
    const move = moves[i] as number;
    const item = move >> ACTION_BITS;
    const action = move - (item << ACTION_BITS);
    const end = action & 1 ? "back" : "front";
    if (action < REMOVE_FRONT) statistic.add(item, end);
    else if (action < ANSWER && undoes) statistic.undo(item, end);
    else if (action < ANSWER) statistic.remove(item, end);
    else if (action === ANSWER) answers[item] = statistic.answer(item);
    else if (action === APPLY_UPDATE) statistic.apply(item >> 1, (item & 1) === 1);
    else statistic.revert(item >> 1, (item & 1) === 1);
  }
}

type Shape = "paths" | "subtrees" | "ranges";

function kindOf(shape: Shape, options: PathStatisticOptions): Kind {
  checkKeys("the options", options, shape === "paths" ? ["over", "updates"] : ["updates"]);
  if (shape !== "paths") return shape;
  const { over = "vertices" } = options;
  if (over !== "vertices" && over !== "edges") throw misuse('over to be "vertices" or "edges"', over);
  return over;
}

/** Copies the first and the last column into the module. */
function putColumns(core: Core, table: Table): [count: number, first: Pointer, last: Pointer] {
  const { count, width } = table;
  const cells = int32sOf(table);
  const put = (k: number): Pointer =>
    core.putBytes(new Int32Array(count).map((_, i) => cells[i * width + k] as number));
  return [count, put(0), put(width - 1)];
}

export function runStatistic<Answer>(
  handle: Handle,
  shape: Shape,
  queries: unknown,
  given: AnyStatistic<Answer>,
  options: PathStatisticOptions = {},
): Answer[] {
  const kind = KINDS.indexOf(kindOf(shape, options));
  const statistic = given as Methods<Answer>;
  const timed = options.updates !== undefined;
  const undoes = !timed && statistic?.remove === undefined && statistic?.undo !== undefined;
  const needed = ["add", undoes ? "undo" : "remove", "answer", "apply", "revert"] as const;
  for (const name of needed.slice(0, timed ? undefined : 3))
    if (typeof statistic?.[name] !== "function")
      throw misuse(`the statistic's ${name} to be a function`, statistic?.[name]);
  const table = tableOf("queries", queries, shape === "subtrees" ? 1 : 2);
  const updates = timed ? tableOf("updates", options.updates, 2) : undefined;
  const { count } = table;

  const { core, wasm } = handle;
  const schedule = core.scoped(() => {
    const columns = putColumns(core, table);
    const plan = undoes ? wasm.tq_schedule_with_rollback : wasm.tq_schedule_create;
    return created(
      core,
      updates
        ? wasm.tq_schedule_with_updates(handle.pointer(), kind, ...columns, ...putColumns(core, updates))
        : plan(handle.pointer(), kind, ...columns),
    );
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
        undoes,
        answers,
      );
    }
  } finally {
    wasm.tq_schedule_destroy(schedule);
  }
}
