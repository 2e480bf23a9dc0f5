// A share link holds only the generator's settings, so its text may never change. If this fails,
// undo the change: new behaviour needs a new shape or setting.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";

const TREE = ["random", "chain", "deep", "caterpillar", "binary", "star", "spider", "comb", "broom"];
const SHAPES = {
  tree: TREE,
  ring: [...TREE, "triangle", "cycle"],
  graph: [...TREE, "cycle", "empty", "forest", "cactus", "dense"],
  sequence: ["random"],
};

const DIGESTS = {
  cot2: "7974209497b807c1c5b994d5",
  "cot2-online": "250de2a2ebede62500e4fa6f",
  dating: "34b6218b48f01f23f04d9e9b",
  sinatra: "4efaf7a8ba737c37d2ad2428",
  "path-inversions": "8a69869f7275d70b734baeaa",
  vlb: "77b1d20c5de3bbe481f01b4e",
  "subtree-distinct": "0c96718d4227c2fdf07f2848",
  "distinct-colors": "1486f692425af2c1548aae94",
  "tree-and-queries": "dec906c6f286a1cf29fe6380",
  dquery: "f3199787cd047c8c685ea211",
  "qtree-flip": "9f1b3fa4bc500f6e0019486a",
  qtree: "a33e090d2c45a99ad9304997",
  poj3237: "7600b7614b152bb747a219eb",
  gss7: "3ffa1e95dadc3a95a26bfb3a",
  aladdin: "6c780a4ae5076691e40c7c74",
  btree: "ce24b2d3434baba935a8ed2a",
  sadpairs: "1a19e6ca951e4d1bb2ea5125",
  lca: "a308d1b378ff2b1a75cbc1eb",
  "jump-on-tree": "e3a9560a6dea788b5a34e9de",
  "vertex-add-path-sum": "19f438981c59baac08a651ce",
  "vertex-add-subtree-sum": "a236c836edc483c9816b0011",
  "range-distinct": "dccfc3e54bc0b06444f58520",
  "range-inversions": "916fdbd2ad3f6c2118bf8c9e",
  "candy-park": "500cfa37e049be2cf1eecaab",
  "dynamic-distinct": "3a429b56abfe0b3c139cf06e",
  "historical-research": "1031692e32d7ed177bace1c0",
  cot: "f11a5a77ee02af1156ec1c50",
  "lomsat-gelral": "92b3d2a37cb57115786df5bb",
  "path-subtree-sum": "e8c9b6c6094340dc6d6a1089",
  "colour-runs": "20395e0e7b2d7ab84716aac3",
  qtree5: "f11e5e6e0114d9292ac4256d",
  xenia: "36452c2432720c12ff922570",
  "rooted-lca": "3c0bf20f49ff15824483d3f8",
  "company-queries-1": "fdbcd4a1ef58f50a9c1fa90d",
  "company-queries-2": "944320d60911d00ec55f832a",
  "distance-queries": "a32a12c52724a0a477f00b88",
  "counting-paths": "a32a12c52724a0a477f00b88",
  "subtree-queries": "40dee19cb90eac2ce219ca7a",
  "path-queries": "40dee19cb90eac2ce219ca7a",
  "path-queries-2": "5c82e1719ce8b6a2ea9d9d67",
  "distinct-values-queries": "6c359401ffdb482a1fc16910",
};

function digest({ id, structure, judge }) {
  const hash = createHash("sha256").update(treeq.generate(id));
  const cases = Math.min(3, judge.cases.most);
  for (const shape of SHAPES[structure])
    for (const size of [structure === "ring" ? 3 : 1, 4, 50, 51, 700]) {
      hash.update(treeq.generate(id, { shape, size }));
      hash.update(treeq.generate(id, { shape, size, queries: 90, colours: 5, cases, seed: 2 ** 32 - 1 }));
    }
  return hash.digest("hex").slice(0, 24);
}

const HOSTILE_DIGEST = "88ac31afc937f1ba6eccdd4e";

test("the text of the hostile shapes and the patterns is what it always was", () => {
  const hash = createHash("sha256");
  for (const id of ["cot2-online", "dquery", "poj3237", "qtree-flip", "lca", "tree-and-queries"])
    for (const shape of ["random", "two-legs", "long-binary"])
      for (const pattern of ["uniform", "far-ends", "alternating", "clustered", "repeated", "rare-long"])
        for (const size of [3, 700]) hash.update(treeq.generate(id, { shape, pattern, size }));
  assert.equal(hash.digest("hex").slice(0, 24), HOSTILE_DIGEST);
});

test("every problem's generated text is what it always was", () => {
  assert.deepEqual(
    Object.fromEntries(treeq.problems.map((problem) => [problem.id, digest(problem)])),
    DIGESTS,
  );
});
