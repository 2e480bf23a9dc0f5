// usage: node first-call.mjs PROBLEM FILE
// Loads and solves once in this fresh process, and prints a line of figures followed by the output.
import { readFileSync } from "node:fs";
import { load } from "../../dist/treeq.js";

const [problem, file] = process.argv.slice(2);
const input = readFileSync(file);
const started = performance.now();
const treeq = await load();
const loaded = performance.now();
const { output } = treeq.solve(problem, input);
process.stdout.write(`${performance.now() - loaded} ${loaded - started}\n${output}`);
