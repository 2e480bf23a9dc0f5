// Whether an input of the user's own keeps the judge's promises. A program need not handle one that does not.
import type { Bounds, Case, Problem } from "../../../wasm/package/index.js";
import { isPath, mend, operandsOf } from "../../../wasm/stress/inputs/constraints.js";
import { boundsOf, familiesOf, numbersOf } from "../../../wasm/stress/inputs/numbers.js";
import { count } from "../../common/words.js";

function outside(name: string, numbers: readonly number[], bounds: Bounds | null): string | undefined {
  const stray = bounds ? numbers.find((number) => number < bounds.least || number > bounds.most) : undefined;
  if (!bounds || stray === undefined) return undefined;
  return `the judge keeps ${name} from ${count(bounds.least)} to ${count(bounds.most)}, and here is ${count(stray)}`;
}

function breachIn(problem: Problem, testCase: Case): string | undefined {
  const { judge, commands } = problem;
  const { vertexCount, operations } = testCase;
  const { operations: mended, colours, factors } = mend(problem, testCase) ?? {};
  const keptAll = operations.every(
    ({ u, v, x }, i) => mended?.[i]?.u === u && mended[i].v === v && mended[i].x === x,
  );
  return [
    outside("the size", [vertexCount], judge.vertices),
    commands.length > 0 && outside("the number of operations", [operations.length], judge.operations),
    ...familiesOf(problem).map((family) =>
      outside(
        family === "reaches" ? "such counts" : family,
        numbersOf(problem, testCase, family),
        boundsOf(problem, family, vertexCount),
      ),
    ),
    !keptAll && "it has an operation that the judge never gives",
    (`${colours}` !== `${testCase.colours}` || `${factors}` !== `${testCase.factors}`) &&
      "it has numbers that the judge never gives",
  ].find((words) => typeof words === "string");
}

/** Where the judge names a path's smaller end first. That changes no answer. */
export function withOrderedEnds(problem: Problem, testCase: Case): Case {
  if (!problem.judge.orderedEnds) return testCase;
  const operations = testCase.operations.map((each) =>
    isPath(operandsOf(problem, each)) && each.u > each.v ? { ...each, u: each.v, v: each.u } : each,
  );
  return { ...testCase, operations };
}

/** In words, or undefined if it keeps them all. */
export const brokenPromise = (problem: Problem, cases: readonly Case[]): string | undefined =>
  outside("the number of cases", [cases.length], problem.judge.cases) ??
  cases.map((testCase) => breachIn(problem, testCase)).find(Boolean);
