// The tarball of `npm pack`, installed outside the checkout and used in each place that we promise.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { publint } from "publint";
import sirv from "sirv";
import { build } from "vite";
import { launchChromium } from "../support/browser.mjs";
import { Consumer, EXPECTED, USE } from "./consumer.mjs";
import { ROOT, run } from "./run.mjs";

const consumer = new Consumer();
const [packed] = JSON.parse(await run("npm", ["pack", "--json", "--pack-destination", consumer.folder]));
const tarball = join(consumer.folder, packed.filename);
await consumer.install("--offline", tarball);

test("it has only the needed files, and brings no other package", () => {
  const others = packed.files
    .map(({ path }) => path)
    .filter((path) => !/^(dist\/types\/.*\.d\.ts|README\.md)$/.test(path));
  const built = ["cli.js", "stress.js", "treeq.d.ts", "treeq.js", "treeq.wasm"].map((name) => `dist/${name}`);
  assert.deepEqual(others.sort(), ["LICENSE", ...built, "package.json"]);
  assert.deepEqual(
    readdirSync(join(consumer.folder, "node_modules")).filter((name) => name[0] !== "."),
    ["treeq"],
  );
});

test("publint is clean", async () => {
  const { messages } = await publint({ pack: { tarball: Uint8Array.from(readFileSync(tarball)).buffer } });
  assert.deepEqual(messages, []);
});

test("the imports work in Node", () => consumer.checkImports());
test("the command works", () => consumer.checkCommand());

test("the types compile strictly, and follow the arguments", async () => {
  consumer.write("types.ts", readFileSync(new URL("types.ts.txt", import.meta.url)));
  const settings = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
  await consumer.run(join(ROOT, "node_modules/.bin/tsc"), ...settings, "types.ts");
});

test("the types compile without the DOM library", async () => {
  consumer.write("no-dom.ts", 'export { load } from "treeq";\nexport { stress } from "treeq/stress";');
  const settings = ["--strict", "--noEmit", "--lib", "es2022", "--module", "nodenext"];
  const nodeTypes = ["--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node"];
  await consumer.run(join(ROOT, "node_modules/.bin/tsc"), ...settings, ...nodeTypes, "no-dom.ts");
});

test("CommonJS loads it with import()", async () => {
  consumer.write("use.cjs", `import("treeq").then(async ({ load }) => {${USE} console.log(answer); });`);
  assert.equal(await consumer.run(process.execPath, "use.cjs"), `${EXPECTED}\n`);
});

const server = createServer(sirv(consumer.folder, { dev: true })).listen(0, "127.0.0.1");
await once(server, "listening");
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

/** A page and a Worker that each import treeq from `specifier`. */
function writePage(specifier) {
  consumer.write(
    "worker.js",
    `import { load } from "${specifier}";\n(async () => {${USE} postMessage(answer); })();`,
  );
  consumer.write(
    "index.html",
    `<script type="module">
       import { load } from "${specifier}";
       ${USE}
       const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
       worker.onmessage = ({ data }) => { document.title = answer + " " + data; };
     </script>`,
  );
}

async function checkPage(path) {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`);
  await page.waitForFunction("document.title");
  assert.equal(await page.title(), `${EXPECTED} ${EXPECTED}`);
}

test("it works as a browser module and in a Worker", async () => {
  writePage("./node_modules/treeq/dist/treeq.js");
  await checkPage("index.html");
});

test("it works in a Vite build, Worker included, with no warning", async () => {
  writePage("treeq");
  const warnings = [];
  const note = (message) => warnings.push(message);
  const customLogger = { info() {}, warn: note, warnOnce: note, error: note };
  await build({ root: consumer.folder, base: "./", configFile: false, logLevel: "warn", customLogger });
  assert.deepEqual(warnings, []);
  await checkPage("dist/index.html");
});
