// The ways to run a workload. Each is { name, run(workload) => { ms, output, … } }, and all but the
// outside programs are timed from the input's bytes in memory to the output.
import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { load } from "../../dist/treeq.js";
import { launchChromium } from "../support/browser.mjs";

const CAPTURE = { encoding: "utf8", maxBuffer: 2 ** 30 };

function splitFigures(text) {
  const lineEnd = text.indexOf("\n");
  return [text.slice(0, lineEnd).trim().split(" ").map(Number), text.slice(lineEnd + 1)];
}

export const inNode = (treeq, algorithm) => ({
  name: algorithm === "auto" ? "Node" : algorithm,
  run({ problem, bytes }) {
    const started = performance.now();
    const run = treeq.solve(problem, bytes, { algorithm });
    return { ...run, ms: performance.now() - started };
  },
});

/** Optimised code, as in a warm run, but memory that has never been touched, as a new process has. */
export const withFreshMemory = {
  name: "fresh memory",
  module: new WebAssembly.Module(readFileSync("dist/treeq.wasm")),
  async run(workload) {
    return inNode(await load(this.module), "auto").run(workload);
  },
};

export const inFreshNode = {
  name: "first call",
  run({ problem, file }) {
    const printed = execFileSync(process.execPath, ["tests/bench/first-call.mjs", problem, file], CAPTURE);
    const [[ms, loadMs], output] = splitFigures(printed);
    return { ms, loadMs, output };
  },
};

export const natively = {
  name: "native",
  run({ problem, file }) {
    // Wasm keeps its memory between runs; this makes glibc do the same.
    const env = { MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: `${2 ** 31}` };
    const printed = execFileSync("build/bench/native", [problem, "auto", file], { ...CAPTURE, env });
    const [phases, output] = splitFigures(printed);
    return { ms: phases.reduce((sum, ms) => sum + ms), output };
  },
};

/** Timed as a judge would: the whole process, reading the file and writing to another. */
export const outside = (path) => ({
  name: path,
  isOutside: true,
  run({ file }) {
    const stdio = [openSync(file), openSync(`${file}.out`, "w"), "ignore"];
    const started = performance.now();
    execFileSync(path, { stdio });
    const ms = performance.now() - started;
    for (const descriptor of stdio.slice(0, 2)) closeSync(descriptor);
    return { ms, output: readFileSync(`${file}.out`, "utf8") };
  },
});

export async function inChromium() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.evaluate(
    async (source) => {
      const { load } = await import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
      globalThis.treeq = await load();
    },
    readFileSync("dist/treeq.js", "utf8"),
  );
  let held;
  return {
    name: "Chromium",
    version: browser.version(),
    close: () => browser.close(),
    async run(workload) {
      if (held !== workload)
        await page.evaluate((text) => {
          globalThis.input = new TextEncoder().encode(text);
        }, workload.bytes.toString());
      held = workload;
      return page.evaluate((problem) => {
        const started = performance.now();
        const { output } = globalThis.treeq.solve(problem, globalThis.input);
        return { ms: performance.now() - started, output };
      }, workload.problem);
    },
  };
}
