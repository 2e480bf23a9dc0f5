// The esbuild settings that the package, the command line and the site share.
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const inlineWasm = {
  name: "inline-wasm",
  setup(bundler) {
    bundler.onResolve({ filter: /^#treeq\.wasm$/ }, ({ path }) => ({ path, namespace: "wasm" }));
    bundler.onLoad({ filter: /./, namespace: "wasm" }, () => ({
      contents: readFileSync("dist/treeq.wasm", "base64"),
      loader: "text",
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
