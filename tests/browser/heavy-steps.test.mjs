// The step view of heavy-light decomposition. steps.test.mjs also steps through every example.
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

const player = (problem, input) =>
  `<treeq-playground view="steps" problem="${problem}"><pre>${input}</pre></treeq-playground>`;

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

test("a ring is stepped through: the way round, a piece turned, a flip and a join", async (t) => {
  const page = await visit(t, post(script + player("qtree-flip", RING)));
  await nextUntil(page, "link the vertices into 2 heavy paths");
  await eventually(() => page.locator(".edge.heavy").count(), 5);
  await eventually(() => page.locator(".edge.dashed").count(), 1);
  await nextUntil(page, "2 edges in the tree but 3 by the closing edge, so the path stays in the tree");
  await nextUntil(page, "read from the top down");
  await textsAre(page, ".column small", "6–2 2–3 3–4");
  await rangesAre(page, "2@0-2 5@2-2 2@0-2 5@2-2");
  await nextUntil(page, "the best prefix is now 2 and the best suffix 5");
  await rangesAre(page, "2@0-2 2@0-2 5@2-2 5@2-2");
  await nextUntil(page, "also keeps the minimum subarray, −3");
  await nextUntil(page, "the maximum subarray is now 3 and the minimum subarray −5");
  await rangesAre(page, "−2@0-2 3@0-1 0 3@0-1 −2@0-2 −5@2-2 −5@2-2");
  await textsAre(page, ".weight.lit text", "2 −5 1");
  await nextUntil(page, "takes the closing edge");
  await nextUntil(page, "a subarray of 8 + 4, which beats the 8 on the left and the 4 on the right");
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
  for (const { problem, inputs } of tracedInputs(["heavy-paths"]))
    for (const input of [inputs[1], inputs.at(-1)]) {
      await page.evaluate((html) => document.body.setHTMLUnsafe(html), player(problem.id, input));
      await page.locator("treeq-player").getByRole("status").waitFor();
      const text = (await page.locator("treeq-player").evaluate(showEach)).replaceAll("−", "-");
      assert.doesNotMatch(text, /undefined|NaN|false|\[object/);
      const stated = [...text.matchAll(/answer to query \d+ is (-?\d+)/g)].map(([, n]) => BigInt(n));
      const asks = treeq.parse(problem.id, input)[0].operations.filter(({ kind }) => kind === "ask");
      assert.deepEqual(stated, solved(problem.id, input).slice(0, asks.length));
    }
});
