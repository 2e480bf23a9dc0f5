// Updates carry over between batches, questions and algorithms, and a refused batch leaves no trace.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { algorithmsOf, treeq } from "../support/treeq.mjs";
import { modelsWith, SEED, upTo } from "./trees.mjs";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function bestRun(numbers) {
  const runs = numbers.flatMap((_, i) => numbers.slice(i).map((_, k) => sum(numbers.slice(i, i + k + 1))));
  return Math.max(0, ...runs);
}

/** Each method by its definition, on plain arrays that the updates change. */
function definitions(model, { colours, values, weights }) {
  const onPath = (u, v) => model.path(u, v).map((x) => values[x]);
  const onEdges = (u, v) => model.pathEdges(u, v).map((edge) => weights[edge]);
  return {
    setValue: (v, x) => void values.fill(x, v, v + 1),
    addValue: (v, x) => void values.fill(values[v] + x, v, v + 1),
    setWeight: (edge, x) => void weights.fill(x, edge, edge + 1),
    assignPath(u, v, x) {
      for (const at of model.path(u, v)) values[at] = x;
    },
    flip(u, v) {
      for (const edge of model.pathEdges(u, v)) weights[edge] = 0 - weights[edge];
    },
    pathSum: (u, v) => sum(onPath(u, v)),
    subtreeSum: (v) => sum(model.subtree(v).map((x) => values[x])),
    pathMax: (u, v) => (u === v ? 0 : Math.max(...onEdges(u, v))),
    pathBestRun: (u, v) => bestRun(onPath(u, v)),
    pathMex: (u, v) => upTo(model.n).find((x) => !onEdges(u, v).includes(x)),
    pathInversions: (u, v) => sum(onPath(u, v).map((x, i, all) => all.slice(i).filter((y) => x > y).length)),
    pathDistinct: (u, v) => new Set(model.path(u, v).map((x) => colours[x])).size,
    subtreeDistinct: (v) => new Set(model.subtree(v).map((x) => colours[x])).size,
    pathGaps(u, v) {
      const path = model.path(u, v).filter((x) => colours[x] !== colours[model.lca(u, v)]);
      const next = (x, i) => path.slice(i + 1).find((y) => colours[y] === colours[x]) ?? x;
      return sum(path.map((x, i) => (values[x] - values[next(x, i)]) ** 2));
    },
    lca: (u, v) => model.lca(u, v),
    jump: (u, v, steps) => model.path(u, v)[steps] ?? -1,
    ballUnion: ([centre, radius]) =>
      upTo(model.n).filter((x) => model.path(centre, x).length <= radius + 1).length,
  };
}

/** For each query: a problem that lists its algorithms, and the updates that its batch takes. */
const QUERIES = {
  pathSum: ["aladdin", "setValue", "addValue"],
  subtreeSum: ["vertex-add-subtree-sum", "setValue", "addValue"],
  pathMax: ["poj3237", "setWeight", "flip"],
  pathBestRun: ["gss7", "assignPath"],
  pathMex: ["sinatra"],
  pathInversions: ["path-inversions"],
  pathDistinct: ["cot2"],
  subtreeDistinct: ["subtree-distinct"],
  pathGaps: ["vlb"],
  lca: ["lca"],
  jump: ["jump-on-tree"],
  ballUnion: ["btree"],
};
const UPDATES = ["setValue", "addValue", "assignPath", "setWeight", "flip"];

function rowOf(name, n, [u, v, x]) {
  if (name === "setWeight") return n === 1 ? ["flip", 0, 0] : [name, u % (n - 1), x];
  if (name.startsWith("subtree")) return [name, u];
  if (name === "ballUnion") return [name, [u, Math.abs(x)]];
  if (name === "jump") return [name, u, v, Math.abs(x)];
  if (name === "assignPath") return [name, u, v, x];
  return [name, u, name.endsWith("Value") ? x : v];
}

