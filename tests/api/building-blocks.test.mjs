// Each building block has the properties that define it.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { treeq } from "../support/treeq.mjs";
import { Model, models, modelsWith, SEED, upTo } from "./trees.mjs";

const check = (arbitrary, predicate) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: SEED, numRuns: 60 });
const sorted = (vertices) => [...vertices].sort((a, b) => a - b);
const treeOf = ({ parents }) => treeq.tree({ parents });

test("the Euler tour holds each subtree twice, between its top's entry and exit", () =>
  check(models(30), (model) => {
    const { tour, entry, exit } = treeOf(model).eulerTour();
    for (const v of upTo(model.n)) {
      assert.deepEqual([tour[entry[v]], tour[exit[v]]], [v, v]);
      assert.deepEqual(
        sorted(tour.slice(entry[v], exit[v] + 1)),
        model.subtree(v).flatMap((x) => [x, x]),
      );
    }
  }));

test("heavy paths follow the largest child, and subtrees are runs of the order", () =>
  check(models(30), (model) => {
    const { order, position, head, parent, depth, size } = treeOf(model).heavyPaths();
    assert.deepEqual([...parent], model.parents);
    for (const v of upTo(model.n)) {
      assert.equal(order[position[v]], v);
      assert.equal(depth[v], model.ancestors(v).length - 1);
      assert.deepEqual(sorted(order.slice(position[v], position[v] + size[v])), model.subtree(v));
      const heavy = parent[v] === -1 ? undefined : order[position[parent[v]] + 1];
      assert.equal(head[v], v === heavy ? head[parent[v]] : v);
      assert.ok(heavy === undefined || size[heavy] >= size[v]);
    }
  }));

test("each centroid halves its part and lies on every path across it", () =>
  check(models(20), (model) => {
    const { root, parent, level } = treeOf(model).centroidTree();
    const centroids = new Model([...parent]);
    assert.equal(root, centroids.root);
    for (const v of upTo(model.n)) {
      assert.equal(level[v], centroids.ancestors(v).length - 1);
      assert.ok(v === root || 2 * centroids.subtree(v).length <= centroids.subtree(parent[v]).length);
      for (const u of upTo(v)) assert.ok(model.path(u, v).includes(centroids.lca(u, v)));
    }
  }));

test("a virtual tree is the chosen vertices closed under LCA", () =>
  check(
    modelsWith(30, (vertex) => fc.array(vertex, { maxLength: 7 }), 4),
    ([model, choices]) => {
      const tree = treeOf(model);
      for (const chosen of choices) {
        const { vertices, parents } = tree.virtualTree(chosen);
        assert.deepEqual(
          sorted(vertices),
          sorted(new Set(chosen.flatMap((u) => chosen.map((v) => model.lca(u, v))))),
        );
        const above = (v, i) => model.ancestors(v).find((x) => vertices.slice(0, i).includes(x)) ?? -1;
        assert.deepEqual(parents, vertices.map(above));
      }
    },
  ));

test("the block-cut tree of two triangles, a bridge, a loop and a lone vertex", () => {
  const edges = [0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 2, 4, 5, 5, 5];
  const { blocks, cutVertices } = treeq.graph({ edges, vertexCount: 7 }).blockCutTree();
  assert.deepEqual(blocks.map((block) => sorted(block).join("")).sort(), ["012", "234", "45", "6"]);
  assert.deepEqual(cutVertices, Int32Array.of(2, 4));
});
