// solve, list and generate, with help and every refusal.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { problemById, treeq } from "../support/treeq.mjs";
import { assertRefused, CLI, finish, folder, run, start } from "./support.mjs";

const INPUT = "3 2\n5 7 5\n1 2\n2 3\n1 3\n3 3\n";
const done = (stdout) => ({ status: 0, stdout, stderr: "" });

test("solve reads standard input or a file, as bytes", async () => {
  writeFileSync(join(folder, "utf16.txt"), `\ufeff${INPUT}`, "utf16le");
  assert.deepEqual(await run(["solve", "cot2"], INPUT), done("2\n1\n"));
  assert.deepEqual(await run(["solve", "cot2", "utf16.txt"]), done("2\n1\n"));
});

test("solve --json tells which algorithm ran and what it cost", async () => {
  const result = JSON.parse((await run(["solve", "cot2", "-", "--algorithm", "mo", "--json"], INPUT)).stdout);
  assert.deepEqual([result.output, result.algorithm], ["2\n1\n", "mo"]);
  assert.deepEqual(Object.keys(result.timings), ["parse", "build", "query", "write"]);
  assert.ok(result.peakMemory > 0);
});

test("list shows the catalogue, or one problem", async () => {
  const { stdout } = await run(["list"]);
  for (const { id } of treeq.problems) assert.match(stdout, new RegExp(`^  ${id} .* auto .*naive$`, "m"));
  assert.deepEqual(JSON.parse((await run(["list", "--json"])).stdout), treeq.problems);
  const description = (await run(["list", "qtree-flip"])).stdout;
  const { format, algorithms, shapes } = problemById("qtree-flip");
  for (const part of [...format.split("\n"), ...algorithms.map(({ complexity }) => complexity), ...shapes])
    assert.ok(description.includes(part), part);
});

test("generate passes on every setting", async () => {
  const options = { shape: "star", size: 100, queries: 7, colours: 3, cases: 2, seed: 9 };
  const args = "generate qtree --shape star --size 1e2 -q 7 --colours=3 --cases 2 --seed 9".split(" ");
  assert.deepEqual(await run(args), done(treeq.generate("qtree", options)));
});

test("there is help for each command, and a version", async () => {
  const overview = await run(["--help"]);
  for (const name of ["solve", "list", "compare", "generate", "stress"]) {
    assert.match(overview.stdout, new RegExp(`^  ${name} `, "m"));
    const { status, stdout } = await run([name, "--help"]);
    assert.equal(status, 0);
    assert.ok(stdout.startsWith(`Usage: treeq ${name} `));
  }
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url)));
  assert.deepEqual(await run(["--version"]), done(`${version}\n`));
});

for (const [words, message, input] of [
  ["", /expected a command/],
  ["slove cot2", /unknown command "slove".* solve/],
  ["cot2", /try treeq solve cot2/],
  ["solve", /expected a problem/],
  ["solve cot3", /unknown problem "cot3".* cot2/],
  ["solve cot2 -a mo-wlk", /unknown algorithm "mo-wlk".* mo-walk/],
  ["solve cot2 --algorithm", /--algorithm needs a value/],
  ["solve cot2 --fast", /unknown option --fast/],
  ["solve cot2 one two", /unexpected "two"/],
  ["solve cot2 missing.txt", /cannot read "missing.txt": no such file/],
  ["solve cot2 .", /cannot read ".": it is a folder/],
  ["solve cot2", /line 2, column 3/, "2 1\n1 x\n"],
  ["solve dating", /fit.* cot2/, INPUT],
  ["generate cot2 --size 1.5", /expected --size to be a whole number/],
  ["generate cot2 --size 1e9", /5000000/],
  ["generate cot2 --shape round", /unknown shape "round".* random/],
])
  test(`treeq ${words} is refused with one message`, async () =>
    assertRefused(await run(words.split(" ").filter(Boolean), input), message));

test("a file past the limit is refused by its size", async () => {
  const path = join(folder, "sparse.txt");
  writeFileSync(path, "");
  truncateSync(path, 2 ** 32);
  assertRefused(await run(["solve", "cot2", path]), /limit of 256 MiB/);
});

test("endless input is refused at the limit", async () => {
  assertRefused(await run(["-c", 'yes 2>&- | "$0" solve cot2', CLI], "", "sh"), /limit of 256 MiB/);
});

test("a closed pipe ends quietly", async () => {
  const child = start(["generate", "cot2"]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  assert.deepEqual(await finish(child), done(""));
});

test("the command imports the module and holds no copy of it", () => {
  const source = readFileSync(CLI, "utf8");
  assert.match(source, /from "\.\/treeq\.js"/);
  assert.doesNotMatch(source, /WebAssembly/);
});
