// What a share link or a draft holds. Links must open for ever: add optional fields, and change none.
import type { GenerateOptions } from "../package/judge-types.js";

export interface SharedProgram {
  language: "c" | "c++";
  source: string;
  /** Such as `c++17`. Without it, the first that compiles is used. */
  standard?: string | undefined;
}

export interface SharedState {
  problem: string;
  algorithms?: string[] | undefined;
  /** The input's text. Generated input has `generator` in its place. */
  input?: string | undefined;
  generator?: GenerateOptions | undefined;
  /** The user's own output, to check against the answers. */
  ownOutput?: string | undefined;
  /** The tab in view. */
  view?: string | undefined;
  /** The step of the step-by-step view. */
  step?: number | undefined;
  /** The algorithm whose steps or source are in view. */
  stepAlgorithm?: string | undefined;
  /** The chosen operation, from 0, counted through all cases. */
  query?: number | undefined;
  /** For the "My program" tab. It is only shown, until the reader asks to run it. */
  program?: SharedProgram | undefined;
}

/** A link or draft that cannot be opened. The message is fit to show. */
export class LinkError extends Error {
  override readonly name = "LinkError";
}

export const damaged = (): LinkError => new LinkError("This link is damaged, or was cut short.");

type Check = (value: unknown) => boolean;
const isText: Check = (value) => typeof value === "string";
const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const isTextList: Check = (value) => Array.isArray(value) && value.every(isText);
const isRecord: Check = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

const stateFields = {
  problem: isText,
  algorithms: isTextList,
  input: isText,
  generator: isRecord,
  ownOutput: isText,
  view: isText,
  step: isCount,
  stepAlgorithm: isText,
  query: isCount,
  program: isRecord,
} satisfies Record<keyof SharedState, Check>;

const generatorFields = {
  shape: isText,
  pattern: isText,
  size: isCount,
  queries: isCount,
  colours: isCount,
  cases: isCount,
  seed: isCount,
} satisfies Record<keyof GenerateOptions, Check>;

function knownFields<Shape>(value: unknown, fields: Record<keyof Shape, Check>): Partial<Shape> {
  if (!isRecord(value)) throw damaged();
  const known: Record<string, unknown> = {};
  for (const [name, check] of Object.entries<Check>(fields)) {
    const field = (value as Record<string, unknown>)[name];
    if (field === undefined) continue;
    if (!check(field)) throw damaged();
    known[name] = field;
  }
  return known as Partial<Shape>;
}

const programFields = {
  language: (value) => value === "c" || value === "c++",
  source: isText,
  standard: isText,
} satisfies Record<keyof SharedProgram, Check>;

export function toSharedProgram(value: unknown): SharedProgram {
  const { language, source, ...rest } = knownFields<SharedProgram>(value, programFields);
  if (language === undefined || source === undefined) throw damaged();
  return { language, source, ...rest };
}

/** Checks data from outside, and drops any field that a later release has added. */
export function toSharedState(value: unknown): SharedState {
  const { problem, ...rest } = knownFields<SharedState>(value, stateFields);
  if (problem === undefined) throw damaged();
  if (rest.generator) rest.generator = knownFields<GenerateOptions>(rest.generator, generatorFields);
  if (rest.program) rest.program = toSharedProgram(rest.program);
  return { problem, ...rest };
}
