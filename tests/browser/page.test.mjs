// The picker, bare lists, clicked queries, wrong answers, late replies, the focus and a failed start.
import assert from "node:assert/strict";
import { test } from "node:test";
import { answers, treeq } from "../support/treeq.mjs";
import { axeViolations } from "./axe.mjs";
import {
  answersAre,
  box,
  button,
  EXAMPLE_ANSWERS,
  eventually,
  isInView,
  linkTo,
  litAre,
  SMALL,
  shows,
  site,
  visit,
} from "./support.mjs";

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const vertex = (page, label) => page.locator(`[data-vertex="${label}"] .label`);
const hasFocus = (locator) => eventually(() => locator.evaluate((node) => node.matches(":focus")), true);
const inputIs = (page, text) =>
  eventually(async () => (await page.locator("treeq-input .cm-line").allTextContents()).join("\n"), text);

async function isAccessible(page) {
  assert.deepEqual(await axeViolations(page), []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
}

test("the picker finds a problem by number or id, and shows its judge", async (t) => {
  const page = await visit(t, site, { viewport: { width: 375, height: 740 }, colorScheme: "dark" });
  const field = page.getByRole("combobox", { name: "Search" });
  const matches = page.getByRole("listbox", { name: "Matches" }).getByRole("option");
  await field.click();
  await eventually(() => matches.count(), treeq.problems.length);
  await isAccessible(page);
  await field.fill("852I");
  await matches.filter({ hasText: "Codeforces 852I" }).click();
  await page.waitForURL(/problem=dating$/);
  await field.fill("knapsack");
  await shows(page, "No problem matches");
  await field.fill("P6177");
  await field.press("Enter");
  await page.getByRole("heading", { name: "Distinct colours on a path, online" }).waitFor();
});

test("a bare list is drawn and filled in, and the focus outlasts each button", async (t) => {
  const page = await visit(t, await linkTo({ problem: "cot2", input: "0 1\n0 2\n2 3" }), LAPTOP);
  await shows(page, "Your edge list");
  assert.deepEqual(await page.locator(".vertex .label").allTextContents(), ["0", "1", "2", "3"]);
  await isInView(button(page, "Fill in the rest"));
  await isAccessible(page);
  await button(page, "Fill in the rest").press("Enter");
  await eventually(() => page.locator(".answer").count(), 3);
  assert.match(await box(page, "Input").innerText(), /^4 3\n.*\n1 2\n1 3\n3 4\n/);
  await hasFocus(box(page, "Input"));
  await button(page, "Bring back my earlier input").press("Enter");
  await inputIs(page, "0 1\n0 2\n2 3");

  await box(page, "Input").fill("1 2\n2 3\n3 1\n3 4\n4 1");
  await shows(page, "which suits sadpairs but not cot2");
  await box(page, "Input").fill("5\n1 1 2 2");
  await shows(page, "Your parent list");
  await page.getByLabel("Problem").selectOption("lca");
  await shows(page, "The vertices will count from 0.");
});

test("clicked or typed vertices add a query, which can be undone", async (t) => {
  const page = await visit(t, await linkTo({ problem: "cot2", input: SMALL }), LAPTOP);
  await vertex(page, 1).click();
  await litAre(page, "1");
  await vertex(page, 4).click();
  await answersAre(page, "2 3 3");
  await litAre(page, "1 2 4");
  await page.getByLabel("First vertex").focus();
  for (const key of ["2", "Tab", "2", "Enter"]) await page.keyboard.press(key);
  await answersAre(page, "2 3 3 1");
  await inputIs(page, `4 4${SMALL.slice(3)}1 4\n2 2\n`);
  await isInView(button(page, "Undo"));
  await box(page, "Input").press("ControlOrMeta+z");
  await answersAre(page, "2 3 3");
  await vertex(page, 3).click();
  await vertex(page, 3).click();
  await answersAre(page, "2 3 3 1");
  await button(page, "Undo").click();
  await answersAre(page, "2 3 3");
  await button(page, "Undo").click();
  await inputIs(page, SMALL);
  await hasFocus(page.getByLabel("First vertex"));

  await page.getByLabel("Problem").selectOption("sadpairs");
  await shows(page, "without vertex 1");
  await vertex(page, 4).click();
  await page.getByRole("option", { name: "without vertex 4", selected: true }).waitFor();
});

test("every wrong answer is marked, and a large tree shows what the chosen query touches", async (t) => {
  const generator = { shape: "binary", size: 5000, queries: 150 };
  const own = answers("cot2", treeq.generate("cot2", generator)).split(" ");
  for (const i of [2, 5, 120]) own[i] = "0";
  const page = await visit(t, await linkTo({ problem: "cot2", generator, ownOutput: own.join(" ") }), LAPTOP);
  const wrong = () => page.locator(".wrong .index").allTextContents();
  await eventually(wrong, ["3", "6"]);
  await button(page, "Next wrong answer").click();
  await page.locator("#row-5[aria-selected=true]").waitFor();
  await button(page, "Next wrong answer").click();
  await eventually(wrong, ["121"]);
  await shows(page, /Only what this touches: \d+ of 5,000/);
  const ends = (await page.locator(".wrong .words").textContent()).match(/\d+/g);
  assert.deepEqual((await page.locator(".named .label").allTextContents()).sort(), ends.sort());
  await isAccessible(page);
});

/** Runs in the page: holds back requests to Workers and the reading of files, until `release()`. */
function hold() {
  const { postMessage } = Worker.prototype;
  const { arrayBuffer } = Blob.prototype;
  const released = new Promise((release) => Object.assign(window, { release }));
  Worker.prototype.postMessage = function (message) {
    released.then(() => postMessage.call(this, message));
  };
  Blob.prototype.arrayBuffer = function () {
    return released.then(() => arrayBuffer.call(this));
  };
}

test("a late reply overwrites nothing newer, and the generator's form follows its input", async (t) => {
  const page = await visit(t, site, LAPTOP);
  const meanwhile = async (act) => {
    await page.evaluate(hold);
    await act();
    await page.evaluate(() => window.release());
  };
  const choose = (index) => page.locator(`#row-${index}`).click();
  const isChosen = (index) => page.locator(`#row-${index}[aria-selected=true]`).waitFor();
  await answersAre(page, EXAMPLE_ANSWERS);
  await page.getByText("Check my output").click();
  await meanwhile(async () => {
    await box(page, "My output").fill("9");
    await box(page, "My output").fill("");
    await choose(1);
  });
  await isChosen(1);
  assert.equal(await page.locator(".wrong, treeq-answers .alert").count(), 0);

  await meanwhile(async () => {
    await box(page, "My output").fill("9");
    await choose(3);
  });
  await eventually(() => page.locator(".wrong").count(), 5);
  await isChosen(3);

  await meanwhile(async () => {
    const file = { name: "in.txt", mimeType: "text/plain", buffer: Buffer.from("1 1 5 1 1") };
    await page.locator("treeq-input [type=file]").setInputFiles(file);
    await box(page, "Input").fill(SMALL);
  });
  await shows(page, "in.txt was not opened");
  await answersAre(page, "2 3");

  await button(page, "Generator").click();
  const size = page.getByRole("spinbutton", { name: "Size" });
  await size.fill("7");
  await page.getByLabel("Shape").selectOption("star");
  await page.goto(`${page.url()}${new URL(await linkTo({ problem: "cot2", generator: { size: 9 } })).hash}`);
  await eventually(() => size.inputValue(), "9");
  assert.equal(await page.getByLabel("Shape").inputValue(), "random");
});

test("the page starts whatever the locale, and says why when it cannot", async (t) => {
  const page = await visit(t, "about:blank");
  await page.addInitScript(() =>
    Object.defineProperty(Navigator.prototype, "language", { value: "en-US@posix" }),
  );
  await page.goto(site);
  await answersAre(page, EXAMPLE_ANSWERS);

  // Errors are expected in this one.
  const broken = await page.context().newPage();
  await broken.addInitScript(() => delete window.matchMedia);
  await broken.goto(site);
  await shows(broken, /could not start: .*matchMedia is not defined/);
  await broken.route("**/page.js", (route) => route.abort());
  await broken.reload();
  await shows(broken, "page.js, could not be loaded");
});
