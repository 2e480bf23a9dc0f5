// What examples.test.mjs gives to each example.
import assert from "node:assert/strict";
import { treeq } from "../support/treeq.mjs";

function plain(value) {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, plain);
  if (typeof value !== "object" || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, plain(field)]));
}

Object.assign(globalThis, {
  treeq,
  expectValue: (found, expected) => assert.deepEqual(plain(found), plain(expected)),
  expectRefusal: (call, code) => assert.throws(call, { name: "TreeqError", code }),
});
