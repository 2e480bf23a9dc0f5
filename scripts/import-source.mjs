// Loads a TypeScript module that dist/ holds only inside a bundle.
import { bundle } from "./bundle.mjs";

export async function importSource(path, options) {
  const { outputFiles } = await bundle({ ...options, entryPoints: [path], write: false });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);
}
