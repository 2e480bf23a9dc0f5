// The Worker: is sent the compiled module once, then answers requests in order.
import { Core } from "../../wasm/package/core.js";
import { TreeqError } from "../../wasm/package/error.js";
import { createJudge } from "../../wasm/package/judge.js";
import { createTracer } from "../../wasm/package/trace/trace.js";
import { createPageHandlers } from "./page-requests.js";
import type { Handlers, Reply, Request } from "./protocol.js";
import { createHandlers } from "./requests.js";

async function answer(handlers: Promise<Handlers>, { name, argument }: Request): Promise<Reply> {
  try {
    return { result: await (await handlers)[name](argument as never) };
  } catch (error) {
    if (!(error instanceof TreeqError)) return { crash: String(error) };
    const { code, message, line, column, fits } = error;
    return { refusal: { code, message, line, column, fits } };
  }
}

self.onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>) => {
  const handlers = Core.instantiate(module).then((core) => {
    const judge = createJudge(core);
    return { ...createHandlers(judge, createTracer(core, judge.problems)), ...createPageHandlers(judge) };
  });
  self.onmessage = async ({ data }: MessageEvent<Request>) => self.postMessage(await answer(handlers, data));
};
