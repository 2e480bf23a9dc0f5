// A project outside the checkout that installs treeq, and what must then work in it.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { run } from "./run.mjs";

/** Leaves in `answer` what EXPECTED says, once `load` is imported. */
export const USE = `
const treeq = await load();
const tree = treeq.tree({ parents: [-1, 0, 0], values: [5, 7, 7] });
const answer = [tree.pathDistinct(1, 2), tree.pathSum(1, 2), treeq.solve("dquery", "3 5 5 7 1 1 3").output.trim()].join();
`;
export const EXPECTED = "2,19,2";

export class Consumer {
  folder = mkdtempSync(join(tmpdir(), "treeq-consumer-"));

  constructor() {
    after(() => rmSync(this.folder, { recursive: true, force: true }));
    this.write("package.json", '{ "private": true, "type": "module" }');
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  run(program, ...args) {
    return run(program, args, this.folder);
  }

  install(...args) {
    return this.run("npm", "install", "--no-audit", "--no-fund", ...args);
  }

  async checkImports() {
    this.write(
      "use.js",
      `import { load } from "treeq";
       import { stress } from "treeq/stress";
       ${USE}
       console.log(answer, await stress("dquery", () => "0").catch((error) => error.name));`,
    );
    assert.equal(await this.run(process.execPath, "use.js"), `${EXPECTED} StressError\n`);
  }

  async checkCommand() {
    this.write("input.txt", "3 5 5 7 1 1 3");
    assert.equal(
      await this.run(join(this.folder, "node_modules/.bin/treeq"), "solve", "dquery", "input.txt"),
      "2\n",
    );
  }
}
