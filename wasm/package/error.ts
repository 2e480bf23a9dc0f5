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
