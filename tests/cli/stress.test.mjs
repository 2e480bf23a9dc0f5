// treeq stress on real processes. They are small shell and awk programs, which start quickly.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { assertRefused, CLI, finish, folder, run, start } from "./support.mjs";

// cot2, with the answers capped at the variable `cap`.
writeFileSync(
  join(folder, "cot2.awk"),
  `NR == 1 { n = $1; next }
   NR == 2 { split($0, colour); next }
   NR <= n + 1 { link[$1, ++degree[$1]] = $2; link[$2, ++degree[$2]] = $1; next }
   {
     split("", from); split("", seen); queue[last = 1] = $1; from[$1] = 0; count = 0
     for (i = 1; i <= last; i++)
       for (j = 1; j <= degree[queue[i]]; j++)
         if (!((v = link[queue[i], j]) in from)) { from[v] = queue[i]; queue[++last] = v }
     for (v = $2; v; v = from[v]) count += !seen[colour[v]]++
     print (count > cap ? cap : count)
   }`,
);
const capped = (cap) => ["awk", "-v", `cap=${cap}`, "-f", "cot2.awk"];
const stressArgs = (options, program) => ["stress", "cot2", ...options.split(" "), "--", ...program];
const stress = (options, program) => run(stressArgs(options, program));
const failureOf = async (options, script) => {
  const { status, stdout } = await stress(`--json ${options}`, ["sh", "-c", script]);
  assert.equal(status, 1);
  return JSON.parse(stdout);
};

/** A script that starts a helper, and notes the ids of both processes in a file. */
const withHelper = (name, rest) => `sleep 60 & echo $$ $! >>${name}; ${rest}`;

async function idsIn(name) {
  const path = join(folder, name);
  while (!existsSync(path) || !readFileSync(path, "utf8").includes("\n")) await sleep(10);
  return readFileSync(path, "utf8").trim().split(/\s+/);
}

const statesOf = (ids) => spawnSync("ps", ["-o", "stat=", "-p", ids], { encoding: "utf8" }).stdout;

async function assertAllEnded(name) {
  const ids = (await idsIn(name)).join(",");
  // One that has ended, but has yet to be collected, is in state Z.
  const states = () => statesOf(ids).replace(/Z.*|\s/g, "");
  for (let tries = 0; states() && tries < 100; tries++) await sleep(50);
  assert.equal(states(), "");
}

