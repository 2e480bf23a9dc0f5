import type { Core, CoreExports, Pointer, Status } from "../core.js";

/** The array half of src/treeq.h, which documents each call. */
export interface ArrayExports extends CoreExports {
  tq_error_code(context: Pointer): Status;
  tq_held_memory(context: Pointer): number;

  tq_create_tree(context: Pointer, n: number, edges: Pointer, root: number, ...arrays: Pointer[]): Pointer;
  tq_create_tree_from_parents(context: Pointer, n: number, parents: Pointer, ...arrays: Pointer[]): Pointer;
  tq_create_ring(context: Pointer, n: number, m: number, edges: Pointer, weights: Pointer): Pointer;
  tq_create_graph(context: Pointer, n: number, m: number, edges: Pointer, colours: Pointer): Pointer;
  tq_create_sequence(context: Pointer, length: number, colours: Pointer, values: Pointer): Pointer;
  tq_set_scores(tree: Pointer, colourCount: number, worths: Pointer, factors: Pointer): Status;
  tq_subject_destroy(subject: Pointer): void;

  tq_submit(
    subject: Pointer,
    question: Pointer,
    algorithm: Pointer,
    count: number,
    ...columns: Pointer[]
  ): Status;
  tq_update(subject: Pointer, count: number, ...columns: Pointer[]): Status;
  tq_submit_balls(
    subject: Pointer,
    algorithm: Pointer,
    count: number,
    sizes: Pointer,
    balls: Pointer,
  ): Status;
  tq_answers(context: Pointer): Pointer;
  tq_answer_count(context: Pointer): number;

  tq_list_euler_tour(tree: Pointer): Status;
  tq_list_heavy_paths(tree: Pointer): Status;
  tq_list_centroid_tree(tree: Pointer): Status;
  tq_list_virtual_tree(tree: Pointer, count: number, chosen: Pointer): Status;
  tq_list_block_cut_tree(graph: Pointer): Status;

  tq_schedule_create(subject: Pointer, kind: number, count: number, u: Pointer, v: Pointer): Pointer;
  tq_schedule_with_rollback(subject: Pointer, kind: number, count: number, u: Pointer, v: Pointer): Pointer;
  tq_schedule_with_updates(
    subject: Pointer,
    kind: number,
    count: number,
    u: Pointer,
    v: Pointer,
    updateCount: number,
    items: Pointer,
    firstQueries: Pointer,
  ): Pointer;
  tq_schedule_destroy(schedule: Pointer): void;
  tq_schedule_next(schedule: Pointer): number;
  tq_schedule_moves(schedule: Pointer): Pointer;
}

export const exportsOf = (core: Core): ArrayExports => core.exports as ArrayExports;

/** What a call that creates something returned; if that is NULL, throws the reason. */
export function created(core: Core, pointer: Pointer): Pointer {
  if (!pointer) core.check(exportsOf(core).tq_error_code(core.context));
  return pointer;
}
