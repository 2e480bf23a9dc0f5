import { type Arrays, createArrays } from "./arrays/create.js";
import { compile } from "./binary.js";
import { Core, type WasmModule } from "./core.js";
import { wrongType } from "./error.js";
import { createJudge } from "./judge.js";
import type { Judge } from "./judge-types.js";
import { createTracer, type Tracer } from "./trace/trace.js";

export type {
  BlockCutTree,
  CentroidTree,
  EulerTour,
  HeavyPaths,
  VirtualTree,
} from "./arrays/building-blocks.js";
export type {
  Arrays,
  GraphArrays,
  MemoryUse,
  RingArrays,
  SequenceArrays,
  TreeArrays,
} from "./arrays/create.js";
export type { Integer, Integers, Rows } from "./arrays/integers.js";
export type {
  AnyStatistic,
  End,
  PathStatisticOptions,
  RollbackStatistic,
  Statistic,
  StatisticOptions,
  TimedStatistic,
} from "./arrays/statistic.js";
export type * from "./arrays/types.js";
export type * from "./case.js";
export type * from "./catalogue.js";
export { type ErrorCode, TreeqError } from "./error.js";
export type * from "./judge-types.js";
export type { EventOf, TraceEvent, TraceFamily } from "./trace/events.js";
export type { Trace, TraceOptions, Tracer } from "./trace/trace.js";

export interface Treeq extends Judge, Arrays, Tracer {}

/** Starts an instance with memory of its own, from the inlined module unless given dist/treeq.wasm compiled. */
export async function load(module?: WasmModule): Promise<Treeq> {
  if (module !== undefined && !(module instanceof WebAssembly.Module))
    throw wrongType("a WebAssembly.Module or nothing", module);
  const core = await Core.instantiate(module ?? (await compile()));
  const judge = createJudge(core);
  return Object.assign(judge, createArrays(core), createTracer(core, judge.problems));
}
