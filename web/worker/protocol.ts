import type { TreeqError } from "../../wasm/package/error.js";
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import type { createPageHandlers } from "./page-requests.js";
import type { createHandlers } from "./requests.js";

export type Handlers = ReturnType<typeof createHandlers> & ReturnType<typeof createPageHandlers>;

/** An input to a problem. A Worker keeps what it has worked out for the latest `key`. */
export interface Job {
  key: number;
  problem: string;
  input: string | Blob | GenerateOptions;
}

/** The user's own output. A Worker keeps its tokens for the latest `key`. */
export interface OwnOutput {
  key: number;
  content: string | Blob;
}

export type RequestName = keyof Handlers;
export type Argument<Name extends RequestName> = Parameters<Handlers[Name]>[0];
export type Result<Name extends RequestName> = Awaited<ReturnType<Handlers[Name]>>;

export interface Request {
  name: RequestName;
  argument: unknown;
}

export type Refusal = Pick<TreeqError, "code" | "message" | "line" | "column" | "fits">;
export type Reply = { result: unknown } | { refusal: Refusal } | { crash: string };
