// What both the page and the element ask of the Worker. To add a request, add a method: its types follow.
import type { GenerateOptions, Judge } from "../../wasm/package/judge-types.js";
import type { Tracer } from "../../wasm/package/trace/trace.js";
import { excerptAt, type Place, readText, type Text, textFrom, textFromFile } from "../common/text.js";
import { checkOwnOutput, markWrong, type ReadOutput, wrongAfter } from "./check.js";
import { answersIn, OpenInput, problemOf } from "./open-input.js";
import { pictureOf } from "./picture.js";
import type { Job, OwnOutput } from "./protocol.js";
import { rowsOf } from "./rows.js";
import { takeSample } from "./sample.js";
import { traceCase } from "./trace.js";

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
    latestOwn = { keys, output, answers: answersIn(problemOf(judge, job.problem), output) };
    return latestOwn;
  };

  return {
    catalogue: (_: undefined) => judge.problems,

    generate: ({ problem, options }: { problem: string; options: GenerateOptions }) =>
      textFrom(judge.generate(problem, options)),

    excerpt: async ({ content, place }: { content: string | Blob; place: Place }) =>
      excerptAt(await readText(content), place),

    /** A text's first `bytes` bytes. */
    shorten: ({ text, bytes }: { text: Text; bytes: number }) =>
      textFromFile(new Blob([text.content]).slice(0, bytes), "name" in text ? text.name : undefined),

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