const steps = (vertex) =>
  fc.record({
    name: fc.constantFrom(...Object.keys(QUERIES), "updates", "updates", "updates"),
    choice: fc.nat(),
    refused: fc.boolean(),
    operands: fc.array(fc.tuple(vertex, vertex, fc.integer({ min: -4, max: 6 }), fc.nat()), { maxLength: 8 }),
  });

test("a tree follows the definitions through any mix of updates, questions and algorithms", () => {
  fc.assert(
    fc.property(modelsWith(24, steps, 80), fc.boolean(), ([model, script], fromParents) => {
      const { n, parents, edges, root } = model;
      const numbers = {
        colours: upTo(n).map((v) => v % 3),
        values: upTo(n).map((v) => ((v * 5) % 7) - 3),
        weights: upTo(n - 1).map((i) => i % 4),
      };
      const tree = treeq.tree({ ...(fromParents ? { parents } : { edges, root }), ...numbers });
      const defined = definitions(model, numbers);
      for (const { name, choice, refused, operands } of script) {
        const [problem, ...updates] = QUERIES[name] ?? ["lca", ...UPDATES];
        const names = name === "updates" ? updates : [name, ...updates];
        const algorithms = algorithmsOf(problem);
        const options =
          name === "updates" ? undefined : { algorithm: algorithms[choice % algorithms.length] };
        const rows = operands.map((row) => rowOf(names[row[3] % names.length], n, row));
        if (updates.length && refused) {
          const outside = names.includes("flip") ? ["flip", 0, n] : rowOf(names[0], n, [n, n, 0]);
          assert.throws(() => tree.batch([...rows, outside], options), { code: "range" });
          continue;
        }
        const found = updates.length
          ? tree.batch(rows, options)
          : rows.map(([, ...given]) => tree[name](...given, options));
        const expected = rows.flatMap(([method, ...given]) => defined[method](...given) ?? []);
        assert.deepEqual(Array.from(found, Number), expected, `${name} ${options?.algorithm}`);
      }
      tree.dispose();
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test("a ring keeps its flips and weights from one algorithm to the next", () => {
  const algorithms = algorithmsOf("qtree-flip");
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 60 }), fc.nat(), (size, seed) => {
      const [testCase] = treeq.parse(
        "qtree-flip",
        treeq.generate("qtree-flip", { size, seed, queries: 200 }),
      );
      const { edges, weights, operations } = testCase;
      const [ring, naive] = [treeq.ring({ edges, weights }), treeq.ring({ edges, weights })];
      const rows = operations.map(({ kind, u, v }) => [kind === "ask" ? "bestRun" : "flip", u, v]);
      for (let done = 0; done < rows.length; done += 10) {
        const part = rows.slice(done, done + 10);
        const algorithm = algorithms[(seed + done / 10) % algorithms.length];
        assert.deepEqual(
          ring.batch(part, { algorithm }),
          naive.batch(part, { algorithm: "naive" }),
          algorithm,
        );
        if (done % 50 === 0) for (const each of [ring, naive]) each.setWeight(done % size, done - 70);
      }
    }),
    { seed: SEED, numRuns: 25 },
  );
});

test("setWeight changes a ring", () => {
  const ring = treeq.ring({ edges: [0, 1, 1, 2, 2, 0], weights: [1, 2, 3] });
  assert.equal(ring.bestRun(0, 2), 3n);
  ring.setWeight(2, -9);
  ring.flip(2, 0);
  assert.equal(ring.bestRun(0, 2), 9n);
});

test("a batch that overflows at its last query is undone", () => {
  const tree = treeq.tree({ parents: [-1, 0], values: [1, 2] });
  const operations = [
    ["setValue", 0, 2n ** 62n],
    ["setValue", 1, 2n ** 62n],
    ["pathSum", 0, 1],
  ];
  assert.throws(() => tree.batch(operations), { code: "overflow", message: /\(operation 2\)$/ });
  assert.equal(tree.pathSum(0, 1), 3n);
  assert.deepEqual(tree.subtreeSum(), BigInt64Array.of(3n, 2n));
});
