import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  answersAre,
  box,
  button,
  EXAMPLE_ANSWERS,
  eventually,
  post,
  SMALL,
  script,
  seen,
  shows,
  site,
  siteOrigin,
  visit,
} from "./support.mjs";

const element = (attributes = "autorun") =>
  `<treeq-playground problem="cot2" ${attributes}><pre>${SMALL}</pre></treeq-playground>`;
const policy = (text) => ({
  "content-security-policy": `default-src 'none'; script-src ${siteOrigin} ${text}`,
});
const outputs = async (page) => (await seen(page, "results")).map(({ output }) => output);

test("it runs from another origin under a strict policy, with no request of its own", async (t) => {
  const address = post(
    script + element('algorithms="mo mo-walk" autorun'),
    policy("'wasm-unsafe-eval'; worker-src blob:"),
  );
  const page = await visit(t, "about:blank");
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  await eventually(() => outputs(page), ["2\n3\n"]);
  const [{ timings }] = await seen(page, "results");
  assert.deepEqual(
    timings.map(({ algorithm, agrees }) => [algorithm, agrees]),
    [
      ["mo", true],
      ["mo-walk", true],
    ],
  );
  await button(page, "Zoom in").click();
  await button(page, "Time one of the judge’s size").click();
  const barWidth = () =>
    page
      .locator(".track .query")
      .first()
      .evaluate((bar) => bar.offsetWidth);
  await eventually(async () => (await barWidth()) > 0, true);
  assert.deepEqual(await seen(page, "violations"), []);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith("blob:")),
    [address, `${site}treeq-embed.js`],
  );
  assert.equal(await page.evaluate(() => crossOriginIsolated), false);
});

test("the element and the site run from file://", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "treeq-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "post.html");
  writeFileSync(file, `<script src="${pathToFileURL("dist/treeq-embed.js")}"></script>${element()}`);
  const page = await visit(t, pathToFileURL(file).href);
  await eventually(() => outputs(page), ["2\n3\n"]);
  await page.goto(pathToFileURL("dist/site/index.html").href);
  await answersAre(page, EXAMPLE_ANSWERS);
});

test("it says what is blocked or wrong, and the input still shows, as it does without scripts", async (t) => {
  const page = await visit(t, "about:blank");
  const troubles = [
    [post(script + element(), policy("; worker-src blob:")), "blocks WebAssembly"],
    [post(script + element(), policy("'wasm-unsafe-eval'")), "blocks Workers"],
    [post(script + element('algorithms="moo"')), 'cot2 has no algorithm "moo"'],
    [post(script + element('step="two"')), "step should be a whole number"],
  ];
  for (const [address, message] of troubles) {
    await page.goto(address);
    await shows(page, message);
    assert.ok(await page.locator("pre").isVisible());
  }
  const scriptless = await visit(t, post(script + element()), { javaScriptEnabled: false });
  assert.ok(await scriptless.locator("pre").isVisible());
});

test("styles leak neither in nor out, and variables theme it", async (t) => {
  const loud = `<style>html { font-size: 40px } * { color: red !important; letter-spacing: 9px; text-transform: uppercase }
    button { display: none } treeq-playground { --treeq-accent: rgb(1, 2, 3) }</style>`;
  const page = await visit(
    t,
    post(`${loud + script + element('theme="dark" autorun')}<p class="alert hint">Outside</p>`),
  );
  await answersAre(page, "2 3");
  const style = (locator, ...names) =>
    locator.evaluate((node, all) => all.map((name) => getComputedStyle(node)[name]), names);
  const inside = await style(
    page.locator(".answer").first(),
    "color",
    "letterSpacing",
    "textTransform",
    "fontSize",
  );
  assert.deepEqual(inside, ["rgb(230, 232, 230)", "normal", "none", "14px"]);
  assert.deepEqual(await style(button(page, "Run"), "backgroundColor"), ["rgb(1, 2, 3)"]);
  assert.deepEqual(await style(page.getByText("Outside"), "fontSize", "padding"), ["40px", "0px"]);
  assert.equal(
    await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length),
    1,
  );
});

test("ten do nothing until seen, and share one module even if the script is included twice", async (t) => {
  const gap = '<div style="height: 3000px"></div>';
  const page = await visit(t, post(script + (gap + element()).repeat(10) + script));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  assert.deepEqual([await seen(page, "compiles"), await seen(page, "workers")], [0, 0]);
  for (const [i, playground] of (await page.locator("treeq-playground").all()).entries()) {
    await playground.evaluate((node) => node.scrollIntoView());
    await eventually(() => outputs(page), Array(i + 1).fill("2\n3\n"));
  }
  assert.equal(await seen(page, "compiles"), 1);
});

test("without autorun it waits for Run, and a typed error can be found", async (t) => {
  const page = await visit(t, post(script + element('algorithms="mo"')));
  await shows(page, "Press Run");
  assert.deepEqual(await outputs(page), []);
  await button(page, "Run").click();
  await eventually(() => outputs(page), ["2\n3\n"]);
  await box(page, "Input").fill("1 1\n5\n1 77\n");
  await button(page, "Go to line 3").click();
  await page.keyboard.type("1");
  await answersAre(page, "1");
});

test("it follows a framework that builds it late, changes it, removes it and puts it back", async (t) => {
  const page = await visit(t, post(script));
  const node = await page.evaluateHandle(() =>
    document.body.appendChild(document.createElement("treeq-playground")),
  );
  await shows(page, "Press Run");
  await node.evaluate((playground, text) => {
    playground.setAttribute("autorun", "");
    playground.append(Object.assign(document.createElement("pre"), { textContent: text }));
  }, SMALL);
  await answersAre(page, "2 3");
  await node.evaluate((playground) => {
    playground.setAttribute("problem", "dquery");
    playground.firstChild.firstChild.data = "3 4 5 6 1 1 3";
  });
  await answersAre(page, "3");

  await box(page, "Input").fill("3 4 4 6 2 1 3 1 2");
  await answersAre(page, "2 1");
  await node.evaluate((playground) => playground.remove());
  assert.equal(await seen(page, "workers"), 0);
  await node.evaluate((playground) => document.body.append(playground));
  await page.getByRole("option", { name: "range [1, 2]" }).click();
  await page.locator(".caption", { hasText: "range [1, 2]" }).waitFor();
  await answersAre(page, "2 1");
});
