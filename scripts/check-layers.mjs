// Fails if an import or #include, in the project that is the current folder, runs against layers.mjs.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { LAYERS } from "./layers.mjs";

const INCLUDE = /^[ \t]*#\s*include\s*"([^"]+)"/gm;
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*["'](\.\.?\/[^"']+)["']/g;

const places = LAYERS.flatMap((folders, height) => folders.map((folder) => ({ folder, height })));
const placeOf = (file) => places.find(({ folder }) => file === folder || file.startsWith(`${folder}/`));

function importsOf(file) {
  const isC = /\.[ch]$/.test(file);
  const text = readFileSync(file, "utf8");
  return [...text.matchAll(isC ? INCLUDE : RELATIVE_IMPORT)].map(({ 1: name, index }) => {
    const beside = posix.join(posix.dirname(file), name);
    return {
      // As the compiler does, look beside the file and then in src.
      target: isC && !existsSync(beside) ? posix.join("src", name) : beside,
      line: text.slice(0, index + 1).split("\n").length,
    };
  });
}

function faultsOf(file) {
  const own = placeOf(file);
  if (!own) return [`${file}: is in no layer`];
  return importsOf(file).flatMap(({ target, line }) => {
    const other = placeOf(target);
    const allowed = other === own || other?.height < own.height;
    return allowed ? [] : [`${file}:${line}: ${own.folder} may not import ${target}`];
  });
}

const faults = ["src", "wasm", "web"]
  .filter(existsSync)
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`))
  .filter((file) => /\.([ch]|ts)$/.test(file) && !file.endsWith(".d.ts"))
  .flatMap(faultsOf);

if (faults.length > 0) {
  console.error([...faults, "Imports run one way: see scripts/layers.mjs."].join("\n"));
  process.exitCode = 1;
}
