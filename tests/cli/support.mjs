// Runs the built command as a user would.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** The working folder of every command, and its folder for temporary files. */
export const folder = mkdtempSync(join(tmpdir(), "treeq-test-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export function start(args, file = CLI, variables = {}) {
  const child = spawn(file, args, { cwd: folder, env: { ...process.env, TMPDIR: folder, ...variables } });
  // It may well end without reading.
  child.stdin.on("error", () => {});
  return child;
}

export async function finish(child) {
  const [stdout, stderr, [status, signal]] = await Promise.all([
    child.stdout.destroyed ? "" : text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status: status ?? signal, stdout, stderr };
}

export function run(args, input = "", file = CLI) {
  const child = start(args, file);
  child.stdin.end(input);
  return finish(child);
}

export function assertRefused({ status, stdout, stderr }, message) {
  assert.match(stderr, /^treeq: [^\n]+\n$/);
  assert.match(stderr, message);
  assert.deepEqual([status, stdout], [2, ""]);
}
