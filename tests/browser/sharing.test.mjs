import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { answers, treeq } from "../support/treeq.mjs";
import { axeViolations } from "./axe.mjs";
import {
  answersAre,
  box,
  button,
  decodeLink,
  EXAMPLE_ANSWERS,
  eventually,
  holdLongTimers,
  linkTo,
  litAre,
  paste,
  post,
  SMALL,
  seen,
  shows,
  site,
  visit,
} from "./support.mjs";

const stored = JSON.parse(readFileSync("tests/web/stored.json", "utf8"));
const ticked = (page) => page.locator(".chip :checked").evaluateAll((all) => all.map(({ value }) => value));

async function showsStoredState(page) {
  await answersAre(page, "2 3");
  await litAre(page, "2 3 4");
  await shows(page, "Your output matches");
  assert.deepEqual(await ticked(page), ["mo", "mo-walk"]);
}

test("a version 1 link opens whole, and Share keeps all of it", async (t) => {
  const address = `${site}#${stored.links.typed.fragment}`;
  const page = await visit(t, address);
  await showsStoredState(page);
  await button(page, "Share").click();
  await holdLongTimers(page);
  await button(page, "Copy").click();
  await button(page, "Copied").waitFor();
  const shared = await page.evaluate(() => navigator.clipboard.readText());
  await showsStoredState(await visit(t, shared));
  assert.deepEqual({ view: "result", ...(await decodeLink(new URL(shared).hash)) }, stored.links.typed.state);
});

test("a version 1 draft opens whole, and edits survive a reload but not a mere look at a link", async (t) => {
  const localStorage = [{ name: "treeq-draft", value: stored.draft }];
  const page = await visit(t, site, {
    storageState: { cookies: [], origins: [{ origin: new URL(site).origin, localStorage }] },
  });
  await showsStoredState(page);
  await box(page, "Input").fill("1 1 5 1 1");
  await page.reload();
  await answersAre(page, "1");

  await page.goto(`${site}#${stored.links.bare.fragment}`);
  await shows(page, "around 2 (r=2)");
  await page.goto(site);
  await answersAre(page, "1");
});

test("a link to generated input holds only its settings, and a large one waits to be asked", async (t) => {
  const generator = { shape: "binary", size: 600_000, queries: 3, seed: 4 };
  const page = await visit(t, await linkTo({ problem: "lca", generator }));
  await button(page, "Generate 600,000 vertices").click();
  await answersAre(page, answers("lca", treeq.generate("lca", generator)));
  await button(page, "Share").click();
  const state = await decodeLink(new URL(await box(page, "Text to copy").inputValue()).hash);
  assert.deepEqual([state.generator, state.input], [generator, undefined]);
});

test("the generator's pattern survives the draft, a link and a snippet, but not a problem without it", async (t) => {
  const generator = { shape: "two-legs", pattern: "far-ends", size: 24, seed: 1 };
  const expected = answers("cot2", treeq.generate("cot2", generator));
  assert.notEqual(expected, answers("cot2", treeq.generate("cot2", { ...generator, pattern: "uniform" })));
  const page = await visit(t, site);
  await button(page, "Generator").click();
  await page.getByLabel("Shape").selectOption(generator.shape);
  await page.getByLabel("Pattern").selectOption(generator.pattern);
  await button(page, "Generate").click();
  await answersAre(page, expected);
  await page.reload();
  await answersAre(page, expected);
  await button(page, "Embed").click();
  await eventually(async () => (await box(page, "Text to copy").inputValue()).includes("far-ends"), true);
  await page.goto(post(await box(page, "Text to copy").inputValue()));
  await answersAre(page, expected);

  await page.goto(await linkTo({ problem: "cot2", generator }));
  await answersAre(page, expected);
  await page.getByLabel("Problem").selectOption("btree");
  await answersAre(page, answers("btree", treeq.generate("btree", { ...generator, pattern: "uniform" })));
});

