// Writes dist/site/sources.js: the algorithms' C, which the site's Source tab loads when it is opened.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

export function writeSources() {
  const files = readdirSync("src", { recursive: true })
    .map((name) => `src/${name.replaceAll("\\", "/")}`)
    .filter((file) => /\.[ch]$/.test(file) && !/^src\/(judge|api)\//.test(file))
    .sort();
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(file, "utf8")]));
  writeFileSync("dist/site/sources.js", `window.treeqSources = ${JSON.stringify(sources)};\n`);
}
