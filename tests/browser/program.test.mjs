// The "My program" tab. The compiler is heavy, so one page loads it for all the verdicts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import {
  box,
  button,
  decodeLink,
  eventually,
  linkTo,
  openInPlace,
  paste,
  shows,
  site,
  visit,
} from "./support.mjs";

/** Recursive, and right for `distinct-colors` as long as `merge` is. */
const colours = (merge) => `#include <bits/stdc++.h>
#include <ext/pb_ds/assoc_container.hpp>
#pragma GCC target("avx2")
using namespace std;
vector<int> next_to[200001]; set<int> seen[200001]; long long answer[200001];
void visit_from(int u, int parent) {
  for (int v : next_to[u]) if (v != parent) {
    visit_from(v, u);
    if (seen[u].size() < seen[v].size()) seen[u].swap(seen[v]);
    ${merge}
  }
  answer[u] = (__int128)seen[u].size() * __gcd(3, 4) * __lg(2);
}
main() {
#ifndef ONLINE_JUDGE
  abort();
#endif
  int n, u, v; cin >> n;
  for (register int i = 1; i <= n; i++) scanf("%d", &u), seen[i].insert(u);
  for (int i = 1; i < n; i++) cin >> u >> v, next_to[u].push_back(v), next_to[v].push_back(u);
  visit_from(1, 0);
  for (int i = 1; i <= n; i++) printf("%I64d", answer[i]), cout << ' ';
}`;

/** Recursive, and right for `lca`. It is C, which compiles at once. */
const ANCESTORS = `#include <stdio.h>
int up[500000], top[500000], size[500000], heavy[500000], child[500000], sibling[500000];
void measure(int u) {
  size[u] = 1;
  for (int v = child[u]; v; v = sibling[v]) {
    measure(v);
    size[u] += size[v];
    if (!heavy[u] || size[v] > size[heavy[u]]) heavy[u] = v;
  }
}
int number(void) { int x = 0, c; while ((c = getchar_unlocked()) >= '0') x = 10 * x + c - '0'; return x; }
int main(void) {
  int n = number(), q = number();
  for (int v = 1; v < n; v++) up[v] = number(), sibling[v] = child[up[v]], child[up[v]] = v;
  measure(0);
  for (int v = 1; v < n; v++) top[v] = heavy[up[v]] == v ? top[up[v]] : v;
  while (q--) {
    int u = number(), v = number();
    while (top[u] != top[v]) if (top[u] > top[v]) u = up[top[u]]; else v = up[top[v]];
    printf("%d\\n", u < v ? u : v);
  }
}`;

/** It waits by the clock, so that on a quick machine shrinking does not end before Cancel is pressed. */
const SLOW_CRASH = `#include <time.h>\n${ANCESTORS}`.replace(
  "measure(0);",
  "measure(0); if (n > 100) { for (clock_t t = clock(); clock() - t < CLOCKS_PER_SEC;); return 3; }",
);

const inC = (body) => `#include <stdio.h>\n#include <stdlib.h>\nint main(void) {\n${body}\n}`;
const tabOf = (page) => page.locator("treeq-program");
const sourceIn = (page) => box(page, "My program").innerText();
const OWN_INPUT = "3\n5 5 6\n1 2\n2 3\n";

async function verdictOn(page, source, action = "Run on this input") {
  if (source) await paste(page, "My program", source);
  // Until the input is solved, a run shows no Cancel to wait for.
  await page.locator(".list:not(.stale)").waitFor({ state: "attached" });
  await button(page, action).click();
  await button(tabOf(page), "Cancel").waitFor({ state: "hidden" });
  return tabOf(page).getByRole("status").filter({ hasText: /./ }).innerText();
}

/** Runs in the page: a search gets the same inputs each time, and as long as this machine needs for them. */
function steadySearches() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    const options = message.argumentList?.[0]?.value;
    if (options?.searchTime) Object.assign(options, { seed: 1, searchTime: 1e6, shrinkTime: 1e6 });
    postMessage.call(this, message, ...rest);
  };
}

