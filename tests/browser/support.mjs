// Chromium, the site under a sub-path, and a blog on another origin. Importing this sets up the test file.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after } from "node:test";
import sirv from "sirv";
import { launchChromium } from "../support/browser.mjs";
import { importSource } from "../web/source.mjs";

const SUB_PATH = "/some/folder";
const PATIENCE_MS = 90_000;

async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const files = sirv("dist/site");
export const siteOrigin = await serve((request, response) => {
  if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
  request.url = request.url.slice(SUB_PATH.length);
  files(request, response);
});
export const site = `${siteOrigin}${SUB_PATH}/`;
export const script = `<script src="${site}treeq-embed.js"></script>`;

const posts = [];
const blog = await serve((request, response) => {
  const { html = "", headers } = posts[request.url.slice(1)] ?? {};
  response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers }).end(html);
});

/** Publishes a page on the other origin, and gives its address. */
export const post = (body, headers) =>
  `${blog}/${posts.push({ html: `<!doctype html><html lang="en"><title>Post</title><body>${body}`, headers }) - 1}`;

const browser = await launchChromium();
after(() => browser.close());

export const { decodeLink, encodeLink } = await importSource("wasm/share/link.ts");
export const linkTo = async (state) => `${site}#${await encodeLink(state)}`;

/** Opens a link without loading the page again. */
export const openInPlace = async (page, state) =>
  page.evaluate((fragment) => location.assign(`#${fragment}`), await encodeLink(state));

/** Runs in the page: records results, policy violations, compilations and live Workers in `seen`. */
function watch() {
  const seen = { results: [], violations: [], compiles: 0, workers: 0 };
  window.seen = seen;
  addEventListener("treeq-result", ({ detail }) => seen.results.push(detail));
  addEventListener("securitypolicyviolation", (event) => seen.violations.push(event.violatedDirective));
  const { compile } = WebAssembly;
  WebAssembly.compile = (bytes) => {
    seen.compiles++;
    return compile(bytes);
  };
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      seen.workers++;
    }
    terminate() {
      super.terminate();
      seen.workers--;
    }
  };
}

/** Opens a page with fresh storage. An uncaught error in it fails the test. */
export async function visit(t, address, options) {
  const context = await browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(watch);
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(address);
  return page;
}

/** Waits until `read` gives `expected`. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const box = (page, name) => page.getByRole("textbox", { name, exact: true });
export const seen = (page, what) => page.evaluate((name) => window.seen[name], what);
export const shows = (page, text) => page.getByText(text).first().waitFor();

export const answersAre = (page, expected) =>
  eventually(
    async () => (await page.locator(".list:not(.stale) .answer").allTextContents()).join(" ").trim(),
    expected,
  );

export const litAre = (page, expected) =>
  eventually(
    async () => (await page.locator(".vertex:is(.lit, .named) .label").allTextContents()).join(" "),
    expected,
  );

/** Waits until the page would close without asking. */
export const isKept = (page) =>
  eventually(() => page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))), true);

/** From now on no timer of a second or more fires, so no run is over its limit and "Copied" stays. */
export const holdLongTimers = (page) =>
  page.evaluate(() => {
    const { setTimeout } = window;
    window.setTimeout = (act, ms, ...rest) => setTimeout(ms >= 1000 ? () => {} : act, ms, ...rest);
  });

/** Whether all of it can be seen without scrolling, the page or any panel. */
export async function isInView(locator) {
  const share = await locator.evaluate(
    (node) =>
      new Promise((resolve) =>
        new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(node),
      ),
  );
  assert.ok(share > 0.99, `only ${share} of it is in view`);
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

export async function paste(page, name, text) {
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await box(page, name).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

/** A cot2 input: the paths 1-2-3 and 3-2-4 hold 2 and 3 colours. */
export const SMALL = "4 2\n7 8 7 9\n1 2\n2 3\n2 4\n1 3\n3 4\n";
export const EXAMPLE_ANSWERS = "4 3 4 4 2";
/** Quick for `bitset`, and minutes for `naive`. */
export const LONG_CHAIN = { shape: "chain", size: 200_000, queries: 200_000, colours: 5 };
