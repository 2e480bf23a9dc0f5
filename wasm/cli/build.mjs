// Bundles dist/cli.js.
import { readFileSync } from "node:fs";
import { bundle } from "../../scripts/bundle.mjs";

// What has a file of its own in dist/ is imported from there, so that the wasm is shipped once.
const importSiblings = {
  name: "import-siblings",
  setup(bundler) {
    bundler.onResolve({ filter: /\/package\/index\.js$/ }, () => ({ path: "./treeq.js", external: true }));
  },
};

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
await bundle({
  entryPoints: ["wasm/cli/main.ts"],
  outfile: "dist/cli.js",
  platform: "node",
  plugins: [importSiblings],
  banner: { js: "#!/usr/bin/env node" },
  define: { VERSION: JSON.stringify(version) },
});
