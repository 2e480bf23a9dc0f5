// Queries and updates: from a method's arguments to a batch, and from its answers to a result.
import type { Pointer, Status } from "../core.js";
import { Batch, mixedBatch, uniformBatch } from "./batch.js";
import { type Call, type Calls, COUNT_PATH, PATH_COVER } from "./calls.js";
import type { Handle } from "./handle.js";
import { checkKeys, checkLimit, isList, misuse, rowOf, type Table, tableOf, toInt32 } from "./integers.js";
import type { QueryOptions } from "./types.js";

function algorithmIn(options: unknown): string | undefined {
  if (options !== undefined) checkKeys("the options", options, ["algorithm"]);
  return (options as QueryOptions | undefined)?.algorithm;
}

/** Runs a call that outputs answers. Returns a view of them, good until the next call. */
function answersOf(handle: Handle, options: unknown, submit: (algorithm: Pointer) => Status): BigInt64Array {
  const { core, wasm } = handle;
  const algorithm = algorithmIn(options);
  core.scoped(() => core.check(submit(algorithm === undefined ? 0 : core.putName("algorithm", algorithm))));
  handle.algorithmUsed = wasm.tq_algorithm_used(core.context);
  return new BigInt64Array(
    wasm.memory.buffer,
    wasm.tq_answers(core.context),
    wasm.tq_answer_count(core.context),
  );
}

function ask(handle: Handle, { question }: Call, batch: Batch, options: unknown): BigInt64Array {
  const { core, wasm } = handle;
  return answersOf(handle, options, (algorithm) =>
    wasm.tq_submit(
      handle.pointer(),
      core.putName("question", question),
      algorithm,
      batch.count,
      ...batch.put(core),
    ),
  );
}

function update(handle: Handle, batch: Batch): void {
  const { core, wasm } = handle;
  core.scoped(() => core.check(wasm.tq_update(handle.pointer(), batch.count, ...batch.put(core))));
}

/** Exact, since within the limits no count comes near 2^53. */
function toNumbers(answers: BigInt64Array): Float64Array {
  const halves = new Int32Array(answers.buffer, answers.byteOffset, 2 * answers.length);
  const numbers = new Float64Array(answers.length);
  for (let i = 0; i < numbers.length; i++)
    numbers[i] = (halves[2 * i + 1] as number) * 2 ** 32 + ((halves[2 * i] as number) >>> 0);
  return numbers;
}

const everyVertexOf = ({ size }: Handle): Table =>
  tableOf(
    "vertices",
    new Int32Array(size).map((_, v) => v),
    1,
  );

/** Tells one query from a batch. Returns the rows, and the arguments after them. */
function readArguments(
  handle: Handle,
  call: Call,
  given: unknown[],
): [Table, single: boolean, rest: unknown[]] {
  const { names } = call;
  const [first] = given;
  if (isList(first))
    return [tableOf(call.question ? "queries" : "updates", first, names.length), false, given.slice(1)];
  if (call.question && names.length === 1 && (given.length === 0 || typeof first === "object"))
    return [everyVertexOf(handle), false, given];
  return [rowOf(names, given), true, given.slice(names.length)];
}

export function runCall(handle: Handle, call: Call, given: unknown[]): unknown {
  const [table, single, rest] = readArguments(handle, call, given);
  const most = call.question ? 1 : 0;
  if (rest.length > most) throw misuse("no more arguments", rest[most]);
  const batch = uniformBatch(call, table);
  if (!call.question) return update(handle, batch);
  const answers = ask(handle, call, batch, rest[0]);
  if (single) return call.wide ? answers[0] : Number(answers[0]);
  return call.wide ? answers.slice() : toNumbers(answers);
}

export function runBatch(handle: Handle, calls: Calls, operations: unknown, options: unknown): BigInt64Array {
  const [batch, query] = mixedBatch(calls, operations);
  if (query) return ask(handle, query, batch, options).slice();
  // With no query there is no question to look the algorithm up in, but it must still be a name.
  const algorithm = algorithmIn(options);
  if (algorithm !== undefined) handle.core.scoped(() => handle.core.putName("algorithm", algorithm));
  update(handle, batch);
  return new BigInt64Array(0);
}

export function pathCover(handle: Handle, pairs: unknown, options: unknown): Float64Array {
  const paths = tableOf("paths", pairs, 2);
  const batch = new Batch(paths.count + handle.size, false);
  batch.kinds.fill(COUNT_PATH.kind, 0, paths.count);
  batch.fill("u", 0, paths.count, paths, 0, 2);
  batch.fill("v", 0, paths.count, paths, 1, 2);
  batch.fill("u", paths.count, batch.count, everyVertexOf(handle), 0, 1);
  return toNumbers(ask(handle, PATH_COVER, batch, options));
}

/** A radius past this covers any tree, as this one does. */
const MOST_RADIUS = 2 ** 31 - 1;

export function ballUnions(handle: Handle, queries: unknown, options: unknown, name?: string): Float64Array {
  if (!isList(queries)) throw misuse("the queries as an array", queries);
  checkLimit("queries", queries.length);
  const sizes = new Int32Array(queries.length);
  const numbers: number[] = [];
  for (let i = 0; i < sizes.length; i++) {
    const table = tableOf(name ?? `queries[${i}]`, queries[i], 2);
    sizes[i] = table.count;
    checkLimit("balls in all", numbers.length / 2 + table.count);
    for (let cell = 0; cell < 2 * table.count; cell += 2) {
      const radius = table.cells[cell + 1] as number;
      const whole = typeof radius === "bigint" || Number.isInteger(radius);
      numbers.push(
        toInt32(table, cell),
        whole && radius > MOST_RADIUS ? MOST_RADIUS : toInt32(table, cell + 1),
      );
    }
  }
  const { core, wasm } = handle;
  const balls = Int32Array.from(numbers);
  return toNumbers(
    answersOf(handle, options, (algorithm) =>
      wasm.tq_submit_balls(
        handle.pointer(),
        algorithm,
        sizes.length,
        core.putBytes(sizes),
        core.putBytes(balls),
      ),
    ),
  );
}
