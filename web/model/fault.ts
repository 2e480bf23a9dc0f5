import type { Excerpt, Place, Text } from "../common/text.js";
import type { Engine } from "../engine/engine.js";
import { ignoreStopped, messageOf, Refused } from "../engine/errors.js";
import type { Filling } from "../worker/fill-in.js";

/** Why there are no answers. */
export interface Fault {
  message: string;
  place?: Place;
  excerpt?: Excerpt | undefined;
  /** Other problems whose format the input fits. */
  fits?: readonly string[];
  /** Set if the input is a bare list of edges or parents. */
  filling?: Filling | undefined;
}

export async function faultOf(error: unknown, engine: Engine, { content }: Text): Promise<Fault> {
  if (!(error instanceof Refused)) return { message: messageOf(error) };
  const { message, line, column, fits } = error.refusal;
  if (!line || !column) return { message, fits };
  const place = { line, column };
  return {
    message,
    fits,
    place,
    excerpt: await engine.ask("excerpt", { content, place }).catch(ignoreStopped),
  };
}
