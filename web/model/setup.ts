// What the user has chosen, as against what has been worked out from it.
import type { Problem } from "../../wasm/package/catalogue.js";
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import type { SharedProgram, SharedState } from "../../wasm/share/state.js";
import { usualAlgorithms } from "../../wasm/timing/plan.js";
import { isBlank, noText, type Text, textFrom } from "../common/text.js";

export interface Setup {
  problem: Problem;
  /** The ticked ones, in the catalogue's order. */
  algorithms: string[];
  /** Blank while `generator` has yet to run. */
  input: Text;
  /** Set for as long as the input is exactly what these settings give. */
  generator: GenerateOptions | undefined;
  ownOutput: Text;
  view: string;
  step: number;
  /** The algorithm picked for the steps and the source, if one has been. */
  stepAlgorithm: string | undefined;
  /** The chosen operation, counted through all cases. */
  query: number;
  timeLimitMs: number;
  /** One that came from a link or a listing. The user's own programs are stored apart. */
  program?: SharedProgram | undefined;
}

export const FIRST_PROBLEM = "cot2";
export const FIRST_VIEW = "result";
/** The most vertices and operations that a link, draft or element generates before the user asks. */
const MOST_GENERATED_UNASKED = 500_000;

const algorithmsOf = (problem: Problem): string[] => problem.algorithms.map(({ id }) => id);

export const knownAlgorithms = (problem: Problem, ids: readonly string[]): string[] =>
  algorithmsOf(problem).filter((id) => ids.includes(id));

export const awaitsGenerator = ({ generator, input }: Setup): boolean => !!generator && isBlank(input);

/** Whether the input is the user's own work, which must not be lost. */
const hasOwnInput = ({ generator, input, problem }: Setup): boolean =>
  !generator && !isBlank(input) && input.content !== problem.example;

/** A borrowed program counts, since the user's edits to it are kept nowhere else. */
export const hasOwnWork = (setup: Setup): boolean =>
  hasOwnInput(setup) || !isBlank(setup.ownOutput) || !!setup.program;

/** Whether they differ only in choices, such as the view. */
export const sameWork = (a: Setup, b: Setup): boolean =>
  a.problem === b.problem &&
  a.ownOutput.content === b.ownOutput.content &&
  a.program?.source === b.program?.source &&
  JSON.stringify(a.generator) === JSON.stringify(b.generator) &&
  (!!a.generator || a.input.content === b.input.content);

/** Whether going from `old` to `next` drops an input, an output or a program of the user's own. */
export const losesWork = (old: Setup, next: Setup): boolean =>
  (hasOwnInput(old) && next.input.content !== old.input.content) ||
  (!isBlank(old.ownOutput) && next.ownOutput.content !== old.ownOutput.content) ||
  (!!old.program && next.program?.source !== old.program.source);

/** An output was written for the old input, so it would be wrongly blamed on an example or a generated one. */
export function withoutStaleOutput(old: Setup, next: Setup): Setup {
  const moved = next.problem !== old.problem || next.input.content !== old.input.content;
  return moved && next.ownOutput === old.ownOutput && !hasOwnInput(next)
    ? { ...next, ownOutput: noText }
    : next;
}

export function isCostly({ judge }: Problem, generator: GenerateOptions): boolean {
  const { size = judge.vertices.most, cases = 1 } = generator;
  const { queries = (size * judge.operations.most) / judge.vertices.most } = generator;
  return (1 + size + queries) * cases > MOST_GENERATED_UNASKED;
}

/** Throws, with a message fit to show, if the state names what the catalogue lacks. */
export function setupFrom(problems: readonly Problem[], state: SharedState): Setup {
  const problem = problems.find(({ id }) => id === state.problem);
  if (!problem)
    throw new Error(
      `There is no problem "${state.problem}". Choose from ${problems.map(({ id }) => id).join(", ")}.`,
    );
  const unknown = [...(state.algorithms ?? []), state.stepAlgorithm ?? "auto"].find(
    (id) => !algorithmsOf(problem).includes(id),
  );
  if (unknown !== undefined)
    throw new Error(
      `${problem.id} has no algorithm "${unknown}". Choose from ${algorithmsOf(problem).join(", ")}.`,
    );
  const generator = state.input === undefined ? state.generator : undefined;
  return {
    problem,
    algorithms: state.algorithms ? knownAlgorithms(problem, state.algorithms) : usualAlgorithms(problem),
    input: generator ? noText : textFrom(state.input ?? problem.example),
    generator,
    ownOutput: textFrom(state.ownOutput ?? ""),
    view: state.view ?? FIRST_VIEW,
    step: state.step ?? 0,
    stepAlgorithm: state.stepAlgorithm,
    query: state.query ?? 0,
    timeLimitMs: 10_000,
    program: state.program,
  };
}

/** Text that is held as bytes is left out, for the caller to add. */
export function stateFrom(setup: Setup): SharedState {
  const short = ({ content }: Text): string | undefined =>
    typeof content === "string" ? content : undefined;
  return {
    problem: setup.problem.id,
    algorithms: setup.algorithms,
    input: setup.generator ? undefined : short(setup.input),
    generator: setup.generator,
    ownOutput: short(setup.ownOutput) || undefined,
    view: setup.view === FIRST_VIEW ? undefined : setup.view,
    step: setup.step || undefined,
    stepAlgorithm: setup.stepAlgorithm,
    query: setup.query || undefined,
    program: setup.program,
  };
}

/** The user's own input stays; an example or generated input gives way to the new problem's. */
export function withProblem(setup: Setup, problem: Problem): Partial<Setup> {
  const common = {
    problem,
    algorithms: usualAlgorithms(problem),
    query: 0,
    step: 0,
    stepAlgorithm: undefined,
    program: undefined,
  };
  if (hasOwnInput(setup)) return common;
  if (!setup.generator) return { ...common, input: textFrom(problem.example) };
  const { shape = "random", pattern, cases: _, ...rest } = setup.generator;
  const generator = {
    ...rest,
    shape: problem.shapes.includes(shape) ? shape : "random",
    ...(pattern && problem.patterns.includes(pattern) && { pattern }),
  };
  return { ...common, input: noText, generator };
}
