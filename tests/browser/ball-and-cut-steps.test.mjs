// The views of the union of balls and of sad pairs. What they say and light is held to `solve`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AWKWARD } from "../trace/awkward-balls-and-cuts.mjs";
import { solved, tracedInputs } from "../trace/support.mjs";
import { button, eventually, litAre, post, script, site, visit } from "./support.mjs";

const embed = (problem, algorithm, input = "") =>
  post(
    `${script}<treeq-playground view="steps" problem="${problem}" step-algorithm="${algorithm}"><pre>${input}</pre></treeq-playground>`,
  );
const caption = (page) => page.locator("treeq-player").getByRole("status");
const captionHas = (page, text) => caption(page).filter({ hasText: text }).waitFor();

test("a released snippet for btree, which loads no listing, still plays centroid", async (t) => {
  const page = await visit(
    t,
    post(`${script}<treeq-playground view="steps" problem="btree"></treeq-playground>`),
  );
  assert.equal(await page.getByLabel("Algorithm in view").first().inputValue(), "centroid");
});

/** Gives the element another input, and lists each step's caption and how many vertices it lights. */
async function storyOf(page, input) {
  await page.locator("treeq-playground").evaluate((element, text) => {
    const fresh = element.cloneNode();
    fresh.textContent = text;
    element.replaceWith(fresh);
  }, input);
  await caption(page).waitFor();
  return page.locator("treeq-player").evaluate(({ steps }) =>
    steps.map(({ caption, scene }) => ({
      caption,
      lit: scene().marks.vertices.filter(({ tone }) => tone === "lit" || tone === "named").length,
    })),
  );
}

const numbersIn = (story, pattern) =>
  story.flatMap(({ caption }) => caption.match(pattern)?.slice(1).map(BigInt) ?? []);
const ANSWER = /the answer to query \d+ is (\d+)\./;

/** A second count of each answer, from what the view draws. */
const drawn = {
  btree: (story) => story.filter(({ caption }) => ANSWER.test(caption)).map(({ lit }) => BigInt(lit)),
  sadpairs: (story) => numbersIn(story, /components? and (\d+) sad pair/),
};

for (const { problem, algorithm, inputs } of tracedInputs(["balls", "cuts"]))
  test(`the captions and drawings of ${algorithm} on ${problem.id} reach the answers of solve`, async (t) => {
    const page = await visit(t, embed(problem.id, algorithm));
    for (const input of [...inputs.filter((_, i) => i % 6 === 0), ...AWKWARD[problem.id]]) {
      const story = await storyOf(page, input);
      const expected = solved(problem.id, input);
      assert.deepEqual(numbersIn(story, ANSWER), expected);
      assert.deepEqual(drawn[problem.id](story), expected);
      for (const { caption } of story) {
        assert.doesNotMatch(caption, /undefined|NaN|-\d/);
        const [, balance, answer] = /exactly once: .* = (\d+)\. .* is (\d+)\./.exec(caption) ?? [];
        assert.equal(balance, answer);
      }
    }
  });

const turnTo = async (page, words) => {
  const find = ({ steps }, text) => steps.findIndex((step) => step.caption.includes(text));
  const step = await page.locator("treeq-player").evaluate(find, words);
  await page.getByRole("slider", { name: "Step" }).fill(`${step}`);
  await captionHas(page, words);
};
const notes = (page) => page.locator("treeq-player .vertex .note").allTextContents();

/** On the chain 1 to 7, one ball covers 1 to 5 and the other 4 to 7. */
const TWO_BALLS = "7  1 2 2 3 3 4 4 5 5 6 6 7  1  2 1 4 6 2";

test("an overlap around the middle of an edge is counted twice, and then subtracted", async (t) => {
  const page = await visit(t, embed("btree", "overlaps", TWO_BALLS));
  await turnTo(page, "5 + 4 = 9");
  await eventually(
    () => notes(page),
    [..."1112211"].map((times) => `×${times}`),
  );
  await turnTo(page, "= 1.5 edges from vertex 6, in the middle of an edge");
  await litAre(page, "4 5");
  assert.deepEqual(await notes(page), Array(7).fill("×1"));
});

test("a split gives a subtree to a lettered region, and a step back undoes it", async (t) => {
  const page = await visit(t, embed("btree", "centroid", TWO_BALLS));
  await turnTo(page, "the subtree of 5 becomes region B");
  await eventually(() => notes(page), [..."AAAABBB"]);
  await litAre(page, "1 2 3 4");
  await turnTo(page, "has 4 vertices. Outside the subtree of 5 it has 1:");
  await litAre(page, "1 2 3 4 5 6 7");
  await turnTo(page, "becomes region B");
  await button(page, "Previous step").click();
  await eventually(() => notes(page), [..."AAAAAAA"]);
});

const texts = (page, selector) => page.locator(`treeq-player ${selector}`).allTextContents();

test("the search is drawn as its own tree, with back edges and low links, and a query shows its components", async (t) => {
  const page = await visit(t, embed("sadpairs", "small-to-large", "5 5  1 1 2 1 2  1 2 2 3 3 1 3 4 4 5"));
  await turnTo(page, "the cut vertices are 3 and 4");
  await litAre(page, "3 4");
  assert.deepEqual(await notes(page), ["d=1", "d=2", "d=3", "d=4", "d=5"]);
  assert.deepEqual(await texts(page, ".tag text"), ["low 1", "low 1", "low 3", "low 4"]);
  assert.equal(await page.locator("treeq-player .edge.dashed").count(), 1);
  const heights = await page
    .locator("treeq-player .vertex")
    .evaluateAll((all) => all.map((vertex) => vertex.transform.baseVal[0].matrix.f));
  assert.ok(heights.slice(1).every((height, i) => height > heights[i]));

  await page.getByLabel("Jump to query").selectOption("2");
  await captionHas(page, "1 pair meets at vertex 3 and 2 leave its subtree");
  await captionHas(page, "3 components and 3 sad pairs");
  const components = page.getByRole("list", { name: "Components" }).getByRole("listitem");
  assert.deepEqual(await components.allTextContents(), ["C13", "C245", "C312"]);
});

const FIGURES = {
  balls: ["A centroid is", "ends, 4 and 3: subtract 5", "centres are sorted in preorder"],
  "sad-pairs": ["They are back edges", "This is the block-cut tree", "a node’s heavy child"],
};

test("the lessons' players open on the steps that their prose speaks of", async (t) => {
  const page = await visit(t, "about:blank");
  for (const [lesson, openings] of Object.entries(FIGURES)) {
    await page.goto(`${site}lessons/${lesson}.html`);
    for (const [i, words] of openings.entries()) {
      const figure = page.locator('treeq-playground[panels="steps"]').nth(i);
      await figure.scrollIntoViewIfNeeded();
      assert.match(await caption(figure).textContent(), new RegExp(words));
    }
  }
});
