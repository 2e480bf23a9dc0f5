import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { problemById, treeq } from "../support/treeq.mjs";
import { solved, tracedInputs } from "../trace/support.mjs";
import {
  answersAre,
  box,
  button,
  decodeLink,
  EXAMPLE_ANSWERS,
  eventually,
  linkTo,
  litAre,
  post,
  SMALL,
  script,
  shows,
  site,
  visit,
} from "./support.mjs";

const caption = (page) => page.locator("treeq-player").getByRole("status");
const captionHas = (page, text) => caption(page).filter({ hasText: text }).waitFor();
const scrubber = (page) => page.getByRole("slider", { name: "Step" });
const stepIs = (page, step) => eventually(() => scrubber(page).inputValue(), `${step}`);
const embed = (attributes, input = "") =>
  post(`${script}<treeq-playground view="steps" ${attributes}><pre>${input}</pre></treeq-playground>`);

/** Gives the element another problem, algorithm and input, and waits for their player. */
async function turnTo(page, problem, algorithm, input) {
  await page.locator("treeq-playground").evaluate(
    (element, [problem, algorithm, input]) => {
      const fresh = element.cloneNode();
      fresh.setAttribute("problem", problem);
      fresh.setAttribute("step-algorithm", algorithm);
      fresh.textContent = input;
      element.replaceWith(fresh);
    },
    [problem, algorithm, input],
  );
  await caption(page).waitFor();
}

/** Runs in the page: presses a button until it is spent, and lists what each step showed. */
async function pressThrough(player, name) {
  const control = player.renderRoot.querySelector(`[aria-label="${name}"]`);
  const shown = [];
  for (;;) {
    // A task lets every component render, and an urgent one does not wait for each step to be painted.
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    const drawing = player.renderRoot.querySelector("treeq-drawing").renderRoot;
    const vertices = [...drawing.querySelectorAll(".vertex")].map((v) => `${v.classList} ${v.textContent}`);
    const [caption, scene] = ["[role=status]", ".scene"].map(
      (part) => player.renderRoot.querySelector(part).textContent,
    );
    shown.push({ caption, picture: `${vertices} ${scene}` });
    if (control.getAttribute("aria-disabled") === "true") return shown;
    control.click();
  }
}

