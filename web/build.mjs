// Builds dist/treeq-embed.js and dist/site/. Scripts are classic, so both work from file:// too.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { transform } from "esbuild";
import { bundle } from "../scripts/bundle.mjs";
import { writeSources } from "./steps/sources.mjs";

const classic = { format: "iife", minify: true };
const worker = await bundle({ ...classic, entryPoints: ["web/worker/main.ts"], write: false });

const inlineText = {
  name: "inline-text",
  setup(bundler) {
    bundler.onResolve({ filter: /^#worker$/ }, ({ path }) => ({ path, namespace: "worker" }));
    bundler.onLoad({ filter: /./, namespace: "worker" }, () => ({
      contents: worker.outputFiles[0].text,
      loader: "text",
    }));
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await transform(readFileSync(path), { loader: "css", minify: true })).code,
      loader: "text",
    }));
  },
};

const scripts = { ...classic, plugins: [inlineText] };
rmSync("dist/site", { recursive: true, force: true });
await Promise.all([
  bundle({ ...scripts, entryPoints: ["web/element/playground.ts"], outfile: "dist/treeq-embed.js" }),
  bundle({
    ...scripts,
    entryPoints: ["page", "frame", "theme"].map((name) => `web/site/${name}.ts`),
    outdir: "dist/site",
  }),
  bundle({ minify: true, entryPoints: ["web/site/site.css"], outdir: "dist/site" }),
]);
cpSync("dist/treeq-embed.js", "dist/site/treeq-embed.js");
cpSync("web/site/static", "dist/site", { recursive: true });
writeSources();
