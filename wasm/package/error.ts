/** The order is that of `tq_status` in treeq.h, from 1. */
export const errorCodes = [
  "syntax",
  "truncated",
  "trailing",
  "range",
  "structure",
  "overflow",
  "limit",
  "memory",
  "unknown",
  "argument",
  "disposed",
] as const;
export type ErrorCode = (typeof errorCodes)[number];

/** Every refusal. The module works as before afterwards. */
export class TreeqError extends Error {
  override readonly name = "TreeqError";
  readonly code: ErrorCode;
  /** For text input: where the fault is, from 1. The message starts with the same. */
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** For text input: the ids of other problems whose format it fits. */
  readonly fits: readonly string[];

  constructor(
    code: ErrorCode,
    message: string,
    details: { line?: number; column?: number; fits?: readonly string[] } = {},
  ) {
    super(message);
    this.code = code;
    this.line = details.line;
    this.column = details.column;
    this.fits = details.fits ?? [];
  }
}

/** Any value, for a message: short, printable and on one line. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  if (typeof value === "symbol") return "a symbol";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The refusal of an argument of the wrong type. */
export const wrongType = (expected: string, found: unknown): TreeqError =>
  new TreeqError("argument", `expected ${expected}, found ${describe(found)}`);
