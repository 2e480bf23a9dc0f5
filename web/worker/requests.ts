// Everything that the Worker can be asked. To add a request, add a method: its types follow.

import type { Problem } from "../../wasm/package/catalogue.js";
import type { GenerateOptions, Judge } from "../../wasm/package/judge-types.js";
import type { Tracer } from "../../wasm/package/trace/trace.js";
import { excerptAt, type Place, readText, type Text, textFrom, textFromFile } from "../common/text.js";
import { type Query, withQuery } from "./add-query.js";
import { checkOwnOutput, markWrong, type ReadOutput, wrongAfter } from "./check.js";
import { fillingOf } from "./fill-in.js";
import { answersIn, OpenInput } from "./open-input.js";
import { pictureOf } from "./picture.js";
import type { Job, OwnOutput } from "./protocol.js";
import { rowsOf } from "./rows.js";
import { takeSample } from "./sample.js";
import { traceCase } from "./trace.js";

/** Looking for a bare list in more would hold up the refusal. */
const MOST_LIST_BYTES = 8 * 2 ** 20;

type Source = { problem: string; content: string | Blob };

export function createHandlers(judge: Judge, tracer: Tracer) {
  let latest: OpenInput | undefined;
  const open = async (job: Job): Promise<OpenInput> => {
    if (latest?.key !== job.key) latest = await OpenInput.from(judge, job);
    return latest;
  };
  let latestOwn: (ReadOutput & { keys: string }) | undefined;
  const read = async (job: Job, { key, content }: OwnOutput): Promise<ReadOutput> => {
    const keys = `${job.key} ${key}`;
    if (latestOwn?.keys === keys) return latestOwn;
    const output = await readText(content);
    latestOwn = { keys, output, answers: answersIn(problemOf(job.problem), output) };
    return latestOwn;
  };
  const problemOf = (wanted: string) => judge.problems.find(({ id }) => id === wanted) as Problem;

  return {
    catalogue: (_: undefined) => judge.problems,

    generate: ({ problem, options }: { problem: string; options: GenerateOptions }) =>
      textFrom(judge.generate(problem, options)),

    excerpt: async ({ content, place }: { content: string | Blob; place: Place }) =>
      excerptAt(await readText(content), place),

    /** A text's first `bytes` bytes. */
    shorten: ({ text, bytes }: { text: Text; bytes: number }) =>
      textFromFile(new Blob([text.content]).slice(0, bytes), "name" in text ? text.name : undefined),

    /** Undefined unless the text is a bare list of edges or parents. */
    filling: async ({ problem, content }: Source) =>
      content instanceof Blob && content.size > MOST_LIST_BYTES
        ? undefined
        : fillingOf(judge, problemOf(problem), await readText(content)),

    addQuery: async ({ problem, content, query }: Source & { query: Query }) => {
      const { text, ...rest } = withQuery(judge, problemOf(problem), await readText(content), query);
      return { input: textFrom(text), ...rest };
    },

    /** Reads or generates the input, so that later requests do not count the time. */
    load: async (job: Job) => void (await open(job)),

    solve: async (job: Job) => (await open(job)).run,

    rows: async ({ job, from, count, own }: { job: Job; from: number; count: number; own?: OwnOutput }) => {
      const input = await open(job);
      const page = rowsOf(input, from, count);
      if (own) markWrong(input, await read(job, own), page.rows);
      return page;
    },

    picture: async ({ job, operation, closely }: { job: Job; operation: number; closely: boolean }) =>
      pictureOf(await open(job), operation, closely),

    trace: async ({ job, algorithm, caseIndex }: { job: Job; algorithm: string; caseIndex: number }) =>
      traceCase(tracer, await open(job), algorithm, caseIndex),

    check: async ({ job, own, browsable }: { job: Job; own: OwnOutput; browsable: boolean }) =>
      checkOwnOutput(await open(job), await read(job, own), browsable),

    wrongAfter: async ({ job, own, operation }: { job: Job; own: OwnOutput; operation: number }) =>
      wrongAfter(await open(job), await read(job, own), operation),

    sample: async ({ job, algorithm, warmUp }: { job: Job; algorithm: string; warmUp: boolean }) => {
      const { input } = await open(job);
      return takeSample(() => judge.solve(job.problem, input, { algorithm }), warmUp);
    },
  };
}

export type Handlers = ReturnType<typeof createHandlers>;
