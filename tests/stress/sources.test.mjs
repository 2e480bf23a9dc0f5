// treeq stress on source files and compiled programs, under the usual 8 MiB limit on the stack.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CLI, finish, folder, start } from "../cli/support.mjs";

const needs = (tool, ...args) => ({ skip: spawnSync(tool, args).status !== 0 && `needs ${tool}` });
const [CLANG, PYTHON, JAVA] = [needs("clang", "-v"), needs("python3", "-V"), needs("javac", "-version")];

function stress(words, limit = "-S -s 8192", variables = {}) {
  const script = `ulimit ${limit}; exec "$0" stress dquery --seed 1 --runs 1 --no-full-size ${words}`;
  return finish(start(["-c", script, CLI], "sh", { CC: "clang", CXX: "clang++", ...variables }));
}

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

const compile = (name) =>
  assert.equal(spawnSync("clang", ["-w", "-O2", `${name}.c`, "-o", name], { cwd: folder }).status, 0);

/** It answers the first input, which has one value, after `statement` on line 6. */
const inC = (statement) => `#include <stdio.h>
int table[4], calls;
int down(int depth) { volatile char frame[200] = {1}; return depth ? down(depth - 1) * frame[0] : 1; }
int main(void) {
  int n, q, answer = 1; scanf("%d %*d %d", &n, &q);
  ${statement}
  while (q--) printf("%d\\n", answer);
}
`;
const DEEP = inC("answer = down(200000);");

async function assertPasses(...args) {
  const { status, stdout, stderr } = await stress(...args);
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

test("a recursion past 8 MiB passes, as source and as a compiled program", CLANG, async () => {
  await assertPasses(write("deep.c", DEEP));
  await assertPasses("deep.c", "-s 8192");
  await assertPasses(write("deep.cpp", DEEP), "-s 8192");
  compile("deep");
  await assertPasses("-- ./deep");
  const { stdout } = await stress("./deep", "-s 8192");
  assert.match(stdout, /allows only 8 MiB of stack, so the program may well pass on its judge/);
});

test("a program's files are its own, and a silence is explained", CLANG, async () => {
  const guarded = inC(
    '\n#ifndef ONLINE_JUDGE\nfreopen("mine.txt", "w", stdout);\n#endif\nfopen("mine.txt", "w");',
  );
  write("mine.txt", "precious");
  await assertPasses(write("files.c", guarded));
  compile("files");
  const { stdout } = await stress("./files");
  assert.match(stdout, /printed nothing.*wrote the file mine\.txt.*freopen.*-DONLINE_JUDGE/);
  assert.equal(readFileSync(join(folder, "mine.txt"), "utf8"), "precious");
});

/** Debugging output, and a call deep enough for a long report, put the report's first line in the middle. */
const NOISY =
  'if (!calls++) fprintf(stderr, "%9000d\\n", 0); if (calls < 99) { rewind(stdin); return main(); }';

test("the sanitizers name the line", CLANG, async () => {
  for (const [statement, report] of [
    ["answer = 2 + table[n + 3];", /UBSan reports: index 4 out of bounds/],
    [
      `${NOISY} int *cell = __builtin_malloc(4); answer = 2 + (cell[n] & 1);`,
      /ASan reports: heap-buffer-overflow/,
    ],
  ]) {
    const { stdout } = await stress(`${write("a fault.c", inC(statement)).replace(" ", "\\ ")} --json`);
    const [hint] = JSON.parse(stdout).hints;
    assert.match(hint, report);
    // Only a symbolizer, which may be missing, can give ASan's line.
    if (hint.includes("UBSan") || hint.includes("\n"))
      assert.ok(hint.endsWith(`\na fault.c:6: ${statement}`), hint);
  }
});

test("C++ builds under an older standard if it must, and a compiler's errors are shown", CLANG, async () => {
  await assertPasses(write("old.cpp", inC("register int requires = 1; answer = requires;")));
  const { status, stderr } = await stress(write("broken.c", inC("answer = undeclared;")));
  assert.equal(status, 2);
  assert.match(stderr, /^treeq: broken\.c does not compile:\nbroken\.c:6:\d+: error: .*undeclared/);
});

test("a missing compiler is named", async () => {
  const { status, stderr } = await stress(write("any.cpp", ""), undefined, { CXX: "no-such-compiler" });
  assert.deepEqual([status, stderr], [2, 'treeq: cannot run "no-such-compiler", which CXX names\n']);
  assert.match((await stress("any.cpp", undefined, { TMPDIR: "/no-such-folder" })).stderr, /no-such-folder/);
});

test("Python gets a deep recursion, its own modules and a longer limit", PYTHON, async () => {
  write("helper.py", "def down(depth): return down(depth - 1) if depth else 1\n");
  const main = `from helper import down
if __name__ == "__main__":
    answer = down(200000)
    for _ in range(int(open(0).read().split()[2])): __builtins__.print(answer)
    exit()
`;
  assert.match(await assertPasses(write("deep.py", main)), /limit was 30 s/);
  await assertPasses("deep.py", "-s 8192");
  const { stdout } = await stress(`${write("raises.py", "x = 1\nx[0]\n")} --shrink-time 0.001`);
  assert.match(stdout, /^Crash.*exit status 1\n[\s\S]*last\):\n.*raises\.py", line 2[\s\S]*TypeError/);
  assert.match((await stress(write("broken.py", "def :"))).stderr, /does not compile:[\s\S]*SyntaxError/);
});

test("Java gets a deep recursion, whatever its class and package are called", JAVA, async () => {
  const text = `package judge.tasks; // public class Wrong {
class Reader { public class Inner {} }
public class Solution {
  static int down(int depth) { return depth == 0 ? 1 : down(depth - 1); }
  public static void main(String[] args) {
    String[] tokens = new java.util.Scanner(System.in).useDelimiter("\\\\A").next().split("\\\\s+");
    if (System.getProperty("ONLINE_JUDGE") != null)
      for (int q = Integer.parseInt(tokens[2]); q > 0; q--) System.out.println(down(500000));
  }
}`;
  await assertPasses(write("task-1.java", text));
});

test(
  "a thread that dies is not taken for freopen, nor the program's own limit for ours",
  PYTHON,
  async () => {
    const text = `import sys, threading
sys.setrecursionlimit(100)
def down(depth): return down(depth - 1) if depth else 1
threading.Thread(target=lambda: print(down(200))).start()
`;
    const { hints } = JSON.parse(
      (await stress(`${write("thread.py", text)} --json --shrink-time 0.001`)).stdout,
    );
    assert.equal(hints.length, 1);
    assert.match(hints[0], /looks like the stack.*a lower limit that the program sets itself/);
  },
);

test("a missing file suggests freopen, unless it is the script itself", async () => {
  write("opens.sh", "cat input.txt");
  assert.match((await stress("--shrink-time 0.001 sh opens.sh")).stdout, /freopen/);
  const { stdout } = await stress("--shrink-time 0.001 sh mistyped.sh");
  assert.match(stdout, /mistyped\.sh: No such file/);
  assert.doesNotMatch(stdout, /freopen/);
});

test("an overflow that a runtime names is explained", async () => {
  const { stdout } = await stress(
    "--shrink-time 0.001 sh -c 'echo java.lang.StackOverflowError >&2; exit 1'",
  );
  assert.match(stdout, /This looks like the stack/);
  assert.doesNotMatch(stdout, /freopen/);
});

test("no scratch folder is left", () =>
  assert.deepEqual(
    readdirSync(folder).filter((name) => /^treeq-|__pycache__|\.class$/.test(name)),
    [],
  ));
