// Bundles dist/treeq.js. Its types come from tsc; see package.mk.
import { bundle } from "../scripts/bundle.mjs";

await bundle({ entryPoints: ["wasm/package/index.ts"], outfile: "dist/treeq.js" });
