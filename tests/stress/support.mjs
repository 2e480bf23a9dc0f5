import assert from "node:assert/strict";
import { StressError, stress } from "../../dist/stress.js";

/** The error that `stress` must reject with. */
export async function errorFrom(...args) {
  const error = await stress(...args).catch((thrown) => thrown);
  assert.ok(error instanceof StressError, `expected a failure, found ${error.stack ?? "a pass"}`);
  return error;
}

export const failureOf = async (...args) => (await errorFrom(...args)).failure;
