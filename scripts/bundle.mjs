// The esbuild settings that the package, the command line and the site share.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { spellBytes } from "./spell-bytes.mjs";

const inlineWasm = {
  name: "inline-wasm",
  setup(bundler) {
    bundler.onResolve({ filter: /^#treeq\.wasm$/ }, ({ path }) => ({ path, namespace: "wasm" }));
    bundler.onLoad({ filter: /./, namespace: "wasm" }, () => ({
      contents: JSON.stringify(spellBytes(readFileSync("dist/treeq.wasm"))),
      loader: "json",
    }));
  },
};

/** @param {import("esbuild").BuildOptions} options */
export const bundle = ({ plugins = [], ...options }) =>
  build({
    bundle: true,
    target: "es2022",
    format: "esm",
    logLevel: "warning",
    plugins: [inlineWasm, ...plugins],
    ...options,
  });
