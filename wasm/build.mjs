// Bundles dist/treeq.js. Its types come from tsc; see package.mk.
import { bundle } from "../scripts/bundle.mjs";

// Names are kept, so that stack traces can be read.
await bundle({
  entryPoints: ["wasm/package/index.ts"],
  outfile: "dist/treeq.js",
  minifyWhitespace: true,
  minifySyntax: true,
});
