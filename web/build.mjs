// Builds dist/treeq-embed.js and dist/site/. Scripts are classic, so both work from file:// too.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { transform } from "esbuild";
import { bundle } from "../scripts/bundle.mjs";
import { importSource } from "../scripts/import-source.mjs";
import { readLessons, readListings, writeFolder } from "./folders.mjs";
import { notePackages, writeLicences } from "./licences.mjs";
import { writeSources } from "./site/sources.mjs";

const classic = { format: "iife", minify: true };
const worker = await bundle({ ...classic, entryPoints: ["web/worker/main.ts"], write: false });

/** A style sheet, with its `light-dark()` colours in terms of the switches in web/ui/theme.css. */
const readStyles = (path) =>
  readFileSync(path, "utf8").replace(
    /light-dark\((#\w+), (#\w+)\)/g,
    "var(--if-light, $1) var(--if-dark, $2)",
  );

const siteStyles = {
  name: "site-styles",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.css$/ }, ({ path }) => ({ contents: readStyles(path), loader: "css" })),
};

/** A host page decodes a script in its own charset. esbuild escapes all but tagged templates and patterns. */
const inAscii = (script) =>
  script.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

const inlineText = {
  name: "inline-text",
  setup(bundler) {
    bundler.onResolve({ filter: /^#worker$/ }, ({ path }) => ({ path, namespace: "worker" }));
    bundler.onLoad({ filter: /./, namespace: "worker" }, () => ({
      contents: worker.outputFiles[0].text,
      loader: "text",
    }));
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await transform(readStyles(path), { loader: "css", minify: true })).code,
      loader: "text",
    }));
  },
};

const unanimated = "./web/drawing/unanimated.ts";
const scripts = {
  ...classic,
  plugins: [notePackages, inlineText],
  alias: { "d3-transition": unanimated, "d3-interpolate": unanimated },
};
mkdirSync("dist/site", { recursive: true });
// The compiler has rules of its own, in compiler.mk.
for (const name of readdirSync("dist/site"))
  if (name !== "compiler") rmSync(`dist/site/${name}`, { recursive: true });
await Promise.all([
  bundle({
    ...scripts,
    entryPoints: ["web/element/playground.ts"],
    inject: ["web/element/trusted-types.ts"],
    write: false,
  }).then(({ outputFiles }) => writeFileSync("dist/treeq-embed.js", inAscii(outputFiles[0].text))),
  bundle({
    ...scripts,
    entryPoints: ["page", "frame", "fit-frames", "theme"].map((name) => `web/site/${name}.ts`),
    outdir: "dist/site",
  }),
  bundle({
    ...classic,
    entryPoints: ["compiler", "referee", "sandbox"].map((name) => `web/program/workers/${name}.ts`),
    entryNames: "program-[name]",
    plugins: [notePackages],
    outdir: "dist/site",
  }),
  bundle({
    minify: true,
    plugins: [siteStyles],
    entryPoints: ["web/site/site.css", "web/site/lesson.css"],
    outdir: "dist/site",
  }),
]);
cpSync("dist/treeq-embed.js", "dist/site/treeq-embed.js");
cpSync("web/site/static", "dist/site", { recursive: true });
const { lessonPages } = await importSource("web/site/lesson-pages.ts");
writeFolder("dist/site/lessons", lessonPages(readLessons()));
const listings = readListings();
writeFolder("dist/site/listings", listings, ".c");
writeFileSync(
  "dist/site/treeq-listings.js",
  inAscii(`window.treeqListings = ${JSON.stringify(listings)};\n`),
);
writeSources();
writeLicences();
