// Writes dist/site/licences.txt: the licence of each package that the site's scripts hold, and the compiler's.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const folders = new Set();

/** An esbuild plugin that notes the packages which a bundle draws on. */
export const notePackages = {
  name: "note-packages",
  setup: (bundler) =>
    bundler.onLoad({ filter: /node_modules/ }, ({ path }) => {
      folders.add(/^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)[0]);
    }),
};

function licenceIn(folder) {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^licen[sc]e/i.test(file));
  return [`${name} (${license})`, ...files.map((file) => readFileSync(`${folder}/${file}`, "utf8"))].join(
    "\n\n",
  );
}

export function writeLicences() {
  const parts = [
    `treeq\n\n${readFileSync("LICENSE", "utf8")}`,
    ...[...folders].sort().map(licenceIn),
    readFileSync("web/program/compiler-licences.txt", "utf8"),
  ];
  writeFileSync("dist/site/licences.txt", parts.join(`\n${"=".repeat(100)}\n`));
}
