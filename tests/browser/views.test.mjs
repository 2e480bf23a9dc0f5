import assert from "node:assert/strict";
import { test } from "node:test";
import {
  answersAre,
  button,
  downloaded,
  EXAMPLE_ANSWERS,
  eventually,
  isInView,
  LONG_CHAIN,
  linkTo,
  litAre,
  post,
  script,
  seen,
  shows,
  site,
  visit,
} from "./support.mjs";

const row = (page, algorithm) => page.locator(`[data-algorithm="${algorithm}"]`);

test("choosing a query lights its path, subtree, balls or cut vertex", async (t) => {
  const page = await visit(t, site);
  const choices = [
    ["cot2", "path 4 → 9", "2 4 5 9"],
    ["subtree-distinct", "subtree of 5", "5 8 9"],
    ["btree", "around 2 (r=2) 7", "1 2 3 4 5 8 9"],
    ["qtree-flip", "path 10 → 2", "2 3 4 8 10"],
    ["sadpairs", "without vertex 4", "4"],
  ];
  for (const [problem, query, lit] of choices) {
    await page.getByLabel("Problem").selectOption(problem);
    await page.getByRole("option", { name: query }).click();
    await litAre(page, lit);
  }
  assert.equal(await page.locator(".edge.cut").count(), 4);
});

test("the drawing shows colours and weights, pans, zooms and exports", async (t) => {
  const page = await visit(t, site, { viewport: { width: 1280, height: 1000 } });
  await answersAre(page, EXAMPLE_ANSWERS);
  const fills = await page
    .locator(".body")
    .evaluateAll((all) => all.map((body) => body.getAttribute("fill")));
  assert.deepEqual(
    fills.map((fill) => [...new Set(fills)].indexOf(fill) + 1),
    [1, 2, 3, 4, 4, 1, 2, 3, 1, 4],
  );

  await page.getByLabel("Problem").selectOption("sinatra");
  await eventually(async () => (await page.locator(".weight text").allTextContents()).join(""), "021311104");
  const root = () => page.locator('[data-vertex="1"] .body').boundingBox();
  const start = await root();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 40, start.y + 20);
  await page.mouse.up();
  assert.equal(Math.round((await root()).x - start.x), 40);
  // After a drag d3-zoom swallows every click until a timer fires, and Chromium runs input ahead of timers.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await button(page, "Zoom in").press("Enter");
  assert.equal(((await root()).width / start.width).toFixed(1), "1.5");
  const zoomed = await root();
  await page.mouse.dblclick(zoomed.x - 5, zoomed.y);
  assert.equal(((await root()).width / zoomed.width).toFixed(1), "2.0");
  await page.keyboard.down("Shift");
  await page.mouse.dblclick(zoomed.x - 5, zoomed.y);
  await page.keyboard.up("Shift");
  assert.equal(((await root()).width / zoomed.width).toFixed(1), "1.0");

  const file = await downloaded(page, "Download the drawing as SVG");
  const exported = await page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return [
      svg.querySelectorAll(".vertex").length,
      svg.querySelector(".edge.lit").getAttribute("stroke"),
      svg.querySelector("g").getAttribute("transform"),
    ];
  }, file);
  assert.deepEqual(exported, [10, "rgb(11, 113, 99)", null]);
  await button(page, "Fit the drawing").click();
  assert.deepEqual(await root(), start);
});

test("Run times the ticked algorithms by phase, fastest first and in view, and checks agreement", async (t) => {
  const state = {
    problem: "dating",
    algorithms: ["mo", "mo-hilbert"],
    generator: { size: 8000 },
    view: "source",
  };
  const page = await visit(t, await linkTo(state), { viewport: { width: 1366, height: 768 } });
  await page.getByRole("checkbox", { name: "mo-walk" }).check();
  await button(page, "Run").click();
  await shows(page, "All 3 outputs agree.");
  const ratios = (await page.locator("[data-algorithm] .ratio").allTextContents()).map(Number.parseFloat);
  assert.deepEqual([ratios.length, ratios[0]], [3, 1]);
  assert.deepEqual(
    ratios,
    ratios.toSorted((a, b) => a - b),
  );
  await isInView(page.locator("[data-algorithm]").last());
  await button(page, "Details").click();
  for (const algorithm of ["mo", "mo-hilbert", "mo-walk"]) {
    assert.match(
      await row(page, algorithm).innerText(),
      /s\s+± \d+%\s+[\d.]+×\s+parse .*build .*query .*write .*peak [\d.,]+ [KM]iB/s,
    );
    assert.match(
      await row(page, algorithm).locator(".time").getAttribute("title"),
      /Median of \d+ samples, each of [\d,]+ run/,
    );
  }
});

