// Bundles dist/treeq.js. Its types come from tsc; see package.mk.
import { bundle } from "../../scripts/bundle.mjs";

// It is not minified, since Node prints the whole line on which an uncaught error was thrown.
await bundle({ entryPoints: ["wasm/package/index.ts"], outfile: "dist/treeq.js" });
