// What the Worker makes of clicked vertices, bare lists, wrong outputs and large trees.
import assert from "node:assert/strict";
import { test } from "node:test";
import { treeq } from "../support/treeq.mjs";
import { importSource } from "./source.mjs";

const { createHandlers } = await importSource("web/worker/requests.ts");
const { queryFormOf, queryOperands } = await importSource("web/common/asking.ts");
const { search } = await importSource("web/site/search.ts");
const { createPageHandlers } = await importSource("web/worker/page-requests.ts");
const handlers = { ...createHandlers(treeq), ...createPageHandlers(treeq) };
let key = 0;
const jobOf = (problem, input) => ({ key: ++key, problem, input });
const add = (problem, content, vertices, caseIndex = 0) =>
  handlers.addQuery({ problem, content, query: { caseIndex, vertices, number: 1 } });

test("a query can be added to every problem that has queries, and names the vertices given", async () => {
  for (const problem of treeq.problems.filter(queryOperands)) {
    const vertices = [1, 2].slice(0, queryFormOf(problem).vertices);
    const { input, index, keepsLayout } = await add(problem.id, problem.example, vertices);
    const job = jobOf(problem.id, input.content);
    const { highlight, row } = await handlers.picture({ job, operation: index });
    assert.ok(keepsLayout && row.answer, problem.id);
    assert.equal(input.content.split("\n").length, problem.example.split("\n").length + 1, problem.id);
    assert.ok(
      vertices.every((v) => highlight.vertices.includes(v)),
      problem.id,
    );
  }
});

test("an added query keeps the text's own layout", async () => {
  const edits = [
    [
      "cot2",
      "Sample 2\r\n```\r\n 2   1\r\n5 6\r\n\r\n1 2\r\n1 1 \r\n```\r\n",
      "Sample 2\r\n```\r\n 2   2\r\n5 6\r\n\r\n1 2\r\n1 1 \r\n1 2\r\n```\r\n",
    ],
    ["cot2", "2 0 5 6 1 2", "2 1 5 6 1 2 1 2"],
    ["cot2", "2 1\n5 6\n1 2\n1 2", "2 2\n5 6\n1 2\n1 2\n1 2"],
    ["cot2-online", "2 1\n5 6\n1 2\n1 2\n", "2 2\n5 6\n1 2\n1 2\n3 2\n"],
    ["gss7", "2\n5 6\n1 2\n1\n2 1 2 7\n", "2\n5 6\n1 2\n2\n2 1 2 7\n1 1 2\n"],
    ["qtree", "2\n\n2\n1 2 5\nDONE\n\n1\nDONE\n", "2\n\n2\n1 2 5\nQUERY 1 2\nDONE\n\n1\nDONE\n"],
    ["qtree", "2\n1 DONE\n2 1 2 5 DONE\n", "2\n1 DONE\n2 1 2 5 QUERY 1 2 DONE\n", 1],
    ["range-distinct", "2 0\n5 6\n", "2 1\n5 6\n0 2\n"],
  ];
  for (const [problem, before, after, caseIndex] of edits)
    assert.equal((await add(problem, before, [0, 1], caseIndex)).input.content, after);
});

test("a query that would spoil the input is refused", async () => {
  const query = { caseIndex: 0, vertices: [0, 1], number: 3 };
  await assert.rejects(handlers.addQuery({ problem: "cot", content: "2 0 5 6 1 2", query }), {
    name: "TreeqError",
  });
});

const edgesIn = ({ edges }) =>
  Array.from({ length: edges.length / 2 }, (_, i) =>
    [...edges.slice(2 * i, 2 * i + 2)].sort().join("-"),
  ).sort();
const fill = (problem, content) => handlers.filling({ problem, content });

test("a bare list is read in each usual form, and fills in every tree's format", async () => {
  const lists = [
    "1 2\n1 3\n3 4\n",
    "4\n2 1\n1 3\n3 4",
    "4 3\n0 1\n0 2\n2 3",
    "[[0,1],[0,2],[2,3]]",
    "1 2 7\n1 3 8\n3 4 9",
    "4\n1 1 3",
    "-1 0 0 2",
    "4\n0\n1\n1\n3",
  ];
  for (const { id } of treeq.problems.filter(({ structure }) => structure === "tree"))
    for (const list of lists) {
      const { problem, input } = await fill(id, list);
      assert.equal(problem, id);
      assert.deepEqual(edgesIn(treeq.parse(id, input.content)[0]), ["0-1", "0-2", "2-3"], `${id}: ${list}`);
      assert.ok(treeq.solve(id, input.content).output.trim());
    }
});

test("filling in says what it changes, and other text is no bare list", async () => {
  const weighted = await fill("qtree", "0 1 70\n1 2 -80");
  assert.deepEqual([...treeq.parse("qtree", weighted.input.content)[0].weights], [70n, -80n]);
  assert.deepEqual(
    [weighted.changes, weighted.picture.labels],
    [["The vertices will count from 1."], [0, 1, 2]],
  );
  assert.match((await fill("cot2", "1 2 70\n2 3 80")).changes[0], /weights are left out/);
  assert.match((await fill("lca", "0 2\n2 1")).changes[0], /new numbers/);
  assert.deepEqual((await fill("cot2", "2 0 2")).picture.labels, [2, 1, 3]);
  assert.match((await fill("rooted-lca", "2 0 2")).input.content, /^3 3 2\n2 1\n2 3\n/);
  for (const text of ["1 2\n2 x", "4 2\n7 8 7 9\n1 2\n2 3", "1 2\n2 9", "7"])
    assert.equal(await fill("cot2", text), undefined);
});

test("every wrong or missing answer is marked, and the next one is found", async () => {
  const job = jobOf("gss7", "2 5 6 1 2 5  1 1 1  2 1 1 9  1 1 2  1 2 2  1 1 1");
  const own = { key: 1, content: "4 15 7" };
  const { rows } = await handlers.rows({ job, from: 0, count: 9, own });
  assert.deepEqual(
    rows.map(({ found }) => found),
    ["4", undefined, undefined, "7", ""],
  );
  for (const [operation, next] of [
    [0, 3],
    [3, 4],
    [4, 0],
  ])
    assert.equal(await handlers.wrongAfter({ job, own, operation }), next);
});

test("the search finds a problem by id, title, judge, number or address", () => {
  const found = (text) => search(treeq.problems, text).map(({ id }) => id);
  for (const { id, source, url } of treeq.problems) {
    assert.equal(found(id)[0], id);
    for (const text of [source, url]) assert.ok(found(text).includes(id), text);
  }
  for (const text of ["852I", "cf852i", "852 I", "Dating", "matching pairs"])
    assert.deepEqual(found(text), ["dating"]);
  assert.deepEqual(found("P6177"), ["cot2-online"]);
  assert.ok(found("qtree").includes("qtree-flip") && found("distinct colors path").includes("cot2"));
  assert.deepEqual(found("knapsack"), []);
});
