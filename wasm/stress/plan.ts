// The inputs to try, in order. Each is made only when its turn comes.
import type { Case, GenerateOptions, Problem, Treeq } from "../package/index.js";
import { leastVertices, mend } from "./constraints.js";
import {
  moveRoot,
  type NumberStyle,
  numberStyles,
  type OperationStyle,
  operationStyles,
  restyleNumbers,
  restyleOperations,
} from "./edge-cases.js";
import { type Family, families } from "./numbers.js";
import { Random } from "./random.js";
import { inPreorder } from "./reshape.js";
import { readCases, writeCases } from "./text.js";

export interface Trial {
  description: string;
  input: string;
}

const TINY_SHARE = 0.7;
const TINY_SIZE = 12;
const SMALL_SIZE = 1000;
const MOST_SMALL_CASES = 3;

/** Most runs go to sizes that one can check by hand; the rest grow geometrically. */
function sizeAt(progress: number, least: number): number {
  if (progress < TINY_SHARE) return least + Math.floor((progress / TINY_SHARE) * (TINY_SIZE + 1 - least));
  return Math.round(TINY_SIZE * (SMALL_SIZE / TINY_SIZE) ** ((progress - TINY_SHARE) / (1 - TINY_SHARE)));
}

/** Between them these give each question its largest answers, and a search its greatest depth. */
const FULL_SIZE_EXTREMES: { shape: string; words: string; styles: Partial<Record<Family, NumberStyle>> }[] = [
  {
    shape: "chain",
    words: "the greatest numbers",
    styles: { colours: "greatest", values: "greatest", weights: "greatest" },
  },
  {
    shape: "chain",
    words: "numbers in order",
    styles: { colours: "rising", values: "falling", weights: "rising" },
  },
  {
    shape: "deep",
    words: "extreme numbers",
    styles: { colours: "extreme", values: "extreme", weights: "extreme", reaches: "wide" },
  },
];

export class Plan {
  constructor(
    private readonly treeq: Treeq,
    private readonly problem: Problem,
    private readonly seed: number,
  ) {}

  #generate(options: GenerateOptions): Case {
    return readCases(this.treeq, this.problem, this.treeq.generate(this.problem.id, options))[0] as Case;
  }

  #smallCase(shape: string, size: number, random: Random): Case {
    const { problem } = this;
    const plain = this.#generate({
      shape,
      size,
      queries: random.between(problem.judge.operations.least, random.pick([3, 4 * size + 4, 4 * size + 20])),
      colours: random.pick([undefined, undefined, undefined, 2, 3, size + 1]),
      seed: random.word(),
    });
    let special = random.oneIn(2) ? moveRoot(problem, plain, random) : plain;
    for (const family of families) {
      const style = random.pick(Object.keys(numberStyles)) as NumberStyle;
      if (random.oneIn(2)) special = restyleNumbers(problem, special, family, style, random);
    }
    const style = random.pick(Object.keys(operationStyles)) as OperationStyle;
    if (random.oneIn(3)) special = restyleOperations(problem, special, style, 2, random);
    return mend(problem, special) ?? plain;
  }

  *small(runs: number): Generator<Trial> {
    const { treeq, problem } = this;
    const random = new Random(this.seed);
    const least = leastVertices(problem);
    const seen = new Set<string>();
    for (let run = 0, repeats = 0; run < runs; ) {
      // The smallest sizes have few inputs, and these are soon used up.
      const size = Math.min(SMALL_SIZE, sizeAt(run / runs, least) + (repeats >> 2));
      const shape = problem.shapes[run % problem.shapes.length] as string;
      const cases = [this.#smallCase(shape, size, random)];
      const caseCount = random.between(1, Math.min(MOST_SMALL_CASES, problem.judge.cases.most));
      while (cases.length < caseCount)
        cases.splice(
          random.between(0, 1),
          0,
          this.#smallCase(random.pick(problem.shapes), random.between(least, size), random),
        );
      const input = writeCases(treeq, problem, cases);
      if (seen.has(input)) {
        repeats++;
        continue;
      }
      if (size <= TINY_SIZE) seen.add(input);
      repeats = 0;
      run++;
      yield { description: `${shape} of size ${size}`, input };
    }
  }

  *fullSize(): Generator<Trial> {
    const { treeq, problem } = this;
    const random = new Random(~this.seed);
    const plain = (shape: string, cases = 1): Trial => ({
      description: `${shape} at the judge's size${cases > 1 ? `, ${cases} cases` : ""}`,
      input: treeq.generate(problem.id, { shape, cases, seed: random.word() }),
    });
    yield plain("random");
    for (const extreme of FULL_SIZE_EXTREMES) {
      const shape = problem.shapes.includes(extreme.shape) ? extreme.shape : "random";
      const ordered = inPreorder(problem, this.#generate({ shape, seed: random.word() }));
      let special = restyleOperations(problem, ordered, "widest", 16, random);
      for (const [family, style] of Object.entries(extreme.styles))
        special = restyleNumbers(problem, special, family as Family, style, random);
      const input = writeCases(treeq, problem, [mend(problem, special) ?? ordered]);
      yield { description: `${shape} at the judge's size, with ${extreme.words}`, input };
    }
    for (const shape of problem.shapes)
      if (["binary", "star", "caterpillar", "cycle", "dense"].includes(shape)) yield plain(shape);
    if (problem.judge.cases.most > 1) yield plain("random", problem.judge.cases.most);
  }
}
