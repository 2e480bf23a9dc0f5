// Delta debugging: tries each reduction on halves, then quarters and so on, and keeps whatever
// still fails, until nothing more can be done or the caller stops it.
import type { Case, Problem } from "../../package/index.js";
import { mend } from "../inputs/constraints.js";
import { sizeOf } from "../inputs/text.js";
import { type Reduction, reductionsFor } from "./reductions.js";

/** With more vertices and operations than `size`, runs are too slow to try more than so many pieces. */
const COARSENESS = [
  { size: 20_000, pieces: 4 },
  { size: 600, pieces: 16 },
];

export interface Oracle {
  /** Must be false for an input that it has had before, or shrinking might never end. */
  stillFails(cases: Case[]): Promise<boolean>;
  hasGivenUp(): boolean;
}

const dropCases: Reduction<Case[]> = {
  removes: true,
  count: (cases) => cases.length,
  candidates: (cases, from, to) => (to - from < cases.length ? [cases.toSpliced(from, to - from)] : []),
};

const onCase = (problem: Problem, index: number, reduction: Reduction): Reduction<Case[]> => ({
  removes: reduction.removes,
  count: (cases) => reduction.count(cases[index] as Case),
  *candidates(cases, from, to) {
    for (const candidate of reduction.candidates(cases[index] as Case, from, to)) {
      const mended = mend(problem, candidate);
      if (mended) yield cases.with(index, mended);
    }
  },
});

async function firstFailing(candidates: Iterable<Case[]>, oracle: Oracle): Promise<Case[] | undefined> {
  for (const candidate of candidates) {
    if (oracle.hasGivenUp()) break;
    if (await oracle.stillFails(candidate)) return candidate;
  }
  return undefined;
}

function isTooFine(cases: Case[], { removes }: Reduction<Case[]>, pieces: number): boolean {
  const { vertices, operations } = sizeOf(cases);
  const limit = COARSENESS.find(({ size }) => vertices + operations > size);
  return limit !== undefined && pieces > (removes ? limit.pieces : 1);
}

async function reduce(start: Case[], reduction: Reduction<Case[]>, oracle: Oracle): Promise<Case[]> {
  let cases = start;
  let count = reduction.count(cases);
  // Powers of two keep the stretches even, as a ring's cycle needs.
  for (let length = 2 ** Math.ceil(Math.log2(count)); length >= 1; length /= 2) {
    if (isTooFine(cases, reduction, count / length)) break;
    for (let from = 0; from < count && !oracle.hasGivenUp(); ) {
      const smaller = await firstFailing(
        reduction.candidates(cases, from, Math.min(count, from + length)),
        oracle,
      );
      if (smaller) [cases, count] = [smaller, reduction.count(smaller)];
      else from += length;
    }
  }
  return cases;
}

async function sweep(
  problem: Problem,
  start: Case[],
  reductions: Reduction[],
  oracle: Oracle,
): Promise<Case[]> {
  let cases = await reduce(start, dropCases, oracle);
  for (const reduction of reductions)
    for (const index of cases.keys())
      if (!oracle.hasGivenUp()) cases = await reduce(cases, onCase(problem, index, reduction), oracle);
  return cases;
}

export async function shrink(problem: Problem, start: Case[], oracle: Oracle): Promise<void> {
  const all = reductionsFor(problem);
  const removing = all.filter(({ removes }) => removes);
  for (let cases = start, before: Case[] = []; cases !== before; ) {
    before = cases;
    cases = await sweep(problem, cases, removing, oracle);
    if (cases === before)
      cases = await sweep(
        problem,
        cases,
        all.filter(({ removes }) => !removes),
        oracle,
      );
  }
}
