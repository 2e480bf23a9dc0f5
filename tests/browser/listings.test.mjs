// The listings on the page: beside the steps, and on the Source tab.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readListings } from "../../web/folders.mjs";
import { treeq } from "../support/treeq.mjs";
import { importSource } from "../web/source.mjs";
import { axeViolations } from "./axe.mjs";
import {
  answersAre,
  box,
  button,
  downloaded,
  EXAMPLE_ANSWERS,
  eventually,
  holdLongTimers,
  linkTo,
  openInPlace,
  paste,
  shows,
  site,
  visit,
} from "./support.mjs";

const { resolveAnchor } = await importSource("web/steps/anchors.ts");
const { LISTED_ALGORITHMS } = await importSource("web/steps/listings.ts");
const listings = readListings();
const viewport = { width: 1366, height: 768 };

/** Each listing's algorithm, and one of each other family. */
function playedAlgorithms() {
  const all = treeq.problems.flatMap(({ id: problem, algorithms }) =>
    algorithms.map(({ id, trace }) => ({ problem, id, trace, listed: LISTED_ALGORITHMS[problem] === id })),
  );
  const ofFamily = (family) => all.filter(({ trace }) => trace === family);
  const standsFor = (family) => ofFamily(family).find(({ listed }) => listed) ?? ofFamily(family)[0];
  return all.filter((each) => each.trace && (each.listed || each === standsFor(each.trace)));
}

/** Runs in the page: for each step, its anchors, the lit lines, and the parts that cannot be seen whole. */
async function lookAtEachStep(player) {
  const isWithin = (node, { top, bottom }) => {
    const own = node.getBoundingClientRect();
    return own.top >= top - 1 && own.bottom <= bottom + 1;
  };
  const room = player.getRootNode().host.parentElement.getBoundingClientRect();
  const seen = [];
  for (const [step, { code = [] }] of player.steps.entries()) {
    player.step = step;
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    const cutOff = [".caption", "treeq-drawing", ".below"].filter((part) => {
      const node = player.renderRoot.querySelector(part);
      return node && (!isWithin(node, room) || node.scrollHeight > node.clientHeight + 1);
    });
    const panel = player.renderRoot.querySelector("treeq-listing")?.renderRoot.querySelector("pre");
    const lit = [...(panel?.querySelectorAll(".lit") ?? [])];
    if (lit.length && !lit.some((line) => isWithin(line, panel.getBoundingClientRect()))) cutOff.push(".lit");
    if (scrollY > 0 || room.bottom > innerHeight) cutOff.push("page");
    seen.push({ code, cutOff, lit: panel && lit.map((line) => [...panel.children].indexOf(line)) });
  }
  // Its owner knows nothing of these moves, and would leave it past the end of a shorter story.
  player.step = 0;
  return seen;
}

test("at 1366 x 768 each step's caption, picture, strip and lit lines are in view together", async (t) => {
  const page = await visit(t, site, { viewport });
  const player = page.locator("treeq-player");
  const hidden = [];
  await answersAre(page, EXAMPLE_ANSWERS);
  for (const { problem, id, trace, listed } of playedAlgorithms()) {
    await openInPlace(page, { problem, view: "steps", stepAlgorithm: listed ? undefined : id });
    await eventually(
      () => player.evaluate(({ stage }) => [stage.problem.id, stage.trace.family]),
      [problem, trace],
    );
    const lines = listed ? listings[problem].split("\n") : [];
    for (const [step, { code, cutOff, lit }] of (await player.evaluate(lookAtEachStep)).entries()) {
      const where = `${problem}, ${id}, step ${step}`;
      if (cutOff.length) hidden.push(`${where}: ${cutOff}`);
      const ranges = listed ? code.map((anchor) => resolveAnchor(lines, anchor)) : [];
      const named = [...lines.keys()].filter((at) =>
        ranges.some(([first, last]) => first <= at && at <= last),
      );
      assert.deepEqual(lit, listed ? named : undefined, where);
    }
  }
  assert.deepEqual(hidden, []);
});

test("the listing gives way to the input, and is shown only with its own algorithm", async (t) => {
  const page = await visit(t, await linkTo({ problem: "cot2", view: "steps", step: 9999 }), { viewport });
  const listing = page.getByRole("region", { name: "cot2.c" });
  await listing.locator(".lit").first().waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await box(page, "Input").waitFor({ state: "hidden" });
  await button(page, "Show the input and answers").click();
  await box(page, "Input").waitFor();
  await listing.waitFor({ state: "detached" });
  await button(page, "Code").click();
  await listing.waitFor();
  await page.getByLabel("Algorithm in view").selectOption("mo-hilbert");
  await listing.waitFor({ state: "detached" });
});

test("the Source tab copies, downloads and edits the listing, and loses no program", async (t) => {
  const page = await visit(t, await linkTo({ problem: "lca", view: "program" }), { viewport });
  const tab = (name) => page.getByRole("tab", { name }).click();
  const programOpensWith = (text) =>
    eventually(() => box(page, "My program").locator(".cm-line").first().textContent(), text.split("\n")[0]);
  await paste(page, "My program", "// mine");
  await tab("Source");
  assert.equal(await page.getByRole("region", { name: "lca.c" }).textContent(), listings.lca);
  assert.equal(await downloaded(page, "Download"), listings.lca);
  await holdLongTimers(page);
  await button(page, "Copy").click();
  await button(page, "Copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), listings.lca);
  await button(page, "Edit in My program").click();
  await programOpensWith(listings.lca);
  assert.match(await page.getByLabel("Language standard").inputValue(), /^c\d/);

  await paste(page, "My program", "// my changes");
  await tab("Source");
  await button(page, "Edit in My program").click();
  await button(page, "Choose which to keep").click();
  await programOpensWith("// my changes");
  await button(page, "Back to mine").click();
  await programOpensWith("// mine");

  await tab("Source");
  await button(page, "treeq’s own C").click();
  await shows(page, "src/query/");
});
