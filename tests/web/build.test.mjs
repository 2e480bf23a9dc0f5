import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

test("the element's script is at most 250 KB gzipped", () => {
  const { length } = gzipSync(readFileSync("dist/treeq-embed.js"));
  assert.ok(length <= 250_000, `${length} bytes`);
});

test("the element's script holds none of the page's own tabs", () => {
  assert.doesNotMatch(
    readFileSync("dist/treeq-embed.js", "utf8"),
    /treeq-compare|treeq-scaling|collapses on/,
  );
});

test("the server prints a loopback address, and moves on from a port that is taken", async (t) => {
  const taken = createServer().listen(0, "127.0.0.1");
  await once(taken, "listening");
  const { port } = taken.address();
  const server = spawn(process.execPath, ["web/serve.mjs"], { env: { ...process.env, PORT: `${port}` } });
  t.after(() => {
    server.kill();
    taken.close();
  });
  const [address, chosen] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, "data"));
  assert.ok(Number(chosen) > port);
  assert.match(await (await fetch(address)).text(), /<treeq-page>/);
});