test("every traced algorithm steps forward and back through the same scenes, and states each answer", async (t) => {
  const page = await visit(t, embed(""));
  const families = treeq.problems.flatMap(({ algorithms }) => algorithms.flatMap(({ trace }) => trace ?? []));
  for (const { problem, algorithm } of tracedInputs(families)) {
    await turnTo(page, problem.id, algorithm, problem.example);
    const forward = await page.locator("treeq-player").evaluate(pressThrough, "Next step");
    const back = await page.locator("treeq-player").evaluate(pressThrough, "Previous step");
    assert.deepEqual(back.toReversed(), forward);
    assert.ok(new Set(forward.map(({ picture }) => picture)).size > 3);
    const text = forward.map((step) => `${step.caption} ${step.picture}`).join("\n");
    assert.doesNotMatch(text, /undefined|NaN|\[object/);
    const { answers, family } = treeq.trace(problem.id, problem.example, { algorithm });
    const { operations } = treeq.parse(problem.id, problem.example)[0];
    const numbers = operations.flatMap(({ kind }, at) => (kind === "ask" ? at + 1 : []));
    if (/^mo-|^small-to-large$/.test(family))
      for (const [i, answer] of answers.entries())
        assert.ok(text.includes(`query ${numbers[i]} is ${answer}.`));
  }
});

test("on other trees, the running answer and the count of moves agree with the C code", async (t) => {
  const page = await visit(t, embed(""));
  for (const { problem, algorithm, inputs } of tracedInputs(["mo-tour", "mo-walk", "mo-range"])) {
    if (algorithm === "mo-hilbert" && problem.id !== "cot2") continue;
    const input = inputs[3];
    await turnTo(page, problem.id, algorithm, input);
    const captions = await page
      .locator("treeq-player")
      .evaluate(({ steps }) => steps.map((step) => step.caption));
    const stated = [];
    for (const [, reading, query] of captions.join("\n").matchAll(/, with (\d+) .* query (\d+) is/g))
      stated[query - 1] = BigInt(reading);
    assert.deepEqual(stated, solved(problem.id, input));
    const changes = treeq
      .trace(problem.id, input, { algorithm })
      .events.filter(({ kind }) => kind === "change");
    assert.ok(captions.some((text) => text.includes(`takes ${changes.length} moves`)));
  }
});

test("lone vertices, empty ranges, no queries and huge numbers all have steps", async (t) => {
  const page = await visit(t, embed(""));
  for (const [problem, algorithm, input, last] of [
    ["cot2", "mo", "1 0 5", /held exactly once/],
    ["cot2", "mo-walk", "2 2 9000000000000000000 -1 1 2 2 1 1 2", /query 2 is 2/],
    ["sinatra", "mo", "1 1 1 1", /query 1 is 0/],
    ["sinatra", "mo-walk", "3 1 1 2 0 2 3 1000000000 3 2", /query 1 is 0/],
    ["range-distinct", "mo", "0 1 0 0", /an empty range.*query 1 is 0/],
    ["tree-and-queries", "small-to-large", "1 1 4 1 99999999999", /query 1 is 0/],
  ]) {
    await turnTo(page, problem, algorithm, input);
    const shown = await page.locator("treeq-player").evaluate(pressThrough, "Next step");
    assert.match(shown.at(-1).caption, last);
    assert.doesNotMatch(JSON.stringify(shown), /undefined|NaN/);
  }
});

test("the keyboard, the scrubber, the jump and the answers all move the player", async (t) => {
  const page = await visit(t, embed('problem="cot2"', SMALL));
  await captionHas(page, "Mo’s algorithm");
  await button(page, "Next step").press("Enter");
  await captionHas(page, "Euler tour below, of 8 positions");
  await page.keyboard.press("End");
  await captionHas(page, "the answer to query 2 is 3");
  await litAre(page, "2 3 4");
  await page.keyboard.press("ArrowLeft");
  await captionHas(page, "misses vertex 2, the lowest common ancestor");
  await page.keyboard.press("Home");
  await stepIs(page, 0);
  await scrubber(page).fill("4");
  await captionHas(page, "a point (L, R)");
  await page.getByLabel("Jump to query").selectOption("1");
  await captionHas(page, "Query 2 is the path");
  await page.locator("treeq-answers [aria-selected=true]").filter({ hasText: "3 → 4" }).waitFor();
  await page.locator("treeq-answers").getByText("1 → 3").click();
  await captionHas(page, "Query 1 is the path between 1 and 3: 1 is an ancestor of 3");
  await box(page, "Input").fill("2 1\n5 5\n1 2\n2 1\n");
  await answersAre(page, "1");
  await stepIs(page, 0);
  await eventually(() => page.locator(".strip li").count(), 4);
});

test("it plays at the chosen speed, pauses, and stops at the end", async (t) => {
  const page = await visit(t, embed('problem="cot2"', SMALL), { reducedMotion: "reduce" });
  await caption(page).waitFor();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  await stepIs(page, 0);
  assert.equal(
    await page
      .locator(".strip li")
      .first()
      .evaluate((li) => getComputedStyle(li).transitionDuration),
    "0s",
  );
  await button(page, "Play").click();
  await page.clock.runFor(1000);
  await stepIs(page, 1);
  await page.getByLabel("Speed").selectOption("8");
  await page.clock.runFor(1000);
  await stepIs(page, 2);
  await button(page, "Pause").click();
  await page.clock.runFor(60_000);
  await stepIs(page, 2);
  await button(page, "Play").click();
  await page.clock.runFor(60_000);
  await captionHas(page, "the answer to query 2 is 3");
  await button(page, "Play").waitFor();
});

test("a share link keeps the step and the algorithm, and the Source tab follows", async (t) => {
  const page = await visit(t, await linkTo({ problem: "cot2", view: "steps" }));
  await page.getByLabel("Algorithm in view").selectOption("mo-walk");
  await button(page, "Next step").click();
  await captionHas(page, "two ends");
  await scrubber(page).fill("9");
  await stepIs(page, 9);
  const said = await caption(page).textContent();
  await button(page, "Share").click();
  await eventually(async () => (await box(page, "Text to copy").inputValue()).includes("#"), true);
  const address = await box(page, "Text to copy").inputValue();
  const { view, step, stepAlgorithm } = await decodeLink(new URL(address).hash);
  assert.deepEqual([view, step, stepAlgorithm], ["steps", 9, "mo-walk"]);

  const other = await visit(t, address);
  await captionHas(other, said);
  await other.getByRole("tab", { name: "Source" }).click();
  const { file } = problemById("cot2").algorithms.find(({ id }) => id === "mo-walk");
  const listingIs = (path) =>
    eventually(() => other.getByRole("region", { name: path }).textContent(), readFileSync(path, "utf8"));
  await listingIs(file);
  await button(other, "mo/path_window.h").click();
  await listingIs("src/mo/path_window.h");
  await button(other, "Previous file").click();
  await listingIs(file);
});

test("where there are no steps, it says so and offers some", async (t) => {
  let page = await visit(t, embed('problem="cot2" algorithms="bitset"'));
  await shows(page, "There are no steps for bitset.");
  await button(page, "Step through mo").click();
  await captionHas(page, "Mo’s algorithm");

  page = await visit(t, embed('problem="vlb"'));
  await shows(page, "There are no steps for this problem.");
  await page.getByRole("button", { name: /^Step through/ }).click();
  await captionHas(page, "Mo’s algorithm");

  page = await visit(t, embed('problem="cot2" size="101" queries="5"'));
  await shows(page, "too large to step through");
  await button(page, "Show a small example").click();
  await answersAre(page, EXAMPLE_ANSWERS);
  await captionHas(page, "Mo’s algorithm");
});

test("the lesson's player does what its text says", async (t) => {
  const page = await visit(t, `${site}lessons/mo.html`);
  const onPaths = page.locator('treeq-playground[problem="cot2"][panels="steps"]');
  await onPaths.scrollIntoViewIfNeeded();
  await scrubber(onPaths).fill("7");
  await captionHas(onPaths, "the path between 1 and 5");
  const tour = await onPaths.locator(".strip .swatch").allTextContents();
  await shows(page, tour.join(" "));
  await scrubber(onPaths).fill("10");
  await captionHas(onPaths, "vertex 4 is held twice and cancels");
});
