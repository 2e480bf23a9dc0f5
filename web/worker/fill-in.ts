// Makes a whole input of a bare list, with sample numbers and queries.
import type { Case } from "../../wasm/package/case.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { Judge } from "../../wasm/package/judge-types.js";
import { readCases, writeCases } from "../../wasm/stress/inputs/text.js";
import { queryOperands } from "../common/asking.js";
import { Search } from "../common/graph.js";
import { type Text, textFrom } from "../common/text.js";
import { type BareList, bareListIn } from "./bare-list.js";
import { unlessRefused } from "./open-input.js";
import { partOf } from "./part.js";
import { isDrawn, type Picture, summarise } from "./picture.js";

export interface Filling {
  form: BareList["form"];
  /** The list as it stands. */
  picture: Picture;
  /** The chosen problem, unless the list cannot be its graph. */
  problem: string;
  input: Text;
  /** What the format makes of the list, other than add to it. */
  changes: string[];
}

const SAMPLE = { queries: 12, colours: 4 };
const MOST_QUERIES = 3;

/** Numbers of one digit, which are easy to read and to replace. */
const small = (number: bigint): bigint => (number > 9n ? (number % 9n) + 1n : number % 10n);

function filledIn(judge: Judge, problem: Problem, { graph, first, root }: BareList, order: number[]) {
  const { id, firstVertex } = problem;
  const generated = judge.generate(id, { ...SAMPLE, size: graph.vertexCount });
  const sample = readCases(judge, problem, generated)[0] as Case;
  const { parent } = new Search(graph).from([root]);
  const namesRoot = sample.root !== undefined;
  const renumbers =
    (root > 0 && !namesRoot) || (problem.edges === "parents" && parent.some((up, v) => up > v));
  const { edges, weights } = renumbers ? partOf(graph, order).graph : graph;
  const colours = [...new Set(sample.colours)];
  const filled: Case = {
    ...sample,
    ...(namesRoot && { root: renumbers ? 0 : root }),
    ...(sample.colours && { colours: sample.colours.map((colour) => BigInt(colours.indexOf(colour) + 1)) }),
    ...(sample.values && { values: sample.values.map(small) }),
    ...(sample.weights && { weights: weights ?? sample.weights.map(small) }),
    edges,
    operations: sample.operations
      .filter(({ kind }) => kind === problem.commands[0]?.kind)
      .slice(0, MOST_QUERIES)
      // A rank or a number of steps was drawn for another tree.
      .map((operation) => (queryOperands(problem) ? { ...operation, x: 1n } : operation)),
  };
  const changes = [];
  if (renumbers) changes.push("The vertices get new numbers, from the root down.");
  else if (first !== firstVertex) changes.push(`The vertices will count from ${firstVertex}.`);
  if (weights && !sample.weights) changes.push("The weights are left out.");
  return { problem: id, input: textFrom(writeCases(judge, problem, [filled])), changes };
}

export function fillingOf(judge: Judge, chosen: Problem, text: string): Filling | undefined {
  const list = bareListIn(text, chosen.firstVertex);
  // A line of numbers is more likely the start of a sequence's input.
  if (!list || (chosen.structure === "sequence" && list.form === "parent list")) return undefined;
  const { form, graph, first, root } = list;
  const { order } = new Search(graph).from([root]).everywhere();
  const others = ["tree", "ring", "graph"].map((wanted) =>
    judge.problems.find(({ structure, edges }) => structure === wanted && edges === "pairs"),
  );
  for (const problem of new Set([chosen, ...others])) {
    if (!problem || problem.structure === "sequence") continue;
    const filled = unlessRefused(() => filledIn(judge, problem, list, order));
    if (!filled) continue;
    const shown = isDrawn(graph)
      ? { graph: partOf(graph, order).graph, labels: order.map((v) => v + first), highlight: undefined }
      : { summary: summarise(problem, graph, undefined) };
    return { ...filled, form, picture: { caseIndex: 0, row: undefined, ...shown } };
  }
  return undefined;
}
