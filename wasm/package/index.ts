import { compile } from "./binary.js";
import { Core } from "./core.js";
import { createJudge } from "./judge.js";
import type { Judge } from "./judge-types.js";

export type * from "./case.js";
export type * from "./catalogue.js";
export { type ErrorCode, TreeqError } from "./error.js";
export type * from "./judge-types.js";

export interface Treeq extends Judge {}

/** Starts an instance with memory of its own, from the inlined module unless given dist/treeq.wasm compiled. */
export async function load(module?: WebAssembly.Module): Promise<Treeq> {
  return createJudge(await Core.instantiate(module ?? (await compile())));
}
