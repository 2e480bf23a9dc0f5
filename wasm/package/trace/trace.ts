import { checkKeys } from "../arrays/integers.js";
import type { Problem } from "../catalogue.js";
import type { Core, CoreExports, Pointer, Status } from "../core.js";
import { TreeqError } from "../error.js";
import { putInput, setting } from "../judge.js";
import type { Input } from "../judge-types.js";
import { eventFields, type Field, type TraceEvent, type TraceFamily } from "./events.js";

export interface TraceOptions {
  /** One of the problem's `algorithms` that has a `trace`. The default is the first such. */
  algorithm?: string | undefined;
  /** For formats with several cases: the one to trace, from 0. The default is 0. */
  case?: number | undefined;
}

export interface Trace {
  algorithm: string;
  family: TraceFamily;
  events: TraceEvent[];
  /** The case's answers, in the order of its queries. */
  answers: bigint[];
}

export interface Tracer {
  /** Runs an algorithm on a case of at most 1,000 vertices and operations, and lists what it did. */
  trace(problem: string, input: Input, options?: TraceOptions): Trace;
}

interface TraceExports extends CoreExports {
  tq_trace(context: Pointer, problem: Pointer, algorithm: Pointer, ...textAndCase: number[]): Status;
}

const tracedIn = ({ algorithms }: Problem): string[] => algorithms.filter((a) => a.trace).map((a) => a.id);

function noTrace(problems: readonly Problem[], problem: Problem, algorithm: string | undefined): TreeqError {
  const own = tracedIn(problem);
  const others = problems.filter((other) => tracedIn(other).length).map(({ id }) => id);
  return new TreeqError(
    "argument",
    own.length
      ? `${algorithm} has no trace for ${problem.id}; these algorithms have: ${own.join(", ")}`
      : `${problem.id} has no trace; these problems have: ${others.join(", ")}`,
  );
}

/** Reads the words that wasm/module/trace.c describes. */
function decode(core: Core): Pick<Trace, "events" | "answers"> {
  const words = new BigInt64Array(core.output().slice().buffer);
  const events: TraceEvent[] = [];
  const vertexOf: number[] = [];
  const read = {
    node: (word: bigint) => vertexOf[Number(word)] ?? Number(word),
    number: Number,
    bigint: BigInt,
    flag: Boolean,
  } satisfies Record<Exclude<Field, "bigints">, (word: bigint) => unknown>;

  for (let at = 0; ; ) {
    const kind = core.stringAt(Number(words[at])) as TraceEvent["kind"] | "answers";
    const numbers = words.subarray(at + 2, at + 2 + Number(words[at + 1]));
    at += 2 + numbers.length;
    if (kind === "answers") return { events, answers: [...numbers] };
    if (kind === "vertex") vertexOf[Number(numbers[0])] = Number(numbers[1]);
    const fields = Object.entries<Field>(eventFields[kind]);
    const values = fields.map(([name, field], i) => [
      name,
      field === "bigints" ? [...numbers.subarray(i)] : read[field](numbers[i] as bigint),
    ]);
    events.push({ kind, ...Object.fromEntries(values) });
  }
}

export function createTracer(core: Core, problems: readonly Problem[]): Tracer {
  const trace = (problemId: string, input: Input, options: TraceOptions = {}): Trace =>
    core.scoped(() => {
      checkKeys("the options", options, ["algorithm", "case"]);
      const problem = problems.find(({ id }) => id === problemId);
      const algorithm = options.algorithm ?? (problem && tracedIn(problem)[0]) ?? "auto";
      const known = problem?.algorithms.find(({ id }) => id === algorithm);
      // An unknown name is left to the module, which suggests near ones.
      if (problem && known && !known.trace) throw noTrace(problems, problem, algorithm);
      core.check(
        (core.exports as TraceExports).tq_trace(
          core.context,
          core.putName("problem", problemId),
          core.putName("algorithm", algorithm),
          ...putInput(core, input),
          setting("case", options.case, 0, 2 ** 31 - 1),
        ),
      );
      return { algorithm, family: known?.trace as TraceFamily, ...decode(core) };
    });
  return { trace };
}
