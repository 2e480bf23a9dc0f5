// What a race holds by default: which algorithms, on which generated inputs.
import type { Problem, Structure } from "../package/catalogue.js";

/** One input of a race. */
export interface Column {
  /** `shape`, or `shape/pattern`. */
  name: string;
  shape: string;
  pattern?: string;
}

/** `auto` is one of the others, `naive` is the definition, and `hld-128` is a fallback. */
const UNUSUAL_ALGORITHMS = ["auto", "naive", "hld-128"];

export const usualAlgorithms = ({ algorithms }: Problem): string[] =>
  algorithms.map(({ id }) => id).filter((id) => !UNUSUAL_ALGORITHMS.includes(id));

// Short paths, long paths, many heavy paths to a query, and ends that defeat a careless order.
const USUAL_COLUMNS: Record<Structure, string[]> = {
  tree: ["random", "chain", "long-binary", "two-legs/alternating"],
  ring: ["random", "chain", "long-binary", "cycle"],
  graph: ["random", "chain", "binary", "cactus"],
  sequence: ["random", "random/far-ends", "random/rare-long"],
};
/** Without paths to ask about, what tells is the subtrees' sizes: `binary` is the worst for merging. */
const PATHLESS_COLUMNS = ["random", "chain", "binary", "star"];

/** Throws, with a message fit to show, if the problem has no such shape or pattern. */
export function columnFrom({ id, shapes, patterns }: Problem, name: string): Column {
  const [shape = "", ...rest] = name.split("/");
  const pattern = rest.join("/");
  const refuse = (what: string, given: string, known: readonly string[]): never => {
    throw new Error(`${id} has no ${what} "${given}"; choose from ${known.join(", ")}`);
  };
  if (!shapes.includes(shape)) refuse("shape", shape, shapes);
  if (rest.length === 0) return { name, shape };
  if (!patterns.includes(pattern)) refuse("pattern", pattern, patterns);
  return { name, shape, pattern };
}

export function usualColumns(problem: Problem): Column[] {
  const { structure, question, patterns } = problem;
  const pathless = structure === "tree" && (question.startsWith("subtree") || patterns.length === 1);
  return (pathless ? PATHLESS_COLUMNS : USUAL_COLUMNS[structure]).map((name) => columnFrom(problem, name));
}
