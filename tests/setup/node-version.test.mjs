// On Node 18 the build would succeed and some commands then throw, so both say at once what is wrong.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

test("the build refuses an old Node, and names it", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "treeq-node-"));
  context.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "node"), "#!/bin/sh\necho v18.19.0\n", { mode: 0o755 });
  const env = { PATH: `${folder}:${process.env.PATH}` };
  const { status, stderr } = spawnSync("sh", ["scripts/need.sh", "node"], { env, encoding: "utf8" });
  assert.equal(status, 1);
  assert.match(stderr, /needs Node\.js 20 or later, but .* is v18\.19\.0/);
});

test("the command refuses an old Node", () => {
  const pretend = 'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"18.19.0"})';
  const { status, stderr } = spawnSync(process.execPath, ["--import", pretend, "dist/cli.js", "list"]);
  assert.equal(status, 2);
  assert.match(stderr.toString(), /Node\.js 20 or later is needed/);
});
