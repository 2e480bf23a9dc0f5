// Installing from git compiles everything again, so this is `make test-git-install`, not `make test`.
// It installs the latest commit, not the working tree.
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { Consumer } from "./consumer.mjs";
import { ROOT, run } from "./run.mjs";

const consumer = new Consumer();

test("installed from a local git URL, the import and the command work", async () => {
  const commit = (await run("git", ["rev-parse", "HEAD"])).trim();
  await consumer.install("--allow-git=all", `git+${pathToFileURL(ROOT)}#${commit}`);
  await consumer.checkImports();
  await consumer.checkCommand();
});
