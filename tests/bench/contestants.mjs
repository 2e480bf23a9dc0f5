// The ways to run a workload. Each is { name, run(workload) => { ms, output, … } }, and all but the
// outside programs are timed from the input's bytes in memory to the output.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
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

/**
 * Timed as a judge would: the whole process, reading the file and writing to another. A shell starts
 * and times it, since forking a process as large as this one would be counted against it.
 */
export const outside = (path) => ({
  name: path,
  isOutside: true,
  run({ file }) {
    rmSync(`${file}.out`, { force: true });
    const timed = 'TIMEFORMAT=%3R; { time "$0" <"$1" >"$1.out" 2>/dev/null; } 2>&1';
    const seconds = execFileSync("bash", ["-c", timed, path, file], {
      ...CAPTURE,
      env: { ...process.env, LC_ALL: "C" },
    });
    return { ms: 1000 * Number(seconds), output: readFileSync(`${file}.out`, "utf8") };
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
