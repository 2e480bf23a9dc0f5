// The players in the lessons on LCAs and heavy paths show what the text beside them says.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readLessons } from "../../web/folders.mjs";
import { stepsOf } from "../listings/stories.mjs";
import { problemById } from "../support/treeq.mjs";

/** For each player in order: words of its captions, by how many steps they are after the one that it opens on. */
const expected = {
  lca: [
    { 0: "From entering 1 to leaving it, at the times 1–10" },
    {
      0: "u = 5 and v = 13",
      1: /^A jump of 4 edges .* v moves there/,
      2: /^A jump of 2 edges .* v stays/,
      3: /^A jump of 1 edge .* v moves there/,
      4: "the answer to query 1 is 0",
    },
    { 0: "u = 7 and v = 5", 1: "from 5 to the top’s parent, 2", 2: "from 2 to the top’s parent, 0" },
  ],
  "heavy-paths": [
    { 0: "Segment A is made of 3 cells, which are flipped", 4: "has a pending flip", 8: "query 3 is 6" },
    { 0: "Heavy edges link the vertices" },
    {
      0: "v climbs to its top’s parent, 6",
      1: "u climbs to its top’s parent, 2",
      2: "2, is their lowest common ancestor",
      6: "prefix and suffix change places",
      7: "a subarray of 3 + 5",
      9: "query 1 is 8",
    },
    { 0: "3 edges in the tree and 2 by the closing edge", 5: "query 4 is 10" },
  ],
};

const PLAYER = /<treeq-playground ([^>]*panels="steps"[^>]*)>(?:<pre>(.*?)<\/pre>)?/gs;

for (const [lesson, figures] of Object.entries(expected))
  test(`${lesson}: each player opens on the step that the text speaks of`, async () => {
    const players = [...readLessons()[lesson].matchAll(PLAYER)];
    assert.equal(players.length, figures.length);
    for (const [i, [, attributes, input]] of players.entries()) {
      const attribute = (name) => new RegExp(`\\b${name}="([^"]*)"`).exec(attributes)?.[1];
      const problem = problemById(attribute("problem"));
      const algorithm = attribute("step-algorithm") ?? problem.algorithms.find(({ trace }) => trace).id;
      const steps = (await stepsOf(problem, algorithm, input ?? problem.example)).slice(attribute("step"));
      for (const [later, words] of Object.entries(figures[i])) {
        const caption = steps[later].caption.replaceAll("\u00a0", " ");
        assert.ok(words.test?.(caption) ?? caption.includes(words), `"${caption}" lacks "${words}"`);
      }
    }
  });
