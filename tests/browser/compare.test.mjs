import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answersAre,
  button,
  EXAMPLE_ANSWERS,
  eventually,
  holdLongTimers,
  isInView,
  linkTo,
  paste,
  SMALL,
  seen,
  shows,
  site,
  visit,
} from "./support.mjs";

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const tab = (page, name) => page.getByRole("tab", { name });
const reaches = (page, state) => page.locator(`[data-state=${state}]`).waitFor();
const figures = (page) => page.locator("tbody .time").allTextContents();
const smallRace = (more) =>
  linkTo({ problem: "qtree", algorithms: ["hld", "walk"], view: "compare", ...more });
const chooseSize = (page, size) => page.getByLabel("Race size").selectOption(size);

test("one click from a first visit fills the table in view; Stop and a new problem end it", async (t) => {
  const page = await visit(t, site, LAPTOP);
  await answersAre(page, EXAMPLE_ANSWERS);
  assert.deepEqual(await page.getByRole("tab").allTextContents(), [
    "Result",
    "Compare",
    "Steps",
    "Source",
    "My program",
  ]);
  await holdLongTimers(page);
  await tab(page, "Compare").click();
  await page.getByRole("status").getByText("random").first().waitFor();
  const table = page.getByRole("table", { name: "Times and ratios" });
  assert.deepEqual(await table.locator("thead button").allTextContents(), [
    "random",
    "chain",
    "long-binary",
    "two-legs/alternating",
  ]);
  const onRandom = await table.locator("tbody td:nth-child(2)").allInnerTexts();
  assert.equal(onRandom.length, 5);
  for (const cell of onRandom) assert.match(cell, /^[\d.]+×.*\d m?s$/s);
  assert.equal(await table.locator("tfoot td").first().textContent(), "5 agree");
  await isInView(table);
  await isInView(page.getByRole("status"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 768);

  await button(page, "Stop").click();
  await reaches(page, "cancelled");
  assert.equal(await seen(page, "workers"), 1);
  await button(page, "Compare again").click();
  await tab(page, "Result").click();
  await page.getByLabel("Problem").selectOption("dquery");
  await tab(page, "Result").press("ArrowRight");
  await reaches(page, "ready");
  assert.deepEqual(await figures(page), []);
  await shows(page, "random/far-ends");
  await eventually(() => seen(page, "workers"), 1);
});

test("a link starts no race, and a cell opens its input without losing the visitor's own", async (t) => {
  const page = await visit(t, await smallRace({ problem: "cot2", algorithms: ["mo", "walk"] }), LAPTOP);
  await paste(page, "Input", SMALL);
  await answersAre(page, "2 3");
  await reaches(page, "ready");
  await chooseSize(page, "4000");
  await button(page, "Compare").click();
  await reaches(page, "done");
  const before = await figures(page);

  await page.locator('[data-algorithm="walk"] td').nth(1).click();
  await shows(page, "Both outputs agree.");
  assert.deepEqual((await page.locator("dd").allTextContents()).slice(0, 2), ["4,000", "3,999"]);
  assert.ok(await tab(page, "Result").evaluate((node) => node.matches(":focus")));
  await tab(page, "Compare").click();
  assert.deepEqual(await figures(page), before);
  await button(page, "Bring back my earlier input").click();
  await answersAre(page, "2 3");

  await button(page, "random").press("Enter");
  await shows(page, "Too large to draw");
  await page.reload();
  await answersAre(page, "2 3");
});

test("nothing is timed while the page is hidden", async (t) => {
  const page = await visit(t, await smallRace());
  const setHidden = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  await shows(page, "Solved by");
  await chooseSize(page, "1000");
  await setHidden(true);
  await button(page, "Compare").click();
  await reaches(page, "running");
  await page.waitForTimeout(300);
  assert.deepEqual([await figures(page), await seen(page, "workers")], [[], 1]);
  await setHidden(false);
  await reaches(page, "done");
  assert.equal((await figures(page)).length, 8);
});

test("Run on a tiny input offers the race instead of bars", async (t) => {
  const page = await visit(t, await smallRace({ view: "timings" }));
  await page.getByRole("tabpanel", { name: "Result" }).waitFor();
  await button(page, "Run").click();
  await shows(page, "This input is too small to time.");
  assert.equal(await page.locator(".track").count(), 0);
  await button(page, "Compare at the judge’s size").click();
  await page.locator("tbody .ratio", { hasText: "×" }).first().waitFor();
});

test("on a phone Input is a tab, and Run leads to a fault in it", async (t) => {
  const page = await visit(t, await linkTo({ problem: "cot2", input: "2 1 x" }), {
    viewport: { width: 375, height: 740 },
  });
  await page.getByRole("tabpanel", { name: "Result" }).waitFor();
  for (const tab of await page.getByRole("tab").all()) {
    const { x, width } = await tab.boundingBox();
    assert.ok(x >= 0 && x + width <= 375, `${await tab.textContent()} is off the screen`);
  }
  assert.equal(await page.locator("treeq-input").isVisible(), false);
  await button(page, "Run").click();
  await page.getByRole("tabpanel", { name: "Input" }).getByRole("alert").waitFor();
});