/** Runs in the page: no Worker hears anything until `releaseMessages` is called. */
function holdMessages() {
  const { postMessage } = Worker.prototype;
  const held = [];
  Worker.prototype.postMessage = function (...message) {
    held.push(() => postMessage.apply(this, message));
  };
  window.releaseMessages = () => {
    Worker.prototype.postMessage = postMessage;
    for (const send of held) send();
  };
}

test("the verdicts", async (t) => {
  const page = await visit(
    t,
    await linkTo({ problem: "distinct-colors", input: OWN_INPUT, view: "program" }),
    {
      viewport: { width: 1366, height: 768 },
    },
  );
  await page.evaluate(steadySearches);
  const report = () => tabOf(page).getByRole("region", { name: "Verdict" }).innerText();
  const marked = () => tabOf(page).locator(".faulty-line").allInnerTexts();

  await t.test("a judge's C++ passes unchanged, and its time stands beside ours", async () => {
    assert.match(await verdictOn(page, colours("seen[u].merge(seen[v]);")), /^Passed on this input: all 3/);
    await tabOf(page)
      .getByRole("table", { name: "Times in this tab" })
      .getByText("small-to-large")
      .first()
      .waitFor();
  });

  await t.test("a planted bug is shrunk and drawn, and the earlier input is one click away", async () => {
    const verdict = await verdictOn(page, colours(""), "Find a failing input");
    assert.match(verdict, /^Wrong answer: at answer 1, expected 2, found 1\..* 2 vertices/);
    await eventually(() => tabOf(page).locator(".vertex:is(.lit, .named)").count(), 2);
    assert.deepEqual(await tabOf(page).locator("tr.wrong td").allInnerTexts(), ["2", "≠1"]);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
    assert.deepEqual(
      violations.filter(({ impact }) => /serious|critical/.test(impact)),
      [],
    );
    await button(page, "Bring back my earlier input").click();
    await shows(page, "5 5 6");
  });

  await t.test("a vector's bad index is named with its line", async () => {
    const source = "#include <vector>\nint main() {\n  std::vector<int> v(2);\n  return v[5] * 0 + 3;\n}";
    assert.match(await verdictOn(page, source), /^Crash: exit status 3/);
    assert.match(await report(), /Line 4\s+An index is out of bounds/);
  });

  await tabOf(page).getByRole("combobox").selectOption("c11");

  await t.test("a compile error marks its line", async () => {
    assert.match(await verdictOn(page, inC("oops;")), /^Compile error/);
    assert.deepEqual(await marked(), ["oops;"]);
  });

  await t.test(
    "an overflow and an array's bad index are named, and every wrong answer is marked",
    async () => {
      const source = inC(
        'int n, a[3] = {0}; scanf("%d", &n);\nn *= 1000000000;\nprintf("%d 2 %d", n, 7 + 0 * a[n % 2 + 3]);',
      );
      assert.match(await verdictOn(page, source), /^Wrong answer/);
      assert.match(
        await report(),
        /Line 5\s+Signed overflow: 3 \* 1000000000.*Line 6\s+Index 3 is out of bounds/s,
      );
      assert.equal(await tabOf(page).locator("tr.wrong").count(), 2);
    },
  );

  await t.test("32 bits are never the program's fault", async () => {
    const shifted = (type) =>
      inC(
        `int n; scanf("%d", &n); ${type} big = n * (${type})2000000000;\nprintf("%d 2 1", (int)(big / 3000000000));`,
      );
    assert.match(await verdictOn(page, shifted("long")), /^Passed/);
    assert.match(await report(), /long has 32 bits/);
    assert.match(await verdictOn(page, shifted("size_t")), /^Not judged/);
    assert.match(await report(), /only 32 bits here.*treeq stress distinct-colors solution\.c/s);
  });

  await t.test("a flood, a huge allocation and an endless loop each end", async () => {
    assert.match(await verdictOn(page, inC('for (;;) puts("2 2 1");')), /^Wrong answer: more than/);
    assert.match(
      await verdictOn(page, inC('for (;;) fprintf(stderr, "%p", malloc(1 << 30));')),
      /^Not judged.*memory/,
    );
    assert.match(await verdictOn(page, inC("for (;;);")), /^Time-out/);
  });

  await t.test("Cancel stops a search and keeps the text", async () => {
    await button(page, "Find a failing input").click();
    await shows(page, "Small input 1 of");
    await button(tabOf(page), "Cancel").click();
    assert.equal(await tabOf(page).getByRole("status").innerText(), "Cancelled.");
    assert.match(await sourceIn(page), /for \(;;\);/);
  });

  await t.test("a correct recursive program is not accused, and joins the race", async () => {
    await openInPlace(page, {
      problem: "lca",
      view: "program",
      program: { language: "c", source: ANCESTORS },
    });
    await shows(tabOf(page), "heavy");
    assert.match(
      await verdictOn(page, undefined, "Find a failing input"),
      /^Passed on 400 .* could not be judged here/,
    );
    assert.match(await report(), /call stack ran out.*chain.*treeq stress lca solution\.c --seed \d+/s);
    await page.getByRole("tab", { name: "Compare" }).click();
    await page.getByLabel("Race size").selectOption({ index: 0 });
    await page.getByLabel("With my program").check();
    await page.locator("[data-guest] td").nth(1).getByText("too deep for this tab").waitFor();
    assert.match(await page.locator("[data-guest]").innerText(), /unranked\s+about [\d.]+×/);
  });

  await t.test("Cancel while shrinking shows the smallest failure so far", async () => {
    await page.getByRole("tab", { name: "My program" }).click();
    await paste(page, "My program", SLOW_CRASH);
    await button(page, "Find a failing input").click();
    await shows(page, "Shrinking it");
    await button(tabOf(page), "Cancel").click();
    assert.match(
      await tabOf(page).getByRole("status").filter({ hasText: /./ }).innerText(),
      /^Crash: exit status 3\..* Shrinking was cut short\.$/,
    );
    await button(page, "Bring back my earlier input").waitFor();
  });

  await t.test("a run takes the earlier verdict away before its input is solved", async () => {
    const status = tabOf(page).getByRole("status");
    assert.match(await verdictOn(page, inC("return 3;")), /^Crash/);
    await page.evaluate(holdMessages);
    await paste(page, "Input", "2 1\n0\n0 1\n");
    await button(page, "Run on this input").click();
    await eventually(() => status.innerText(), "");
    await page.evaluate(() => window.releaseMessages());
    await status.getByText("Crash").waitFor();
  });

  await t.test("Cancel while it looks for the cause keeps the input, and accuses nobody", async () => {
    await paste(page, "My program", `${SLOW_CRASH}\n`);
    await button(page, "Find a failing input").click();
    await shows(page, "Shrinking it");
    await page.evaluate(holdMessages);
    await button(tabOf(page), "Cancel").press("Enter");
    await shows(page, "Looking for the cause");
    await page.keyboard.press("Enter");
    await page.evaluate(() => window.releaseMessages());
    assert.match(
      await tabOf(page).getByRole("status").filter({ hasText: /./ }).innerText(),
      /^Not judged: it fails here \(exit status 3\)/,
    );
    assert.match(await report(), /Looking for the cause was cancelled/);
    assert.equal(await tabOf(page).locator(":focus").getAttribute("aria-label"), "Verdict");
    await eventually(async () => Number.parseInt(await box(page, "Input").innerText(), 10) > 100, true);
  });
});

