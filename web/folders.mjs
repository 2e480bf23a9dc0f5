// Folders of texts, for the build and the tests.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

/** The text of each file with this ending, by the rest of its name. */
const readFolder = (folder, ending) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.endsWith(ending))
      .sort()
      .map((name) => [name.slice(0, -ending.length), readFileSync(`${folder}/${name}`, "utf8")]),
  );

export const readListings = () => readFolder("listings", ".c");
export const readLessons = () => readFolder("web/site/lessons", ".html");

export function writeFolder(folder, texts, ending = "") {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(texts)) writeFileSync(`${folder}/${name}${ending}`, text);
}
