import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "../../dist/treeq.js";
import { importSource } from "./source.mjs";

const { portable, renamed, widened } = await importSource("web/program/dialect.ts");
const { unorderedAssignment, unorderedReads } = await importSource("web/program/evaluation-order.ts");
const { lackBehind, notesIn } = await importSource("web/program/messages.ts");
const { templateFor } = await importSource("web/program/template.ts");
const { toSharedState } = await importSource("wasm/share/state.ts");

test("long is widened in code and formats, and nowhere else", () => {
  assert.equal(
    widened(
      'unsigned long a = 1UL; long long b = 2LL; long double c = 1.0L; // long\nprintf("long %ld %lld", a);',
    ),
    'unsigned long long a = 1ULL; long long b = 2LL; long double c = 1.0L; // long\nprintf("long %lld %lld", a);',
  );
  assert.equal(widened("#define long long long\nlong a;"), "#define long long long\nlong a;");
});

test("Windows' formats and a main without a type are taken", () => {
  assert.equal(portable('int a;\nmain() { printf("%I64d"); }'), 'int a;\nsigned main() { printf("%lld"); }');
  assert.equal(portable("#include <cstdio>\nint\nmain() {}"), "#include <cstdio>\nint\nmain() {}");
});

test("a renamed global leaves the library's members alone", () => {
  assert.equal(
    renamed("int size[9]; a.size = v.size() + std::size(v);", "size"),
    "int size_[9]; a.size_ = v.size() + std::size(v);",
  );
});

test("reads in one argument list are noticed, and reads in turn are not", () => {
  assert.equal(unorderedReads("int a;\nvoid f() { add(read(), read()); }"), 2);
  assert.equal(unorderedReads("int u = read(), v = read(); f(a.size(), b.size());"), undefined);
  assert.equal(
    unorderedReads("for (int i = read(), j = read(); i; i--) if (i) a = read(), b = read();"),
    undefined,
  );
});

test("an assignment whose sides depend on their order is noticed, and the usual ones are not", () => {
  for (const statement of [
    "q[++n] = ((Query){x, y, n, t});",
    "q[n++] = {l, r, n};",
    "e[++ n].id = n;",
    "at[k][--n] += f(a, n);",
    "a[n] = ++n;",
    "a[id[++n]] = n;",
    "a[read()] = read();",
  ])
    assert.equal(unorderedAssignment(`int x;\n${statement}`), 2, statement);
  for (const statement of [
    "to[++n] = v, next[n] = head[u], head[u] = n;",
    "e[++n] = {v, head[u]}; head[u] = n;",
    "order[time[u] = ++n] = u;",
    "if ((a[++n] = x) > n) f(n);",
    "if (a[++n] == n || a[n--] <= n) f();",
    "for (int i = 0; i < n; a[i++] = 0) f(i);",
    "a[++n] = e.n; a[i] = read(); b[v.size()] = v.size();",
    "at[--count[x]] = x; // a[++n] = n;",
  ])
    assert.equal(unorderedAssignment(statement), undefined, statement);
});

test("an error in a header goes to the program's line, and a lack is explained", () => {
  const notes = notesIn(
    "/treeq/a.h:3:1: error: undefined template '__gnu_pbds::tree<int>'\nprogram:7:2: note: here\n",
  );
  assert.deepEqual(
    notes.map(({ line }) => line),
    [7],
  );
  assert.match(lackBehind(notes), /pb_ds/);
  assert.equal(lackBehind([{ text: "expected ';'" }]), undefined);
});

test("a link's program is checked", () => {
  const program = { language: "c", source: "int main() {}" };
  assert.deepEqual(toSharedState({ problem: "lca", program }).program, program);
  assert.throws(() => toSharedState({ problem: "lca", program: { language: "c" } }), /damaged/);
});

test("every problem's template reads its whole input, and prints as many answers as are due", async (t) => {
  const treeq = await load();
  const folder = mkdtempSync(join(tmpdir(), "treeq-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [source, program] = [join(folder, "all.c"), join(folder, "all")];
  const readers = treeq.problems.map((problem, i) =>
    templateFor(problem, "c").replace("int main()", `void read_${i}()`),
  );
  const main = `int main(int count, char **words) {
    ${readers.map((_, i) => `if (!strcmp(words[1], "${i}")) read_${i}();`).join("\n")}
    char rest;
    return feof(stdin) || scanf(" %c", &rest) == 1;
  }`;
  writeFileSync(source, readers.join("\n") + main);
  execFileSync("cc", ["-w", source, "-o", program]);
  const tokens = (text) => text.match(/\S+/g)?.length;
  for (const [i, { id }] of treeq.problems.entries()) {
    const input = treeq.generate(id, { size: 9 });
    const { status, stdout } = spawnSync(program, [`${i}`], { input, encoding: "utf8", timeout: 20_000 });
    assert.deepEqual([id, status, tokens(stdout)], [id, 0, tokens(treeq.solve(id, input).output)]);
  }
});

test("the site ships the licences of what it bundles, and the element holds none of the tab", () => {
  const licences = readFileSync("dist/site/licences.txt", "utf8");
  for (const name of ["@codemirror/view", "comlink", "browser_wasi_shim", "LLVM Exceptions", "musl"])
    assert.ok(licences.includes(name), name);
  assert.doesNotMatch(readFileSync("dist/treeq-embed.js", "utf8"), /treeq-program|failing input/);
});
