// The element among what a host page does: markup, shortcuts, layouts, charsets, policies and themes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { answersAre, box, button, eventually, post, SMALL, script, seen, shows, visit } from "./support.mjs";

const LINES = SMALL.trim().split("\n");
const element = (attributes = "", content = `<pre>${SMALL}</pre>`) =>
  `<treeq-playground autorun ${attributes}>${content}</treeq-playground>`;
const eachLine = (markup, between = "") => LINES.map(markup).join(between);
const setBody = (page, markup) =>
  page.locator("body").evaluate((body, html) => body.setHTMLUnsafe(html), markup);
const paper = (page) => page.locator(".theme").evaluate((node) => getComputedStyle(node).backgroundColor);
const LIGHT = "rgb(255, 255, 255)";
const DARK = "rgb(25, 29, 32)";

test("the input is the text that a reader sees", async (t) => {
  const numbers = eachLine((_, i) => i + 1, "\n");
  const markups = {
    breaks: `<pre>${LINES.join("<br>")}</pre>`,
    blocks: `<pre>${eachLine((line) => `<p>${line}</p>`)}</pre>`,
    "blocks by style": `<pre>${eachLine((line) => `<span class="row">${line}</span>`)}</pre>`,
    "blocks with breaks": `<pre>${eachLine((line) => `<div>${line}<br></div>`)}</pre>`,
    list: `<pre><ol class="linenums">${eachLine((line) => `<li>${line}</li>`)}</ol></pre>`,
    "flex lines": `<pre>${eachLine((line, i) => `<span style="display: flex"><b class="fixed">${i}</b><span>${line}\n</span></span>`)}</pre>`,
    "numbers inline": `<pre>${eachLine((line, i) => `<span class="linenos">${i}</span>${line}`, "\n")}</pre>`,
    "numbers beside": `<table><tr><td class="linenos"><pre>${numbers}</pre><td><pre>${SMALL}</pre></table>`,
    "unnamed numbers beside": `<pre><span class="fixed">${numbers}</span></pre><pre>${SMALL}</pre>`,
    "all hidden": `<span hidden>${SMALL}</span>`,
    "numbers in cells": `<pre><table>${eachLine((line, i) => `<tr><td class="fixed">${i}<td>${line}`)}</table></pre>`,
    "odd spaces": `<pre>&#8203;${SMALL.replaceAll(" ", "&nbsp;")}</pre>`,
    tools: `<pre><i style="position: absolute">text</i><code class="copyable">${SMALL}</code><button>Copy</button><a class="copy-link">Copy</a><span hidden>Copied</span></pre>`,
    "no pre": LINES.join("<br>"),
  };
  const page = await visit(
    t,
    post(`${script}<style>.row { display: block } .fixed { user-select: none }</style><main></main>`),
  );
  const main = page.locator("main");
  for (const [name, markup] of Object.entries(markups)) {
    await main.evaluate((node, html) => node.setHTMLUnsafe(html), element('panels="input"', markup));
    assert.equal((await box(page, "Input").inputValue()).trim(), SMALL.trim(), name);
  }

  await main.evaluate((node, html) => node.setHTMLUnsafe(html), element());
  await box(page, "Input").fill("1 1 5 1 1");
  await main
    .locator("> * > pre")
    .evaluate(
      (pre, html) => pre.setHTMLUnsafe(html),
      `${eachLine((line) => `<span class="row">${line}</span>`)}\n<button>Copy</button>`,
    );
  await answersAre(page, "1");
});

test("it says when the input is its own example", async (t) => {
  const page = await visit(t, post(`${script}<p>${element()}</p>`));
  await shows(page, "Built-in example");
  await box(page, "Input").fill(SMALL);
  await answersAre(page, "2 3");
  assert.equal(await page.getByText("Built-in example").count(), 0);
});

