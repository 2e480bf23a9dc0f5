// The element with some of its panels.
import assert from "node:assert/strict";
import { test } from "node:test";
import { axeViolations } from "./axe.mjs";
import {
  answersAre,
  box,
  button,
  decodeLink,
  eventually,
  post,
  SMALL,
  script,
  seen,
  shows,
  site,
  visit,
} from "./support.mjs";

const figure = (attributes, input = SMALL) =>
  post(
    `${script}<main style="width: 700px"><treeq-playground ${attributes}><pre>${input}</pre></treeq-playground></main>`,
  );
const set = (page, attributes) =>
  page.locator("treeq-playground").evaluate((node, all) => {
    for (const [name, value] of Object.entries(all)) node.setAttribute(name, value);
  }, attributes);

test("panels chooses the parts, and keeps the reader's edits", async (t) => {
  const parts = {
    statement: ".heading summary",
    controls: ".chips",
    input: "treeq-input",
    result: "treeq-picture",
    steps: "treeq-player",
    answers: "treeq-answers",
  };
  const page = await visit(t, figure('panels="input, answers" algorithms="mo"'));
  await answersAre(page, "2 3");
  assert.deepEqual(
    (await seen(page, "results")).map(({ timings }) => timings),
    [[]],
  );
  await box(page, "Input").fill("1 1 5 1 1");
  const shown = async () => {
    const counts = await Promise.all(Object.values(parts).map((part) => page.locator(part).count()));
    return Object.keys(parts).filter((_, i) => counts[i]);
  };
  for (const panels of Object.keys(parts)) {
    await set(page, { panels });
    await eventually(shown, [panels]);
  }
  await answersAre(page, "1");
  await set(page, { panels: "timings", autorun: "" });
  await page.getByRole("region", { name: "Timings" }).waitFor();
  await set(page, { panels: "result", problem: "dquery" });
  await page.getByRole("alert").waitFor();
  await set(page, { panels: "player" });
  await shows(page, 'There is no panel "player"');
});

test("the player alone fits in 700 x 720 at every step, and axe finds nothing", async (t) => {
  const page = await visit(t, figure('panels="steps" playground="/treeq/"', ""));
  // Or the result of the element as it opens could pass for that of the first change.
  await eventually(async () => (await seen(page, "results")).length, 1);
  for (const [problem, theme, size] of [
    ["cot2", "light", ""],
    ["qtree-flip", "dark", ""],
    ["cot2", "dark", "40"],
  ]) {
    const before = (await seen(page, "results")).length;
    await set(page, { problem, theme, size, queries: size && "8" });
    await eventually(async () => (await seen(page, "results")).length > before, true);
    const player = page.locator("treeq-player");
    await eventually(() => player.evaluate(({ stage }) => stage.problem.id), problem);
    const tallest = await player.evaluate(async (node) => {
      const heights = [];
      for (let step = 0; step < node.steps.length; step++) {
        node.step = step;
        await node.updateComplete;
        heights.push(document.querySelector("treeq-playground").offsetHeight);
      }
      return Math.max(...heights);
    });
    assert.ok(tallest > 400 && tallest <= 720, `${problem} is ${tallest} px high`);
    assert.deepEqual(await axeViolations(page), []);
  }
});

test("the link opens the reader's state in the playground that the author names", async (t) => {
  const page = await visit(t, figure('panels="input steps"'));
  const link = page.getByRole("link", { name: "Open in the playground" });
  await button(page, "Next step").waitFor();
  assert.equal(await link.count(), 0);
  await set(page, { playground: site });
  const input = "2 1 5 6 1 2 1 2";
  await box(page, "Input").fill(input);
  await eventually(async () => (await seen(page, "results")).at(-1).output, "2\n");
  await button(page, "Next step").click();
  await eventually(
    async () => {
      const { input, view, step } = await decodeLink(new URL(await link.getAttribute("href")).hash);
      return { input, view, step };
    },
    { input, view: "steps", step: 1 },
  );
  const [opened] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await eventually(() => opened.getByRole("slider", { name: "Step" }).inputValue(), "1");
  await answersAre(opened, "2");

  await set(page, { playground: "javascript:void 0" });
  await shows(page, "playground should be a web address");
});
