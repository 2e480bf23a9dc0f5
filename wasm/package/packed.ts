// Cases to and from the 64-bit words of src/judge/packed.h.
import type { Ball, Case, Operation } from "./case.js";
import { type OperationKind, operationKinds } from "./catalogue.js";
import { describe, TreeqError, wrongType } from "./error.js";

const ARRAYS = ["colours", "values", "weights"] as const;
// The flags of the other parts.
const SCORES = 64;
const MODULUS = 128;
const ROOT = 256;

export function unpackCases(bytes: Uint8Array, asksBalls: boolean): Case[] {
  const words = new BigInt64Array(bytes.slice().buffer);
  const halves = new Int32Array(words.buffer);
  let next = 0;
  const small = (): number => halves[2 * next++] as number;
  const array = (length: number): BigInt64Array => {
    next += length;
    return words.slice(next - length, next);
  };
  const times = <Item>(length: number, make: () => Item): Item[] => Array.from({ length }, make);

  return times(small(), (): Case => {
    const [vertexCount, edgeCount, operationCount, ballCount] = [small(), small(), small(), small()];
    const present = small();
    const testCase: Case = { vertexCount, edges: new Int32Array(2 * edgeCount).map(small), operations: [] };
    for (const [bit, name] of ARRAYS.entries()) {
      if (!((present >> bit) & 1)) continue;
      testCase[name] = array(name === "weights" ? edgeCount : vertexCount);
    }
    if (present & SCORES) {
      testCase.worths = array(small());
      testCase.factors = array(vertexCount);
    }
    if (present & MODULUS) testCase.modulus = BigInt(small());
    if (present & ROOT) testCase.root = small();
    const operations = times(
      operationCount,
      (): Operation => ({
        kind: operationKinds[small()] as OperationKind,
        u: small(),
        v: small(),
        x: words[next++] as bigint,
      }),
    );
    const balls = times(ballCount, (): Ball => ({ centre: small(), radius: small() }));
    testCase.operations = asksBalls
      ? operations.map(({ kind, u, v }) => ({ kind, u: 0, v: 0, x: 0n, balls: balls.slice(u, v) }))
      : operations;
    return testCase;
  });
}

function toWord(number: number | bigint): bigint {
  const word = typeof number === "bigint" || Number.isSafeInteger(number) ? BigInt(number) : undefined;
  if (word === undefined || BigInt.asIntN(64, word) !== word)
    throw new TreeqError("range", `expected a 64-bit integer in a case, found ${describe(number)}`);
  return word;
}

function checkObjects(what: string, items: unknown): void {
  if (!Array.isArray(items)) throw wrongType(`${what} as an array`, items);
  for (const item of items)
    if (typeof item !== "object" || item === null) throw wrongType(`${what} to be objects`, item);
}

function checkNumbers(what: string, numbers: unknown): void {
  if (!Array.isArray(numbers) && !(ArrayBuffer.isView(numbers) && "length" in numbers))
    throw wrongType(`${what} as an array of numbers`, numbers);
}

// Checks the types. C checks the numbers.
function checkCase(testCase: Case): void {
  checkNumbers("a case's edges", testCase.edges);
  if (testCase.edges.length % 2) throw wrongType("an even number of ends of edges", testCase.edges.length);
  for (const name of [...ARRAYS, "worths", "factors"] as const)
    if (testCase[name]) checkNumbers(`a case's ${name}`, testCase[name]);
  checkObjects("a case's operations", testCase.operations);
  for (const { kind, balls } of testCase.operations) {
    if (!operationKinds.includes(kind)) throw wrongType("the kind of an operation", kind);
    if (balls) checkObjects("an operation's balls", balls);
  }
}

export function packCases(cases: readonly Case[]): BigInt64Array {
  checkObjects("the cases", cases);
  const words: (number | bigint)[] = [cases.length];
  for (const testCase of cases) {
    checkCase(testCase);
    const { vertexCount, edges, operations, worths, factors = [], modulus, root } = testCase;
    const balls = operations.flatMap((operation) => operation.balls ?? []);
    const present = ARRAYS.reduce((flags, name, bit) => (testCase[name] ? flags | (1 << bit) : flags), 0);
    const others =
      (worths ? SCORES : 0) | (modulus === undefined ? 0 : MODULUS) | (root === undefined ? 0 : ROOT);
    words.push(vertexCount, edges.length / 2, operations.length, balls.length, present | others);
    for (const end of edges) words.push(end);
    const pushAll = (name: string, numbers: ArrayLike<bigint> & Iterable<bigint>, due: number): void => {
      if (numbers.length !== due)
        throw new TreeqError("argument", `expected ${due} ${name} in a case, found ${numbers.length}`);
      for (const number of numbers) words.push(number);
    };
    for (const name of ARRAYS)
      if (testCase[name]) pushAll(name, testCase[name], name === "weights" ? edges.length / 2 : vertexCount);
    if (worths) {
      words.push(worths.length);
      pushAll("worths", worths, worths.length);
      pushAll("factors", factors, vertexCount);
    }
    if (modulus !== undefined) words.push(modulus);
    if (root !== undefined) words.push(root);
    let ballsBefore = 0;
    for (const { kind, u, v, x, balls: own } of operations) {
      words.push(operationKinds.indexOf(kind), own ? ballsBefore : u, own ? ballsBefore + own.length : v, x);
      ballsBefore += own?.length ?? 0;
    }
    for (const { centre, radius } of balls) words.push(centre, radius);
  }
  const packed = new BigInt64Array(words.length);
  const halves = new Uint32Array(packed.buffer);
  // Most words are vertices, which are far quicker to store without making a bigint of each.
  words.forEach((word, at) => {
    if (typeof word === "number" && word >>> 0 === word) halves[2 * at] = word;
    else packed[at] = toWord(word);
  });
  return packed;
}
