import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** A path in the build folder. `make native` puts the harnesses there. */
export const built = (name) => fileURLToPath(new URL(`../../build/${name}`, import.meta.url));

export const run = (name, ...options) => promisify(execFile)(built(name), options, { maxBuffer: 2 ** 26 });