test("a cot2 program that caps its answers at 3 is shrunk to 4 vertices and 1 query", async () => {
  const { status, stdout, stderr } = await stress(
    "--seed 5 --runs 40 --out failing.txt --playground http://localhost:9000/t/",
    capped(3),
  );
  assert.deepEqual([status, stderr], [1, ""]);
  const saved = readFileSync(join(folder, "failing.txt"), "utf8");
  assert.match(saved, /^4 1\n1 2 3 4\n/);
  for (const part of [
    `Input:\n${saved}`,
    "Expected:\n4\n",
    "Actual:\n3\n",
    "seed 5",
    "to 4 vertices and 1 query",
  ])
    assert.ok(stdout.includes(part), part);
  assert.match(stdout, /^http:\/\/localhost:9000\/t\/#v1\.[\w-]+$/m);
});

test("a right program passes", async () => {
  const { status, stdout } = await stress("--seed 5 --runs 8 --no-full-size", capped(1e6));
  assert.equal(status, 0);
  assert.match(stdout, /^Passed 8 small inputs and 0 of the judge's size, with seed 5\.\n/);
  assert.match(stdout, /^The slowest took [\d.]+ s \([\w-]+ of size \d+\)\. The time limit was 5 s/m);
});

test("-- may be left out, and our options may follow a program that has no arguments", async () => {
  const passed = await run(["stress", "cot2", "--runs", "2", "--no-full-size", ...capped(1e6)]);
  assert.match(passed.stdout, /^Passed 2 /);
  const own = await run(["stress", "cot2", "--json", "echo", "x", "--seed", "--", "-o"]);
  assert.equal(JSON.parse(own.stdout).actual, "x --seed -- -o\n");
  assert.equal(JSON.parse((await run(["stress", "cot2", "true", "--seed=7", "--json"])).stdout).seed, 7);
});

test("standard error keeps its start and its end", async () => {
  const script = "echo first >&2; yes middle | head -n 9000 >&2; echo last >&2; exit 1";
  const { stdout } = await stress("--seed 1", ["sh", "-c", script]);
  assert.match(stdout, /Diagnostics:\nfirst\n(middle\n)+\.\.\.\n(middle\n)+last\n/);
});

test("time that a program spends stopped is not its own, whether or not the tester is stopped too", async () => {
  const script = `echo $$ >>paused; kill -STOP $$; exec ${capped(1e6).join(" ")}`;
  const tester = start(stressArgs("--runs 1 --no-full-size --time-limit 0.5", ["sh", "-c", script]));
  const [program] = await idsIn("paused");
  // A SIGCONT that came before it had stopped would be lost.
  while (/^\s*[^T\s]/.test(statesOf(program))) await sleep(10);
  tester.kill("SIGSTOP");
  await sleep(700);
  tester.kill("SIGCONT");
  // Elsewhere the tester cannot see that a program is stopped.
  if (process.platform === "linux") await sleep(700);
  process.kill(Number(program), "SIGCONT");
  assert.match((await finish(tester)).stdout, /^Passed 1 /);
  assert.deepEqual(await idsIn("paused"), [program]);
});

test("time that a program waits for the tester to read its output is not its own", async () => {
  const flood = "until [ -e enough ]; do head -c 4000000 /dev/zero; done >&2";
  const script = `echo $$ >>blocked; ${flood}; exec ${capped(1e6).join(" ")}`;
  const tester = start(stressArgs("--runs 1 --no-full-size --time-limit 1", ["sh", "-c", script]));
  const ids = await idsIn("blocked");
  for (let pause = 0; pause < 20; pause++) {
    tester.kill("SIGSTOP");
    await sleep(105);
    tester.kill("SIGCONT");
    await sleep(10);
  }
  writeFileSync(join(folder, "enough"), "");
  assert.match((await finish(tester)).stdout, /^Passed 1 /);
  assert.deepEqual(await idsIn("blocked"), ids);
});

test("an endless loop is a time-out, whose report gives the limit", async () => {
  const { stdout } = await stress("--time-limit 0.1 --shrink-time 0.001", [
    "sh",
    "-c",
    "while :; do :; done",
  ]);
  assert.match(stdout, /^Time-out on cot2: .*\nThe time limit was 0\.1 s/);
});

test("a crash is reported with its cause and standard error", async () => {
  const killed = await failureOf("--seed 1", "echo it broke >&2; kill -TERM $$");
  assert.deepEqual(
    [killed.verdict, killed.detail, killed.diagnostics],
    ["crash", "killed by SIGTERM", "it broke\n"],
  );
  assert.equal((await failureOf("--seed 1", "exit 3")).detail, "exit status 3");
});

test("arguments reach the program as they are, and its input is a file", async () => {
  const { stdout } = await stress("--json", ["sh", "-c", 'echo "$0"; cat /dev/stdin', "$HOME; --seed *"]);
  assert.equal(JSON.parse(stdout).actual, "$HOME; --seed *\n1 1\n1\n1 1\n");
});

for (const [verdict, options, rest] of [
  ["time-out", "--time-limit 0.5 --shrink-time 0.001", "wait"],
  ["output-limit", "--seed 1", "exec yes"],
  ["wrong-answer", "--seed 1", "echo 0"],
])
  test(`nothing is left running after the verdict ${verdict}`, async () => {
    const failure = await failureOf(options, withHelper(verdict, rest));
    assert.equal(failure.verdict, verdict);
    assert.ok(failure.actual.length < 2 ** 21);
    await assertAllEnded(verdict);
  });

for (const [signal, status] of [
  ["SIGINT", 130],
  ["SIGTERM", "SIGTERM"],
])
  test(`nothing is left running after ${signal}`, async () => {
    const child = start(stressArgs("--time-limit 60", ["sh", "-c", withHelper(signal, "wait")]));
    await idsIn(signal);
    child.kill(signal);
    assert.deepEqual(await finish(child), { status, stdout: "", stderr: "" });
    await assertAllEnded(signal);
  });

test("nothing is left running when a script that uses the library exits", async () => {
  const script = `import { stress } from ${JSON.stringify(join(CLI, "../stress.js"))};
    process.stdin.on("end", () => process.exit()).resume();
    await stress("cot2", ["sh", "-c", ${JSON.stringify(withHelper("exit", "wait"))}], { timeLimit: 60000 });`;
  const child = start(["--input-type=module", "-e", script], process.execPath);
  await idsIn("exit");
  child.stdin.end();
  assert.equal((await finish(child)).status, 0);
  await assertAllEnded("exit");
});

test("an input that no link can hold is saved even without --out", async () => {
  const { stdout } = await stress("--runs 0 --shrink-time 0.001", ["false"]);
  const [, path] = /The input is saved in (.+)\n$/.exec(stdout);
  assert.ok(readFileSync(path, "utf8").startsWith("40000 100000\n"));
  assert.ok(stdout.length < 2000);
});

test("--out does not replace the user's program", async () => {
  for (const [name, program] of [
    ["mine.cpp", ["false"]],
    ["mine.sh", ["sh", "./mine.sh"]],
  ]) {
    writeFileSync(join(folder, name), "exit 1");
    assertRefused(await stress(`--out ${name}`, program), /would replace your program/);
    assert.equal(readFileSync(join(folder, name), "utf8"), "exit 1");
  }
});

test("misuse is refused with one message", async () => {
  assertRefused(await run(["stress", "cot2"]), /expected the source file or the program/);
  assertRefused(await run(["stress", "cot2", "missing.cpp"]), /cannot read "missing\.cpp": no such file/);
  assertRefused(await run(["stress", "cot2", "a.cpp", "--sed", "1"]), /unexpected "--sed"/);
  assertRefused(await stress("--seed 1", ["./missing"]), /cannot run "\.\/missing": no such program/);
  assertRefused(await stress("--seed 1", ["./cot2.awk"]), /not executable/);
  assertRefused(await stress("--seed 1", ["cot2.awk"]), /not executable, and treeq builds only .*\.cpp/);
  writeFileSync(join(folder, "crlf.sh"), "#!/bin/sh\r\n", { mode: 0o755 });
  assertRefused(await stress("--seed 1", ["crlf.sh"]), /try \.\/crlf\.sh/);
  assertRefused(await stress("--seed 1", ["./crlf.sh"]), /interpreter is missing.*CRLF/);
  assertRefused(await run(["stress", "a.cpp"]), /expected a problem, such as cot2, before "a\.cpp"/);
  assertRefused(await stress("--out nowhere/failing.txt", ["true"]), /cannot write "nowhere\/failing.txt"/);
});
