// Each one-file listing, as a judge would meet it.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { describe, test } from "node:test";
import { promisify } from "node:util";
import { stress } from "../../dist/stress.js";
import { readListings } from "../../web/folders.mjs";

const FLAGS = "-std=c11 -O2 -Wall -Wextra -pedantic -Wshadow -Wconversion -Wvla -Werror".split(" ");
/** The stress tester gives a large stack. A listing must do with the smallest that judges have. */
const WITH_SMALL_STACK = ["sh", "-c", 'ulimit -s 1024 && exec "$0"'];
/** The first three include a random graph and a chain. `treeq stress ID listings/ID.c` runs the whole dozen. */
const FULL_SIZE_RUNS = 3;

function passesStress(id, command) {
  const enough = new AbortController();
  const onProgress = ({ stage, run }) => stage === "full-size" && run > FULL_SIZE_RUNS && enough.abort();
  const options = { runs: 100, timeLimit: 30_000, searchTime: 600_000, onProgress, signal: enough.signal };
  return stress(id, command, options).then(
    () => assert.fail("it ended before the inputs of the judge's size"),
    (error) => assert.ifError(error === enough.signal.reason ? null : error),
  );
}

mkdirSync("build/listings", { recursive: true });

describe("the listings", { concurrency: 2 }, () => {
  for (const [id, text] of Object.entries(readListings()))
    test(`${id}.c is short, builds with no warning and agrees with treeq up to the judge's size`, async () => {
      const lines = text.trimEnd().split("\n");
      assert.ok(lines.length <= 300, `${lines.length} lines`);
      assert.deepEqual(
        lines.filter(({ length }) => length > 88),
        [],
      );
      const program = `build/listings/${id}`;
      await promisify(execFile)(process.env.CC ?? "clang", [...FLAGS, `listings/${id}.c`, "-o", program]);
      await passesStress(id, [...WITH_SMALL_STACK, program]);
    });
});
