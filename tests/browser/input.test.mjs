import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import {
  answersAre,
  box,
  button,
  downloaded,
  EXAMPLE_ANSWERS,
  eventually,
  isKept,
  litAre,
  paste,
  SMALL,
  shows,
  site,
  visit,
} from "./support.mjs";

test("a first visit is solved and drawn, and so is every problem's example", async (t) => {
  const page = await visit(t, site);
  await answersAre(page, EXAMPLE_ANSWERS);
  await litAre(page, "1 2 3 5 6 8");
  const groups = await page.locator("optgroup").evaluateAll((all) => all.map(({ label }) => label));
  assert.deepEqual(groups, [...new Set(treeq.problems.map(({ group }) => group))]);

  for (const { id, example, statement, source, format } of treeq.problems) {
    await page.getByLabel("Problem").selectOption(id);
    const expected = treeq
      .solve(id, example)
      .output.replace(/Case \d+:/g, "")
      .match(/\S+/g);
    await eventually(async () => (await page.locator(".answer").allTextContents()).filter(Boolean), expected);
    await eventually(() => page.locator(".vertex").count(), treeq.parse(id, example)[0].vertexCount);
    assert.equal((await page.locator(".statement").textContent()).trim(), `${statement} ${source}`);
    assert.equal(await page.locator(".format").textContent(), format);
  }
});

test("input comes by paste, file picker and drop, and the user's own can be brought back", async (t) => {
  const page = await visit(t, site);
  await paste(page, "Input", SMALL);
  await answersAre(page, "2 3");
  await button(page, "Example").click();
  await answersAre(page, EXAMPLE_ANSWERS);
  await button(page, "Bring back my earlier input").click();
  await answersAre(page, "2 3");

  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const files = [
    [utf16("2 1\r\n5 6\r\n1 2\r\n1 2\r\n"), "2"],
    [utf16("2 1 5 5 1 2 1 2").swap16(), "1"],
    [Buffer.from(`\ufeff${SMALL}`), "2 3"],
    [Buffer.from("1\xa01 5 1 1", "latin1"), "1"],
  ];
  for (const [buffer, answers] of files) {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button(page, "Open file").click(),
    ]);
    await chooser.setFiles({ name: "in.txt", mimeType: "text/plain", buffer });
    await answersAre(page, answers);
  }

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "in.txt"));
    return transfer;
  }, SMALL);
  await page.locator("h1").dispatchEvent("drop", { dataTransfer });
  await answersAre(page, "2 3");
});

test("the generator takes shape, size, colours and seed, and answers can be copied and saved", async (t) => {
  const page = await visit(t, site);
  await button(page, "Generator").click();
  await page.getByLabel("Shape").selectOption("star");
  for (const [name, value] of Object.entries({ Size: "15", Colours: "3", Seed: "9" }))
    await page.getByRole("spinbutton", { name }).fill(value);
  await button(page, "Generate").click();
  const { output } = treeq.solve(
    "cot2",
    treeq.generate("cot2", { shape: "star", size: 15, colours: 3, seed: 9 }),
  );
  await answersAre(page, output.trim().replaceAll("\n", " "));
  assert.equal(await downloaded(page, "Download the answers"), output);
  await button(page, "Copy the answers").click();
  await eventually(() => page.evaluate(() => navigator.clipboard.readText()), output);
});

test("an error marks its line and column, and markup in it stays text", async (t) => {
  const page = await visit(t, site);
  await box(page, "Input").fill("3 1\n1 2 3\n1 2\n2 <img/src=x>\n1 3\n");
  await shows(page, /line 4, column 3: .*<img\/src=x>/);
  assert.equal(await page.locator(".faulty-token").textContent(), "<img/src=x>");
  assert.equal(await page.locator(".faulty-line").textContent(), "2 <img/src=x>");
  assert.equal(await page.locator("treeq-page img[src=x]").count(), 0);
  await button(page, "Go to line 4").click();
  await page.keyboard.type("3");
  await answersAre(page, "3");
});

