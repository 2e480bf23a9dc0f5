// Work is never lost, and the address names the problem.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  answersAre,
  box,
  button,
  EXAMPLE_ANSWERS,
  isKept,
  linkTo,
  paste,
  SMALL,
  shows,
  site,
  visit,
} from "./support.mjs";

const ONE = "1 1 5 1 1";
const RANGE = "3 7 7 8 1 1 3";
/** Too long for localStorage. Its answers are those of SMALL. */
const LONG = SMALL + " ".repeat(100_000);
const choose = (page, id) => page.getByLabel("Problem").selectOption(id);
const bringBack = (page) => button(page, "Bring back my earlier input").click();

async function enter(page, input, answers) {
  await box(page, "Input").fill(input);
  await page.keyboard.press("Control+Enter");
  await answersAre(page, answers);
}

async function anotherTab(page, address) {
  const other = await page.context().newPage();
  await other.goto(address);
  return other;
}

test("each problem keeps its input, and Back, Forward and bookmarks work, from disk too", async (t) => {
  const index = `${pathToFileURL(resolve("dist/site/index.html"))}`;
  const page = await visit(t, index);
  await enter(page, SMALL, "2 3");
  await choose(page, "dquery");
  await answersAre(page, "3 4 3 4 1");
  await box(page, "Input").press("ControlOrMeta+z");
  assert.doesNotMatch(await box(page, "Input").innerText(), /7 8 7 9/);
  await enter(page, RANGE, "2");
  assert.equal(page.url(), `${index}?problem=dquery`);
  assert.match(await page.title(), /^Distinct values in a range \(SPOJ DQUERY\)/);
  await page.goBack();
  await answersAre(page, "2 3");
  assert.match(await page.title(), /COT2/);
  await page.goForward();
  await answersAre(page, "2");
  await answersAre(await anotherTab(page, index), "2");
  await page.goto(`${index}?problem=nope`);
  await shows(page, 'There is no problem "nope"');
  await page.goto(`${index}?problem=cot2`);
  await answersAre(page, "2 3");
});

test("two tabs on one problem each keep their own, and so does an edited link", async (t) => {
  const first = await visit(t, site);
  await enter(first, SMALL, "2 3");
  const second = await anotherTab(first, site);
  await answersAre(second, "2 3");
  await box(second, "Input").press("ControlOrMeta+End");
  await second.keyboard.press("Backspace");
  await second.keyboard.press("Backspace");
  await second.keyboard.type("3");
  await answersAre(second, "2 1");
  await first.reload();
  await answersAre(first, "2 3");
  await second.close();

  await first.goto(await linkTo({ problem: "cot2", input: ONE }));
  await answersAre(first, "1");
  await enter(first, "2 1 5 6 1 2 1 2", "2");
  await first.reload();
  await answersAre(first, "2");
  for (const answers of ["2 1", "2 3"]) {
    await bringBack(first);
    await answersAre(first, answers);
  }
});

test("an input that is pasted over, and then taken to its own problem, costs neither problem its work", async (t) => {
  const page = await visit(t, `${site}?problem=dquery`);
  await enter(page, "1 5 1 1 1", "1");
  await choose(page, "cot2");
  await answersAre(page, EXAMPLE_ANSWERS);
  await enter(page, SMALL, "2 3");
  await paste(page, "Input", RANGE);
  await page.getByRole("alert").getByRole("button", { name: "dquery" }).click();
  await answersAre(page, "2");
  await bringBack(page);
  await answersAre(page, "1");
  await page.goBack();
  await shows(page, "Switch to a problem that it fits");
  await bringBack(page);
  await answersAre(page, "2 3");
});

/** Runs in the page. `sessionStorage.refuse` says what the storage will not take. */
function refuseWrites() {
  const { put } = IDBObjectStore.prototype;
  const { setItem } = Storage.prototype;
  const refuses = (what) => sessionStorage.refuse?.includes(what);
  IDBObjectStore.prototype.put = function (value, key) {
    const request = put.call(this, value, key);
    if (refuses("texts") || (refuses("blobs") && value.content instanceof Blob)) this.transaction.abort();
    return request;
  };
  Storage.prototype.setItem = function (key, value) {
    if (refuses("inline") && value.includes('"input":"1')) throw new DOMException("", "QuotaExceededError");
    setItem.call(this, key, value);
  };
}

test("a write that fails leaves the earlier draft whole, and other room is tried first", async (t) => {
  const page = await visit(t, site);
  const reloadRefusing = async (what) => {
    await page.reload();
    await page.evaluate(refuseWrites);
    await page.evaluate((refuse) => Object.assign(sessionStorage, { refuse }), what);
  };
  await page.evaluate(refuseWrites);
  await page.evaluate(() => Object.assign(sessionStorage, { refuse: "inline" }));
  await enter(page, ONE, "1");
  await isKept(page);

  await reloadRefusing("texts");
  await answersAre(page, "1");
  await paste(page, "Input", LONG);
  await shows(page, "will not keep your latest work");

  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await reloadRefusing("blobs");
  await asked;
  await answersAre(page, "1");
  await paste(page, "Input", LONG);
  await answersAre(page, "2 3");
  await isKept(page);
  await page.reload();
  await answersAre(page, "2 3");
  await bringBack(page);
  await answersAre(page, "1");
});

test("with no storage at all, each problem keeps its input for the visit", async (t) => {
  const page = await visit(t, "about:blank");
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get: () => new Storage() });
  });
  await page.goto(site);
  await enter(page, SMALL, "2 3");
  await shows(page, "will not keep your latest work");
  await choose(page, "dquery");
  await answersAre(page, "3 4 3 4 1");
  await page.goBack();
  await answersAre(page, "2 3");
});

test("a released draft with a long text opens, and outlasts later work", async (t) => {
  const page = await visit(t, `${site}icon.svg`);
  await page.evaluate(async (text) => {
    localStorage.setItem("treeq-draft", '{"version":1,"state":{"problem":"dquery"},"long":["input"]}');
    const opening = indexedDB.open("treeq-draft", 1);
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore("texts").put({ content: new Blob([text]), preview: "3" }, "input");
    await new Promise((done) => opening.addEventListener("success", done));
  }, RANGE);
  await page.goto(site);
  await answersAre(page, "2");
  await button(page, "Example").click();
  await answersAre(page, "3 4 3 4 1");
  await page.reload();
  await bringBack(page);
  await answersAre(page, "2");
});
