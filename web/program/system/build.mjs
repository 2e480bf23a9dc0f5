// Builds one file of dist/site/compiler, named by the argument. compiler.mk says what each depends on.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { importSource } from "../../../scripts/import-source.mjs";

const PACKAGE = "node_modules/@yowasp/clang/gen";
const HERE = "web/program/system";
const target = process.argv[2];
const folder = dirname(target);
const { archive, filesIn, joined } = await importSource("web/program/toolchain/archive.ts");
const { clang } = await importSource("web/program/toolchain/commands.ts");
const { Llvm } = await importSource("web/program/toolchain/llvm.ts");

/** Of Clang's own headers, those that are not for some processor. */
const WANTED =
  /^(lib\/.*\.[ao]$|include\/(c\+\+\/v1\/(?!__cxx03)|wasm32-wasip1\/|(_*std|_*float|limits|inttypes|iso646|tgmath)[^/]*$))/;
const PB_DS = "#include <ext/pb_ds/assoc_container.hpp>\n";
/** Headers that programs include out of habit. */
const STAND_INS = {
  "bits/extc++.h": `#include <bits/stdc++.h>\n${PB_DS}`,
  ...Object.fromEntries(
    ["tree_policy", "hash_policy", "trie_policy", "priority_queue", "detail/standard_policies"].map(
      (name) => [`ext/pb_ds/${name}.hpp`, PB_DS],
    ),
  ),
  ...Object.fromEntries(
    ["immintrin.h", "x86intrin.h", "emmintrin.h", "xmmintrin.h", "ext/rope", "ext/numeric"].map((name) => [
      name,
      "",
    ]),
  ),
};

const filesUnder = (root) =>
  readdirSync(root, { recursive: true })
    .filter((path) => statSync(`${root}/${path}`).isFile())
    .sort();

async function llvmWith(files) {
  const llvm = new Llvm(await WebAssembly.compile(readFileSync(`${PACKAGE}/llvm.core.wasm`)));
  llvm.add(files);
  return async (command) => {
    const { succeeded, output, messages } = await llvm.run(command);
    if (!succeeded) throw new Error(messages);
    return joined(output);
  };
}

function packageFiles() {
  const unpacked = "build/compiler";
  mkdirSync(unpacked, { recursive: true });
  execFileSync("tar", ["-xf", `${PACKAGE}/llvm-resources.tar`, "-C", unpacked]);
  const paths = filesUnder(unpacked).filter((path) => WANTED.test(path));
  const files = new Map(paths.map((path) => [`usr/${path}`, readFileSync(`${unpacked}/${path}`)]));
  rmSync(unpacked, { recursive: true });
  return files;
}

function amend(files, header, pattern, replacement) {
  const path = `usr/include/c++/v1/${header}`;
  const text = `${files.get(path)}`;
  if (!pattern.test(text)) throw new Error(`<${header}> no longer matches ${pattern}`);
  files.set(path, Buffer.from(`// Modified by treeq.\n${text.replace(pattern, replacement)}`));
}

async function system() {
  const files = packageFiles();
  const members = readFileSync(`${HERE}/bitset-members.inc`);
  amend(files, "bitset", /^.*_LIBCPP_HIDE_FROM_ABI.* size_t count\(\) const/m, `${members}$&`);
  // GCC's sort takes an operator< that is not const.
  amend(files, "__algorithm/comp.h", /\(const _Tp& __lhs, const _Up& __rhs\)/, "(_Tp&& __lhs, _Up&& __rhs)");
  for (const path of filesUnder(HERE).filter((name) => /^include|\.(txt|c|cpp)$/.test(name)))
    files.set(`treeq/${path}`, readFileSync(`${HERE}/${path}`));
  for (const [path, text] of Object.entries(STAND_INS)) files.set(`treeq/include/${path}`, Buffer.from(text));
  const run = await llvmWith(files);
  files.set("treeq/runtime.o", await run(clang("c11", "-emit-obj", "/treeq/runtime.c")));
  files.set("treeq/streams.o", await run(clang("c++14", "-emit-obj", "/treeq/streams.cpp")));
  return archive(files);
}

async function precompiled(name) {
  const run = await llvmWith(filesIn(gunzipSync(readFileSync(`${folder}/system.pack`))));
  const header = ["-x", "c++-header", "/treeq/include/bits/stdc++.h"];
  return run(clang(name.replace("pp", "++"), "-emit-pch", "-fpch-instantiate-templates", ...header));
}

function manifest() {
  const entries = filesUnder(folder)
    .filter((name) => name.endsWith(".pack"))
    .map((name) => {
      const bytes = readFileSync(`${folder}/${name}`);
      const digest = createHash("sha256").update(bytes).digest("hex").slice(0, 16);
      return [basename(name, ".pack"), { size: bytes.length, digest }];
    });
  return JSON.stringify(Object.fromEntries(entries));
}

const makers = { llvm: () => readFileSync(`${PACKAGE}/llvm.core.wasm`), system };
const name = basename(target, ".pack");
mkdirSync(folder, { recursive: true });
// A pack is gzipped, but not named .gz, which some hosts would unpack on the way.
writeFileSync(
  target,
  target.endsWith(".json") ? manifest() : gzipSync(await (makers[name] ?? precompiled)(name)),
);