test("a link too long to use says so, and a bad link is explained", async (t) => {
  const page = await visit(t, `${site}#${stored.links.typed.fragment.slice(0, -9)}`);
  await shows(page, "This link is damaged");
  await answersAre(page, EXAMPLE_ANSWERS);
  await page.goto(await linkTo({ problem: "<b>nope</b>" }));
  await shows(page, 'There is no problem "<b>nope</b>"');
  await paste(page, "Input", treeq.generate("cot2", { size: 2000 }));
  await button(page, "Share").click();
  await shows(page, "This link is too long to use");
});

test("the element and iframe snippets work on another site", async (t) => {
  const input = `Input </pre><i>{{ x }}\n\n${SMALL}`;
  const page = await visit(t, await linkTo({ ...stored.links.typed.state, input }));
  await showsStoredState(page);
  await button(page, "Embed").click();
  const element = await box(page, "Text to copy").inputValue();
  await page.getByRole("radio", { name: "Iframe" }).check();
  await eventually(async () => (await box(page, "Text to copy").inputValue()).startsWith("<iframe"), true);
  const iframe = await box(page, "Text to copy").inputValue();

  assert.doesNotMatch(element.slice(element.indexOf("<treeq")), /\n\n|[{}]/);
  await page.goto(post(element));
  await showsStoredState(page);
  assert.equal(await box(page, "Input").inputValue(), input);
  await shows(page, "Run to time it");
  await page.goto(post(iframe));
  await showsStoredState(page.frameLocator("iframe"));
  await shows(page.frameLocator("iframe"), "Run to time it");
});

test("the Embed dialog previews its choices, and its iframe is as tall as its content", async (t) => {
  const page = await visit(t, await linkTo({ problem: "cot2", algorithms: ["mo"], input: SMALL }));
  const snippet = () => box(page, "Text to copy").inputValue();
  const holds = (pattern) => eventually(async () => pattern.test(await snippet()), true);
  const frame = page.frameLocator("iframe");
  await button(page, "Embed").click();
  await holds(/<div>\n<treeq-playground .* theme="page" .* autorun="solve">/);
  await page.getByLabel("Time the algorithms").check();
  await holds(/ autorun>/);
  await button(page, "Player alone").click();
  await page.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  await holds(/panels="steps" theme="dark" .* autorun="solve">/);
  await frame.locator('[data-theme="dark"] treeq-player').waitFor();
  assert.equal(await button(frame, "Run").count(), 0);
  assert.deepEqual(await axeViolations(page), []);

  await page.getByRole("radio", { name: "Iframe" }).check();
  const content = () =>
    frame.locator("html").evaluate((root) => Math.ceil(root.getBoundingClientRect().height));
  const link = frame.getByRole("link", { name: "Open in the playground" });
  // The link comes in its own time, and may add to the height.
  await link.waitFor();
  const height = await content();
  await holds(new RegExp(`height="${height}"`));
  await page.goto(post(`<div style="width: 360px">${await snippet()}</div>`));
  await link.waitFor();
  await eventually(async () => (await content()) > height, true);
  await eventually(async () => (await page.locator("iframe").boundingBox()).height - (await content()), 0);
});

test("an iframe with no query, as released, still times its algorithms", async (t) => {
  const page = await visit(
    t,
    post(`<iframe src="${site}embed.html#${stored.links.typed.fragment}"></iframe>`),
  );
  await shows(page.frameLocator("iframe"), "Both outputs agree");
});

test("the tutorial's address leads to a figure with the answers that its text works out", async (t) => {
  const page = await visit(t, `${site}tutorial.html`);
  const onPaths = page.locator('treeq-playground[panels~="answers"]').first();
  await onPaths.scrollIntoViewIfNeeded();
  await answersAre(onPaths, "4 2 1");
  assert.equal(await seen(page, "compiles"), 1);
});