test("a stand-in's time goes under its own name, in the timings and in the event", async (t) => {
  const huge = "4000000000000000000";
  const queries = 20_000;
  const input = `3 ${queries}\n${huge} ${huge} -${huge}\n0 1\n1 2\n${"1 1 2\n".repeat(queries)}`;
  const attributes = 'problem="vertex-add-path-sum" algorithms="fenwick" autorun';
  const page = await visit(t, post(`${script}<treeq-playground ${attributes}><pre>${input}</pre>`));
  await shows(page, "hld-128 stood in for fenwick");
  await shows(page, "hld-128 (for fenwick) agrees with the answers.");
  const [{ timings }] = await seen(page, "results");
  assert.deepEqual([timings[0].algorithm, timings[0].ran], ["fenwick", "hld-128"]);
});

const onLongChain = (attributes) => {
  const settings = Object.entries(LONG_CHAIN).map(([name, value]) => `${name}="${value}"`);
  return post(`${script}<treeq-playground ${settings.join(" ")} ${attributes} autorun>`);
};

test("results come while a slow algorithm runs; Cancel stops it, and the next run works", async (t) => {
  const page = await visit(t, onLongChain('algorithms="bitset naive" time-limit="600"'));
  await row(page, "bitset").locator(".time").waitFor();
  await button(page, "Cancel").click();
  await row(page, "naive").getByText("Cancelled").waitFor();
  assert.equal(await seen(page, "workers"), 1);

  await page.getByRole("checkbox", { name: "naive" }).uncheck();
  await button(page, "Run").click();
  await shows(page, "bitset agrees with the answers.");
});

test("a slow algorithm is shown to hit the time limit", async (t) => {
  const page = await visit(t, onLongChain('algorithms="naive" time-limit="1"'));
  await row(page, "naive").getByText("Over the time limit of 1 s").waitFor();
  await eventually(async () => (await seen(page, "results"))[0]?.timings[0].state, "timed-out");
});

test("the scaling plot times the ticked algorithms at each size of a shape", async (t) => {
  const page = await visit(
    t,
    await linkTo({ problem: "cot2", algorithms: ["mo", "bitset"], view: "scaling" }),
  );
  await page.getByLabel("Shape").selectOption("caterpillar");
  await page.getByLabel("Up to size").selectOption("1000");
  await button(page, "Plot").click();
  const table = async () =>
    (await page.locator("treeq-scaling").locator("th, td").allTextContents()).map((cell) =>
      cell.replace(/^[\d.]+ [µm]?s$/, "time"),
    );
  await eventually(table, [
    "Size (caterpillar)",
    "mo",
    "bitset",
    ...["100", "300", "1,000"].flatMap((size) => [size, "time", "time"]),
  ]);
  const painted = await page.locator("canvas").evaluate((canvas) => {
    const pixels = new Uint32Array(
      canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
    );
    return [0xff8ba314, 0xff1e8ae0].some((colour) => pixels.includes(colour));
  });
  assert.ok(painted);
});

test("an element says that a tiny input is too small to time, and offers one of the judge's size", async (t) => {
  const page = await visit(t, post(`${script}<treeq-playground problem="qtree" algorithms="hld" autorun>`));
  await shows(page, "This input is too small to time.");
  assert.equal(await page.locator(".track").count(), 0);
  await button(page, "Time one of the judge’s size").click();
  await shows(page, "Too large to draw");
  await shows(page, "hld agrees with the answers.");
  assert.equal(await page.locator("dd").first().textContent(), "10,000");
});
