// A state as the element's attributes, and back. Snippets must work for ever: add some, but change none.
import type { GenerateOptions } from "../../wasm/package/judge-types.js";
import type { SharedState } from "../../wasm/share/state.js";
import { FIRST_PROBLEM } from "../model/setup.js";
import { PANELS, type Panel } from "../ui/panels.js";

const GENERATOR_COUNTS = ["size", "queries", "colours", "cases", "seed"] as const;

/** Those that choose what is solved. */
export const inputAttributes = [
  "problem",
  "algorithms",
  "own-output",
  "shape",
  "pattern",
  ...GENERATOR_COUNTS,
];
/** Those that only choose what is shown. */
export const viewAttributes = ["view", "step", "step-algorithm", "query", "time-limit"];

type Read = (name: string) => string | null;

export function wholeNumber(read: Read, name: string): number | undefined {
  const text = read(name)?.trim();
  if (!text) return undefined;
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Error(`The attribute ${name} should be a whole number, not "${text}".`);
}

const listIn = (read: Read, name: string): string[] | undefined => read(name)?.match(/[^\s,]+/g) ?? undefined;

export function panelsFrom(read: Read): readonly Panel[] {
  const names = listIn(read, "panels") ?? PANELS;
  const unknown = names.find((name) => !PANELS.includes(name as Panel));
  if (unknown) throw new Error(`There is no panel "${unknown}". Choose from ${PANELS.join(", ")}.`);
  return PANELS.filter((panel) => names.includes(panel));
}

/** The full playground's address, if the author names one. */
export function playgroundFrom(read: Read): string | undefined {
  const text = read("playground")?.trim();
  if (!text) return undefined;
  const { protocol, href } = Object.assign(document.createElement("a"), { href: text });
  if (/^(https?|file):$/.test(protocol)) return href;
  throw new Error(`The attribute playground should be a web address, not "${text}".`);
}

export function stateFromAttributes(read: Read, text: string): SharedState {
  const generator: GenerateOptions = {
    shape: read("shape") || undefined,
    pattern: read("pattern") || undefined,
  };
  for (const name of GENERATOR_COUNTS) generator[name] = wholeNumber(read, name);
  const query = wholeNumber(read, "query");
  return {
    problem: read("problem") || FIRST_PROBLEM,
    algorithms: listIn(read, "algorithms"),
    input: text.trim() ? text : undefined,
    generator: Object.values(generator).some((setting) => setting !== undefined) ? generator : undefined,
    ownOutput: read("own-output") ?? undefined,
    view: read("view") || undefined,
    step: wholeNumber(read, "step"),
    stepAlgorithm: read("step-algorithm") || undefined,
    query: query ? query - 1 : undefined,
  };
}

/** Everything but the input, which goes in a `<pre>`. */
export function attributesFrom(state: SharedState): [name: string, value: string][] {
  const all = {
    problem: state.problem,
    algorithms: state.algorithms?.join(" "),
    ...(state.generator && { shape: "random", ...state.generator }),
    "own-output": state.ownOutput,
    view: state.view,
    step: state.step,
    "step-algorithm": state.stepAlgorithm,
    query: state.query && state.query + 1,
  };
  return Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
}
