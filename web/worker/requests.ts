// Everything that the Worker can be asked. To add a request, add a method: its types follow.
import type { GenerateOptions, Judge } from "../../wasm/package/judge-types.js";
import type { Tracer } from "../../wasm/package/trace/trace.js";
import { excerptAt, type Place, readText, type Text, textFrom, textFromFile } from "../common/text.js";
import { checkOwnOutput } from "./check.js";
import { OpenInput } from "./open-input.js";
import { pictureOf } from "./picture.js";
import type { Job } from "./protocol.js";
import { rowsOf } from "./rows.js";
import { takeSample } from "./sample.js";
import { traceCase } from "./trace.js";

export function createHandlers(judge: Judge, tracer: Tracer) {
  let latest: OpenInput | undefined;
  const open = async (job: Job): Promise<OpenInput> => {
    if (latest?.key !== job.key) latest = await OpenInput.from(judge, job);
    return latest;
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

    rows: async ({ job, from, count }: { job: Job; from: number; count: number }) =>
      rowsOf(await open(job), from, count),

    picture: async ({ job, operation }: { job: Job; operation: number }) =>
      pictureOf(await open(job), operation),

    trace: async ({ job, algorithm, caseIndex }: { job: Job; algorithm: string; caseIndex: number }) =>
      traceCase(tracer, await open(job), algorithm, caseIndex),

    check: async ({ job, own, browsable }: { job: Job; own: string | Blob; browsable: boolean }) =>
      checkOwnOutput(await open(job), await readText(own), browsable),

    sample: async ({ job, algorithm, warmUp }: { job: Job; algorithm: string; warmUp: boolean }) => {
      const { input } = await open(job);
      return takeSample(() => judge.solve(job.problem, input, { algorithm }), warmUp);
    },
  };
}

export type Handlers = ReturnType<typeof createHandlers>;