test("a link's program runs nothing and replaces nothing, and each problem keeps its own", async (t) => {
  const page = await visit(t, await linkTo({ problem: "lca", view: "program" }));
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await paste(page, "My program", "// mine");
  await page.goto(await linkTo({ problem: "cot2", view: "program" }));
  await shows(tabOf(page), "N colours");
  await page.goto(
    await linkTo({ problem: "lca", view: "program", program: { language: "c++", source: "// theirs" } }),
  );
  await page.reload();
  await eventually(() => sourceIn(page), "// theirs");
  await button(page, "Back to mine").click();
  await page.reload();
  await eventually(() => sourceIn(page), "// mine");
  await button(page, "Share").click();
  const { program } = await decodeLink(new URL(await box(page, "Text to copy").inputValue()).hash);
  assert.deepEqual(program, { language: "c++", source: "// mine" });
  assert.deepEqual(
    fetched.filter((address) => /compiler|program-/.test(address)),
    [],
  );
});

test("a program is not lost", async (t) => {
  const address = `${site}?problem=lca`;
  const page = await visit(t, address);
  const open = (tab) => tab.getByRole("tab", { name: "My program" }).click();
  const holds = (tab, source) => eventually(() => sourceIn(tab), source);
  await open(page);
  await paste(page, "My program", "// first");
  const other = await page.context().newPage();

  await t.test("two tabs show the latest edit of either", async () => {
    await other.goto(address);
    await open(other);
    await holds(other, "// first");
    await paste(other, "My program", "// second");
    await holds(page, "// second");
  });

  await t.test("a page that Back restores shows what was saved meanwhile", async () => {
    // A page's own write sends it no event, like a write while it was in the cache.
    await page.evaluate(() => {
      localStorage.setItem("treeq-program:lca", '{"language":"c++","source":"// third"}');
      dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
    });
    await holds(page, "// third");
  });

  await t.test("in a full storage it warns, and outlasts a reload and another tab's save", async () => {
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2)
        try {
          localStorage.setItem(`filler ${size}`, "x".repeat(size));
        } catch {
          // A smaller piece is next.
        }
    });
    const long = `// ${"long ".repeat(20)}end`;
    await paste(page, "My program", long);
    await shows(page, "will not save your program");
    await holds(other, "// third");
    await other.evaluate(() => localStorage.clear());
    await paste(other, "My program", "// fourth");
    await page.reload();
    await open(page);
    await holds(page, long);
    await paste(page, "My program", "// fifth");
    await holds(other, "// fifth");
    await page.getByText("will not save your program").waitFor({ state: "hidden" });
    await other.close();
  });

  const borrowed = { problem: "lca", view: "program", program: { language: "c", source: "// theirs" } };

  await t.test("edits to a link's program outlast a visit to another problem", async () => {
    await page.goto(await linkTo(borrowed));
    await holds(page, "// theirs");
    await paste(page, "My program", "// edited");
    await page.goto(await linkTo({ problem: "cot2", view: "program", generator: { size: 5 } }));
    await shows(tabOf(page), "N colours");
    await page.getByLabel("Problem").selectOption("lca");
    await holds(page, "// edited");
  });

  await t.test("and bringing back an input does not undo them", async () => {
    await page.getByRole("tab", { name: "Result" }).click();
    await box(page, "Input").fill("2 1 0 0 1");
    await page.goto(await linkTo(borrowed));
    await holds(page, "// theirs");
    await paste(page, "My program", "// corrected");
    await button(page, "Bring back my earlier input").click();
    await shows(page, "2 1 0 0 1");
    await open(page);
    await holds(page, "// corrected");
  });
});

test("without the compiler's folder, or from disk, the tab says what is missing", async (t) => {
  const page = await visit(t, await linkTo({ problem: "lca", view: "program" }));
  await page.context().route("**/compiler/*", (route) => route.fulfill({ status: 404 }));
  assert.match(await verdictOn(page), /^Not judged\. The compiler is missing: compiler\/manifest\.json/);
  await page.goto(pathToFileURL("dist/site/index.html").href);
  await page.getByRole("tab", { name: "My program" }).click();
  assert.match(await verdictOn(page), /The compiler is missing.*from disk/);
});
