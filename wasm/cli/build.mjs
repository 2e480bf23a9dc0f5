// Bundles dist/cli.js or dist/stress.js, whichever the argument names.
import { chmodSync, readFileSync } from "node:fs";
import { bundle } from "../../scripts/bundle.mjs";

// What has a file of its own in dist/ is imported from there, so that the wasm is shipped once.
const siblings = [
  [/\/package\/index\.js$/, "./treeq.js"],
  [/\/stress\/index\.js$/, "./stress.js"],
  // A second copy of TreeqError would fail the user's instanceof.
  [/\.\.\/\.\.\/package\/error\.js$/, "./treeq.js"],
];
const importSiblings = {
  name: "import-siblings",
  setup(bundler) {
    for (const [filter, path] of siblings) bundler.onResolve({ filter }, () => ({ path, external: true }));
  },
};

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = {
  stress: { entryPoints: ["wasm/stress/index.ts"] },
  cli: {
    entryPoints: ["wasm/cli/main.ts"],
    banner: { js: "#!/usr/bin/env node" },
    define: { VERSION: JSON.stringify(version) },
  },
};

const name = process.argv[2];
const outfile = `dist/${name}.js`;
await bundle({ ...entries[name], outfile, platform: "node", plugins: [importSiblings] });
if (name === "cli") chmodSync(outfile, 0o755);
