import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program as a user would, outside make, npm and the test runner. Resolves to its output. */
export function run(program, args, cwd = ROOT) {
  const outside = ([name]) =>
    !/^(MAKE|MFLAGS|NODE_TEST_CONTEXT|npm_(package|lifecycle|config_local))/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(outside));
  return new Promise((resolve, reject) =>
    execFile(program, args, { cwd, env }, (error, output) =>
      error ? reject(new Error(`${error.message}\n${output}`)) : resolve(output),
    ),
  );
}
