import type { Refusal } from "../worker/protocol.js";

/** The request was cancelled, or something newer took its place. */
export class Stopped extends Error {}

/** A TreeqError from the Worker. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** For a request whose result no longer matters once it is stopped. */
export function ignoreStopped(error: unknown): undefined {
  if (!(error instanceof Stopped)) throw error;
}