test("keys stay out of the host's shortcuts, and ours still work", async (t) => {
  const page = await visit(t, post(script + element()));
  await answersAre(page, "2 3");
  const heard = await page.evaluateHandle(() => {
    const keys = { bubbled: [], captured: [] };
    for (const type of ["keydown", "keypress", "keyup"]) {
      addEventListener(type, ({ key }) => keys.bubbled.push(key));
      document.addEventListener(type, ({ key }) => keys.captured.push(key), true);
    }
    return keys;
  });
  await box(page, "Input").fill("1 1 5 1 ");
  await page.keyboard.type("1 n/");
  assert.equal(await box(page, "Input").inputValue(), "1 1 5 1 1 n/");
  assert.deepEqual(await heard.jsonValue(), { bubbled: [], captured: [] });
  await box(page, "Input").fill(SMALL);
  await page.keyboard.press("Control+Enter");
  await shows(page, "outputs agree");
  await page.getByRole("tab", { name: "Result" }).press("ArrowRight");
  await button(page, "Next step").press("Escape");
  assert.deepEqual((await heard.jsonValue()).bubbled, ["Escape", "Escape"]);
});

test("it fills its column in any layout, wrapped or not", async (t) => {
  const page = await visit(t, post(script));
  for (const layout of [
    "display: flex",
    "display: flex; flex-direction: column; align-items: center",
    "display: grid; place-items: center",
    "display: grid; grid-template-columns: auto; justify-content: start",
  ])
    for (const markup of [element('panels="statement"'), `<div>${element('panels="input"')}</div>`]) {
      await setBody(page, `<main style="width: 610px; ${layout}">${markup}</main>`);
      await page.locator("treeq-workbench").waitFor({ state: "attached" });
      assert.equal((await page.locator("treeq-playground").boundingBox()).width, 610, layout);
    }
});

test("its text is clean on a page in another charset", async (t) => {
  assert.doesNotMatch(readFileSync("dist/treeq-embed.js", "utf8"), /\P{ASCII}/u);
  const page = await visit(
    t,
    post(script + element('algorithms="mo"'), { "content-type": "text/html; charset=koi8-r" }),
  );
  await button(page, "Time one of the judge’s size").waitFor();
});

test("it works under Trusted Types, or names the policies to allow", async (t) => {
  const requiring = (policies) =>
    post(script + element(), {
      "content-security-policy": `require-trusted-types-for 'script'; ${policies}`,
    });
  const page = await visit(t, requiring(""));
  await answersAre(page, "2 3");
  await page.goto(requiring("trusted-types lit-html treeq"));
  await answersAre(page, "2 3");
  await page.goto(requiring("trusted-types lit-html"));
  await shows(page, "Allow the policies lit-html and treeq");
  // Lit throws here, so this is a page whose errors are not counted.
  const strict = await page.context().newPage();
  await strict.goto(requiring("trusted-types other"));
  await shows(strict, "Allow the policies lit-html and treeq");
  assert.ok(await strict.locator("pre").isVisible());
});

test("its colours need no light-dark(), and the page theme follows the background", async (t) => {
  for (const file of ["treeq-embed.js", "site.css"])
    assert.ok(!readFileSync(`dist/site/${file}`, "utf8").includes("light-dark("), file);
  const page = await visit(t, post(`${script}<main>${element()}</main>`), { colorScheme: "dark" });
  await answersAre(page, "2 3");
  assert.equal(await paper(page), DARK);
  await page.locator("treeq-playground").evaluate((node) => node.setAttribute("theme", "page"));
  await eventually(() => paper(page), LIGHT);
  for (const [selector, style, expected] of [
    ["body", "background: oklch(0.2 0.02 250)", DARK],
    ["main", "background: ivory", LIGHT],
    ["main", "background: rgb(255 255 255 / 5%); transition: background 50ms", DARK],
    ["main", "background: linear-gradient(white, ivory); color: black", LIGHT],
  ]) {
    await page.locator(selector).evaluate((node, text) => node.setAttribute("style", text), style);
    await eventually(() => paper(page), expected);
  }
  await page.addStyleTag({ content: "main { background: black !important }" });
  await eventually(() => paper(page), DARK);
});

test("a page that is hidden during a timed run gets one event, with the timings", async (t) => {
  const page = await visit(
    t,
    post(`${script}<treeq-playground algorithms="mo"><pre>${SMALL}</pre></treeq-playground>`),
  );
  await button(page, "Run").evaluate((run) => {
    Object.defineProperty(document, "hidden", { value: true });
    run.click();
  });
  const results = async () =>
    (await seen(page, "results")).map(({ output, timings }) => [output, timings.length]);
  await eventually(results, [["2\n3\n", 1]]);
});
