import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import {
  answersAre,
  box,
  button,
  EXAMPLE_ANSWERS,
  linkTo,
  litAre,
  SMALL,
  shows,
  site,
  visit,
} from "./support.mjs";

async function isSound(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`)),
    [],
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 375],
])
  test(`axe finds nothing serious, and nothing overflows: ${colorScheme}, ${width} px`, async (t) => {
    const address = await linkTo({ problem: "cot2", algorithms: ["mo", "bitset"], ownOutput: "4 9" });
    const page = await visit(t, address, { colorScheme, viewport: { width, height: 900 } });
    const tab = (name) => page.getByRole("tab", { name });
    const showInput = () => width < 640 && tab("Input").click();
    await showInput();
    await button(page, "Generator").click();
    await isSound(page);
    await button(page, "Run").click();
    await shows(page, "outputs agree");
    await isSound(page);

    await page.getByRole("tab", { name: "Steps" }).click();
    await page.getByRole("slider", { name: "Step" }).fill("12");
    await isSound(page);
    await page.getByRole("tab", { name: "Source" }).click();
    await shows(page, "#include");
    await isSound(page);

    await showInput();
    await box(page, "Input").fill("2 1 x");
    await page.getByRole("alert").waitFor();
    await isSound(page);
    await tab("Compare").click();
    await page.getByLabel("Race size").selectOption("4000");
    await page.locator("[data-state=done]").waitFor();
    await isSound(page);
    await page.locator("tbody button").first().click();
    await shows(page, "Both outputs agree");
    await isSound(page);
    await tab("Compare").click();
    await page.getByLabel("Up to size").selectOption("1000");
    await button(page, "Plot").click();
    await page.locator("canvas").waitFor();
    await isSound(page);
    await button(page, "Embed").click();
    await box(page, "Text to copy").waitFor();
    await isSound(page);
  });

test("the theme follows the system until it is switched, and the choice is kept", async (t) => {
  const page = await visit(t, site, { colorScheme: "dark" });
  const paper = () => page.locator(".bench").evaluate((node) => getComputedStyle(node).backgroundColor);
  assert.equal(await paper(), "rgb(25, 29, 32)");
  await button(page, "Switch between light and dark").click();
  await page.reload();
  assert.equal(await paper(), "rgb(255, 255, 255)");
});

test("the keyboard alone can enter an input, run it, change view and choose a query", async (t) => {
  const page = await visit(t, site);
  await answersAre(page, EXAMPLE_ANSWERS);
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((node) => node.matches(":focus"))); presses++) {
      assert.ok(presses < 40, "Tab never reaches it");
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(box(page, "Input"));
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(SMALL);
  await page.keyboard.press("Control+Enter");
  await shows(page, "outputs agree");
  await answersAre(page, "2 3");

  await tabTo(page.getByRole("tab", { name: "Result" }));
  await page.keyboard.press("ArrowLeft");
  await page.getByRole("tabpanel", { name: "My program" }).waitFor();
  await page.keyboard.press("ArrowRight");
  await tabTo(page.getByRole("listbox"));
  await page.keyboard.press("ArrowDown");
  await litAre(page, "2 3 4");
});