test("input for another problem is offered that problem in one click", async (t) => {
  const page = await visit(t, site);
  await box(page, "Input").fill("3\n0 1 1\n5 5 5\n1 2\n2 3\n1\n1 3\n");
  await page.getByRole("alert").getByRole("button", { name: "dating" }).click();
  await answersAre(page, "2");
  assert.equal(await page.getByLabel("Problem").inputValue(), "dating");
});

test("what follows an Output heading moves to the user's box, and a wrong answer is shown", async (t) => {
  const page = await visit(t, site);
  await paste(page, "Input", `Sample Input\n${SMALL}Sample Output\n2\n4\n`);
  await shows(page, /Answer 2 \(path 3 → 4\)\s+should be 3, but yours is 4/);
  await litAre(page, "2 3 4");
  assert.equal(await box(page, "My output").innerText(), "2\n4");
  assert.doesNotMatch(await box(page, "Input").innerText(), /Output/);
  await box(page, "My output").fill("2 3");
  await shows(page, "Your output matches: 2 answers.");
});

test("any Output heading is cut from any input, short or long, and nothing above it", async (t) => {
  const page = await visit(t, site);
  const above = `Help me\nThis gives the wrong output\n${SMALL}`;
  await paste(page, "Input", `${above}Expected:\n2\n3\n`);
  await shows(page, "Your output matches: 2 answers.");
  assert.equal((await box(page, "Input").innerText()).trim(), above.trim());

  const long = treeq.generate("cot2", { size: 20_000, queries: 3 });
  await paste(page, "Input", `${long}输出\n${treeq.solve("cot2", long).output}`);
  await shows(page, "Your output matches: 3 answers.");
  assert.ok((await downloaded(page, "Save")) === long);
});

test("an output is not held against another example, and each earlier work comes back", async (t) => {
  const page = await visit(t, site);
  await paste(page, "Input", `${SMALL}Output\n2 3`);
  await shows(page, "Your output matches: 2 answers.");
  await button(page, "Example").click();
  await answersAre(page, EXAMPLE_ANSWERS);
  assert.equal(await page.getByText("should be").count(), 0);

  await box(page, "My output").fill(EXAMPLE_ANSWERS);
  await page.getByLabel("Problem").selectOption("dquery");
  await answersAre(page, "3 4 3 4 1");
  assert.equal(await page.getByText("should be").count(), 0);
  await page.getByLabel("Problem").selectOption("cot2");
  await shows(page, "Your output matches: 5 answers.");
  for (const count of [2, 5, 2]) {
    await button(page, "Bring back my earlier input").click();
    await shows(page, `Your output matches: ${count} answers.`);
  }
});

test("a 20 MB paste gets a preview and a summary, keeps its bytes, and survives a reload", async (t) => {
  const input = treeq.generate("cot2", { shape: "star", size: 1_000_000, queries: 150_000, colours: 7 });
  assert.ok(input.length > 20e6);
  const page = await visit(t, site);
  await paste(page, "Input", input);
  await shows(page, "Too large to draw");
  assert.ok((await box(page, "Input (preview)").inputValue()).length < 5000);
  assert.equal(await page.locator("textarea:focus").count(), 1);
  assert.match((await page.locator("dd").allTextContents()).join(" "), /^1,000,000 [12] 7 150,000$/);
  assert.equal(await page.locator(".vertex").count(), 0);

  await isKept(page);
  await page.reload();
  await shows(page, "Too large to draw");
  const { output } = treeq.solve("cot2", input);
  assert.ok((await downloaded(page, "Save")) === input);
  assert.ok((await downloaded(page, "Download the answers")) === output);
  await page.getByLabel("Go to query").fill("150000");
  await page.keyboard.press("Enter");
  await answersAre(page, output.trim().split("\n").slice(-100).join(" "));
});
