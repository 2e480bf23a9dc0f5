import type { Case, Operation } from "../../wasm/package/case.js";
import { isQuery, type Problem } from "../../wasm/package/catalogue.js";
import type { Judge, Run } from "../../wasm/package/judge-types.js";
import type { Job } from "./protocol.js";

/** An operation with its place in the input. */
export interface Entry {
  operation: Operation;
  testCase: Case;
  caseIndex: number;
  /** Among the operations of its case. */
  position: number;
  /** Among the answers of all cases. An update has none. */
  answerIndex: number | undefined;
}

export const problemOf = ({ problems }: Judge, wanted: string) =>
  problems.find(({ id }) => id === wanted) as Problem;

export const tokensOf = (output: string): string[] => output.match(/\S+/g) ?? [];

/** The answers alone, without any `Case k:` lines. */
export const answersIn = (problem: Problem, output: string): string[] =>
  tokensOf(problem.output === "numbered-cases" ? output.replace(/case\s*#?\d+:?/gi, " ") : output);

/** Undefined where treeq refuses what it is given. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if ((error as Error).name === "TreeqError") return undefined;
    throw error;
  }
}

/** A job's input, with whatever has been worked out from it so far. */
export class OpenInput {
  #run: Run | undefined;
  #cases: Case[] | undefined;
  #answers: string[] | undefined;

  static async from(judge: Judge, { key, problem, input }: Job): Promise<OpenInput> {
    const source = input instanceof Blob ? await input.arrayBuffer() : input;
    const text =
      typeof source === "string" || source instanceof ArrayBuffer ? source : judge.generate(problem, source);
    return new OpenInput(judge, key, problemOf(judge, problem), text);
  }

  private constructor(
    private readonly judge: Judge,
    readonly key: number,
    readonly problem: Problem,
    readonly input: string | ArrayBuffer,
  ) {}

  get run(): Run {
    this.#run ??= this.judge.solve(this.problem.id, this.input);
    return this.#run;
  }

  get cases(): Case[] {
    this.#cases ??= this.judge.parse(this.problem.id, this.input);
    return this.#cases;
  }

  get answers(): string[] {
    this.#answers ??= answersIn(this.problem, this.run.output);
    return this.#answers;
  }

  get operationCount(): number {
    return this.cases.reduce((count, { operations }) => count + operations.length, 0);
  }

  /** Operations from the `from`-th on, counted through all cases. */
  *entries(from: number): Generator<Entry, undefined> {
    let index = 0;
    let asks = 0;
    for (const [caseIndex, testCase] of this.cases.entries()) {
      for (const [position, operation] of testCase.operations.entries()) {
        const answerIndex = isQuery(operation.kind) ? asks++ : undefined;
        if (index++ >= from) yield { operation, testCase, caseIndex, position, answerIndex };
      }
    }
  }

  /** The operation with any hidden vertex revealed. */
  revealed({ operation, answerIndex = 0 }: Entry): Operation {
    if (this.problem.commands[0]?.operands !== "masked-pair") return operation;
    const vertex = operation.x ^ BigInt(this.answers[answerIndex - 1] ?? 0);
    return { ...operation, u: Number(vertex) - this.problem.firstVertex };
  }
}
