// The inputs to try, in order. Each is made only when its turn comes.
import type { Case, GenerateOptions, Judge, Problem } from "../../package/index.js";
import { leastVertices, mend } from "./constraints.js";
import {
  moveRoot,
  type NumberStyle,
  numberStyles,
  type OperationStyle,
  operationStyles,
  restyleNumbers,
  restyleOperations,
  withMarksInOrder,
} from "./edge-cases.js";
import { type Recipe, recipesFor } from "./full-size.js";
import { type Family, familiesOf } from "./numbers.js";
import { Random } from "./random.js";
import { inPreorder, withShuffledEdges } from "./reshape.js";
import { asJudgeWrites, readCases, writeCases } from "./text.js";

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

export class Plan {
  constructor(
    private readonly treeq: Judge,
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
    for (const family of familiesOf(problem)) {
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

  #fullSizeInput(recipe: Recipe, cases: number, random: Random): string {
    const { shape, pattern, widest, marksInOrder, numbers } = recipe;
    const { treeq, problem } = this;
    const options = { shape, pattern, cases, size: problem.judge.vertices.most, seed: random.word() };
    // Written as parents, a caterpillar's spine would always be the first child.
    const needsShuffling = problem.edges === "parents" && shape === "caterpillar";
    if (!widest && !marksInOrder && !numbers && !needsShuffling)
      return asJudgeWrites(treeq, problem, treeq.generate(problem.id, options));

    const plain = this.#generate(options);
    const ordered = inPreorder(problem, needsShuffling ? withShuffledEdges(plain, random) : plain);
    let special = widest ? restyleOperations(problem, ordered, "widest", 16, random) : ordered;
    if (marksInOrder) special = withMarksInOrder(special);
    for (const [family, style] of Object.entries(numbers?.styles ?? {}))
      special = restyleNumbers(problem, special, family as Family, style, random);
    return writeCases(treeq, problem, [mend(problem, special) ?? plain]);
  }

  *fullSize(): Generator<Trial> {
    const random = new Random(~this.seed);
    for (const recipe of recipesFor(this.problem)) {
      const cases = recipe.mostCases ? this.problem.judge.cases.most : 1;
      const words = [
        `${recipe.shape} at the judge's size`,
        recipe.pattern && `with ${recipe.pattern} queries`,
        recipe.marksInOrder && "with marks in order",
        recipe.numbers && `with ${recipe.numbers.words}`,
        cases > 1 && `${cases} cases`,
      ];
      yield {
        description: words.filter(Boolean).join(", "),
        input: this.#fullSizeInput(recipe, cases, random),
      };
    }
  }
}
