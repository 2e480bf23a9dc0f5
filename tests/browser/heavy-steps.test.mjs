// The step views of heavy paths and of LCAs. steps.test.mjs also steps through every example.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { solved, tracedInputs } from "../trace/support.mjs";
import { button, eventually, post, script, visit } from "./support.mjs";

const RING = `7
1 2 4  2 3 -2  3 4 5  4 5 -6  5 1 3  2 6 -1  6 7 7
4
? 6 4
f 6 4
? 7 5
? 3 3
`;

const player = (problem, input, algorithm = "hld") =>
  `<treeq-playground view="steps" problem="${problem}" step-algorithm="${algorithm}"><pre>${input}</pre></treeq-playground>`;

async function nextUntil(page, text) {
  const caption = page.locator("treeq-player").getByRole("status");
  while (!(await caption.textContent()).replaceAll("\u00a0", " ").includes(text)) {
    assert.equal(await button(page, "Next step").getAttribute("aria-disabled"), "false", `no "${text}"`);
    await button(page, "Next step").click();
  }
}

const textsAre = (page, selector, expected) =>
  eventually(async () => (await page.locator(selector).allTextContents()).join(" "), expected);

/** Each range of the chart as its number and the cells under it, such as "5@2-2". */
const rangesAre = (page, expected) =>
  eventually(
    () =>
      page
        .locator(".chart .range")
        .evaluateAll((ranges) =>
          ranges
            .map(({ textContent, classList, style }) =>
              classList.contains("nothing")
                ? textContent
                : `${textContent}@${style.gridColumnStart - 2}-${style.gridColumnEnd - 3}`,
            )
            .join(" "),
        ),
    expected,
  );

test("a graph with a cycle is stepped through: the way round, a segment reversed, a flip, a climb and a join", async (t) => {
  const page = await visit(t, post(script + player("qtree-flip", RING)));
  await nextUntil(page, "link the vertices into 2 heavy paths");
  await eventually(() => page.locator(".edge.heavy").count(), 5);
  await eventually(() => page.locator(".edge.dashed").count(), 1);
  await nextUntil(page, "2 edges in the tree and 3 by the closing edge, so the path stays in the tree");
  await nextUntil(page, "Segment A is made of 2 cells");
  await textsAre(page, ".range.chosen", "read read");
  await nextUntil(page, "the numbers run from the top down");
  await textsAre(page, ".column small", "6–2 2–3 3–4");
  await rangesAre(page, "2@0-2 5@2-2 2@0-2 5@2-2");
  await nextUntil(page, "the maximum prefix is now 2 and the maximum suffix 5");
  await rangesAre(page, "2@0-2 2@0-2 5@2-2 5@2-2");
  await nextUntil(page, "has maximum subarray 5 and minimum subarray −3");
  await nextUntil(page, "the maximum subarray is now 3; the minimum subarray is now −5");
  await rangesAre(page, "3@0-1 −5@2-2");
  await textsAre(page, ".weight.lit text", "2 −5 1");
  await nextUntil(page, "takes the closing edge");
  await nextUntil(page, "over the closing edge from 1 to the root");
  await nextUntil(page, "v climbs to its top’s parent, 2.");
  await textsAre(page, ".weight.lit text", "4");
  await nextUntil(page, "a subarray of 8 + 4, which beats the left’s own 8 and the right’s own 4");
  await nextUntil(page, "the answer to query 3 is 15.");
  await textsAre(page, ".range.chosen", "15");
  await nextUntil(page, "has no edges, so the answer to query 4 is 0.");
});

/** Runs in the page: every step's caption and the text of its scene. */
async function showEach(element) {
  const texts = [];
  for (const step of element.steps.keys()) {
    element.step = step;
    await element.updateComplete;
    texts.push(element.renderRoot.textContent);
  }
  return texts.join("\n");
}

test("on other graphs every step can be drawn, and the captions give the answers of solve", async (t) => {
  const page = await visit(t, post(script));
  for (const { problem, algorithm, inputs } of tracedInputs(["heavy-paths", "lca-lifting", "lca-climb"]))
    for (const input of problem.question === "lca" ? [inputs[6]] : [inputs[1], inputs.at(-1)]) {
      await page.evaluate((html) => document.body.setHTMLUnsafe(html), player(problem.id, input, algorithm));
      await page.locator("treeq-player").getByRole("status").waitFor();
      const text = (await page.locator("treeq-player").evaluate(showEach)).replaceAll("−", "-");
      assert.doesNotMatch(text, /undefined|NaN|false|\[object/);
      const stated = [...text.matchAll(/answer to query \d+ is (-?\d+)/g)].map(([, n]) => BigInt(n));
      const asks = treeq.parse(problem.id, input)[0].operations.filter(({ kind }) => kind === "ask");
      assert.deepEqual(stated, solved(problem.id, input).slice(0, asks.length));
    }
});
