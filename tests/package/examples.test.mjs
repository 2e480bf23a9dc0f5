// Runs every ```js block of README.md and docs/, each as a program of its own, and the C examples.
//
//   expression; // => 3          on one line: it must equal this. A typed array equals a plain one.
//   expression; // throws range  it must throw a TreeqError with this code
//   ```js continued              runs after the page's latest plain ```js block, and sees its names
//   ```js fragment               is not run
//
// A block that does not declare `treeq` gets a loaded one. A ```c block that has a main function is
// compiled, and must print what its `// =>` comments say.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT, run } from "./run.mjs";

// Inside the package, where "treeq" means the package itself.
const FOLDER = join(ROOT, "build/examples");
mkdirSync(FOLDER, { recursive: true });

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const PAGES = ["README.md", ...filesIn("docs", ".md")].filter((page) => existsSync(join(ROOT, page)));

function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(/^( *)```(\w+) *(.*)\n([\s\S]*?)^\1```/gm)].map((match) => {
    const [, , language, flag, code] = match;
    return { language, flag, code, place: `${page}:${text.slice(0, match.index).split("\n").length}` };
  });
}

function withChecks(code) {
  const checked = code
    .replace(/^( *(?:const|let) (\w+) = .*;) *\/\/ => (.*)$/gm, "$1 expectValue($2, $3);")
    .replace(/^ *console\.log\((.*)\); *\/\/ => (.*)$/gm, "expectValue([$1], [$2]);")
    .replace(/^(.*); *\/\/ => (.*)$/gm, "expectValue($1, $2);")
    .replace(/^(.*); *\/\/ throws (\w+)$/gm, 'expectRefusal(() => $1, "$2");');
  assert.doesNotMatch(checked, /\/\/ (=>|throws)/, "an expectation must follow a statement on its line");
  return checked;
}

function runScript(name, code) {
  const file = join(FOLDER, `${name.replace(/\W/g, "-")}.mjs`);
  writeFileSync(file, `import "../../tests/package/example-globals.mjs";\n${withChecks(code)}`);
  return run(process.execPath, [file], FOLDER);
}

async function runC(code) {
  const [source, program] = [join(FOLDER, "main.c"), join(FOLDER, "main")];
  writeFileSync(source, code);
  await run("clang", ["-std=c17", "-Isrc", source, "build/counted/libtreeq.a", "-lm", "-o", program]);
  const expected = [...code.matchAll(/\/\/ => (.*\n)/g)].map((match) => match[1]);
  assert.equal(await run(program, []), expected.join(""));
}

for (const page of PAGES) {
  let opening = "";
  for (const { language, flag, code, place } of blocksOf(page)) {
    if (language === "c" && code.includes("int main(") && code.includes("treeq.h"))
      test(place, () => runC(code));
    if (language !== "js" || flag === "fragment") continue;
    const whole = flag === "continued" ? `${opening}{\n${code}}\n` : code;
    if (flag !== "continued") opening = code;
    test(place, () => runScript(place, whole));
  }
}

test("an example with a wrong expectation fails", async () => {
  await assert.rejects(runScript("wrong-value", "1 + 1; // => 3\n"), /AssertionError/);
  await assert.rejects(runScript("no-refusal", "treeq.sequence([]); // throws range\n"), /AssertionError/);
});

test("the docs name every function of the C API, and every method of the package", async () => {
  const reference = read("docs/c-api.md");
  for (const [, name] of read("src/treeq.h").matchAll(/^[a-z].*[ *](tq_\w+)\(/gm))
    assert.ok(reference.includes(`\`${name}\``), name);

  const { treeq } = await import("../support/treeq.mjs");
  const edges = [0, 1, 1, 2, 2, 0];
  const owners = [
    treeq,
    treeq.tree({ edges: [] }),
    treeq.ring({ edges }),
    treeq.graph({ edges }),
    treeq.sequence([]),
  ];
  const manual = PAGES.map(read).join("");
  for (const name of owners.flatMap(Object.keys)) assert.match(manual, new RegExp(`[\`.]${name}[(\`]`));
});
