// What the tests of reading share.
import assert from "node:assert/strict";
import { TreeqError } from "../../dist/treeq.js";
import { treeq } from "../support/treeq.mjs";

/** A cot2 input on 8 lines, and its answers. */
export const COT2 = "5 2\n10 20 10 30 20\n1 2\n1 3\n3 4\n3 5\n2 4\n5 5\n";
export const COT2_ANSWERS = "3\n1\n";

export const utf16le = (text) => Buffer.from(text, "utf16le");
export const utf16be = (text) => utf16le(text).swap16();

/** The TreeqError that `act` throws. Its message must be one printable line. */
export function errorOf(act) {
  try {
    act();
  } catch (error) {
    assert.ok(error instanceof TreeqError, error.stack);
    assert.doesNotMatch(error.message, /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u);
    return error;
  }
  assert.fail("it was accepted");
}

/** Asserts that `solve` refuses the input, with this code at this "line:column". */
export function refuses(problem, input, code, place, message) {
  const error = errorOf(() => treeq.solve(problem, input));
  assert.deepEqual([error.code, `${error.line}:${error.column}`], [code, place], error.message);
  assert.ok(error.message.startsWith(`line ${error.line}, column ${error.column}: `));
  assert.match(error.message, message);
  return error;
}
