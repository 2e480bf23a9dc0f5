// Every lesson and the index, found by directory.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { readLessons } from "../../web/folders.mjs";
import { problemById } from "../support/treeq.mjs";
import { axeViolations } from "./axe.mjs";
import { eventually, seen, site, visit } from "./support.mjs";

const ORDER = ["lca", "mo", "heavy-paths", "balls", "sad-pairs"];
const addressOf = (name) => `${site}lessons/${name}.html`;
const hrefsOf = (links) => links.evaluateAll((all) => all.map(({ href }) => href));

function isBroken(href) {
  const { hash, pathname, searchParams } = new URL(href.slice(site.length), "file:///");
  const file = `dist/site${pathname}`;
  const problem = searchParams.get("problem");
  if (!existsSync(file) || (problem && !problemById(problem))) return true;
  return /^#[\w-]+$/.test(hash) && !readFileSync(file, "utf8").includes(`id="${hash.slice(1)}"`);
}

async function isSound(page) {
  const own = (await hrefsOf(page.locator("a"))).filter((href) => !href.startsWith("https:"));
  assert.deepEqual(
    own.filter((href) => !href.startsWith(site) || isBroken(href)),
    [],
  );
  assert.deepEqual(await page.getByRole("alert").allTextContents(), []);
  assert.deepEqual(await axeViolations(page), []);
  await page.setViewportSize({ width: 360, height: 740 });
  await eventually(() => page.evaluate(() => innerWidth), 360);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
}

test("the playground leads to the index, which gives the lessons in order", async (t) => {
  const page = await visit(t, site);
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.waitForURL(addressOf("index"));
  await page.getByRole("heading", { name: "Lessons" }).waitFor();
  assert.deepEqual(await hrefsOf(page.locator(".lessons a")), ORDER.map(addressOf));
  await isSound(page);
});

for (const name of Object.keys(readLessons()))
  test(`${name}: the figures start when seen and move no text, the links work, and axe finds nothing`, async (t) => {
    const at = ORDER.indexOf(name);
    const colorScheme = at % 2 ? "dark" : "light";
    const page = await visit(t, addressOf(name), { colorScheme, viewport: { width: 1366, height: 768 } });
    const figures = await page.locator("treeq-playground").all();
    const heights = () => Promise.all(figures.map((figure) => figure.evaluate((node) => node.offsetHeight)));
    const before = await heights();
    assert.equal(await figures.at(-1).locator("treeq-workbench").count(), 0);
    assert.ok((await seen(page, "workers")) <= 2);
    for (const figure of figures) {
      await figure.scrollIntoViewIfNeeded();
      await figure.locator(".vertex, .strip, .chips, .answer").first().waitFor();
    }
    assert.deepEqual(await heights(), before);
    const neighbours = [ORDER[at - 1], ORDER[at + 1]].filter(Boolean);
    assert.deepEqual(await hrefsOf(page.locator(".neighbours a")), neighbours.map(addressOf));
    await isSound(page);
  });

test("the tutorial's address opens the lesson on Mo's algorithm, at the same section", async (t) => {
  const page = await visit(t, `${site}tutorial.html#section`);
  await page.waitForURL(`${addressOf("mo")}#section`);
});
