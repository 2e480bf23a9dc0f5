// The compiler's and the linker's arguments. WASI cannot start a process, so Clang's driver is left out.

export const CPP_STANDARDS = ["c++14", "c++17", "c++20", "c++23"] as const;
export const C_STANDARDS = ["c11", "c23"] as const;
export type Standard = (typeof CPP_STANDARDS)[number] | (typeof C_STANDARDS)[number];

export const MEMORY_BYTES = 2 ** 31;
/** For local arrays. How deep calls may go is up to the browser. */
export const STACK_BYTES = 2 ** 26;

const LIBRARIES = "/usr/lib/wasm32-wasip1";
const words = (text: string): string[] => text.trim().split(/\s+/);
const isCpp = (standard: Standard): boolean => standard.startsWith("c++");

/** What old judges let through. */
const LENIENCE = words(`
  -fwrapv -relaxed-aliasing -fno-strict-return -fno-finite-loops -Wno-everything -Wreturn-type -Wunsequenced
  -Wno-error=return-type -Wuninitialized -Wformat -Wno-format-extra-args`);

const FEATURES = ["simd128", "bulk-memory", "sign-ext", "nontrapping-fptoint", "mutable-globals"];

/** The unsigned and the truncation checks are there to find where a 32-bit `size_t` matters. */
const CHECKS = words(`
  array-bounds signed-integer-overflow integer-divide-by-zero shift-exponent builtin float-cast-overflow
  unsigned-integer-overflow implicit-unsigned-integer-truncation implicit-signed-integer-truncation`).join();

export const CHECKED = [
  `-fsanitize=${CHECKS}`,
  `-fsanitize-recover=${CHECKS}`,
  "-fsanitize-ignorelist=/treeq/unchecked.txt",
  "-debug-info-kind=line-tables-only",
  "-dwarf-version=4",
  "-O1",
];

/** Each takes 20 s to build, so the least used has none. compiler.mk lists the same. */
export const hasPrecompiled = (standard: Standard): boolean => isCpp(standard) && standard !== "c++23";
/** Some hosts read a plus in an address as a space. */
export const precompiledName = (standard: Standard): string => standard.replace("++", "pp");

/** Writes to standard output. */
export function clang(standard: Standard, ...rest: string[]): string[] {
  const cpp = words(`
    -internal-isystem /usr/include/wasm32-wasip1/c++/v1 -internal-isystem /usr/include/c++/v1
    -fcxx-exceptions -fexceptions -fignore-exceptions -fno-threadsafe-statics`);
  return [
    ...words(`clang -cc1 -triple wasm32-unknown-wasip1 -std=${standard.replace("c", "gnu")} -O2 -o -
      -vectorize-loops -mrelocation-model static -mconstructor-aliases -fvisibility=hidden -disable-free
      -fgnuc-version=4.2.1 -ferror-limit 20 -fno-caret-diagnostics -fno-validate-pch -resource-dir /usr
      -DONLINE_JUDGE -D_GNU_SOURCE -D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_SIGNAL
      -D_WASI_EMULATED_MMAN -D_WASI_EMULATED_GETPID -internal-isystem /treeq/include`),
    ...(isCpp(standard) ? cpp : []),
    ...words("-internal-isystem /usr/include -internal-isystem /usr/include/wasm32-wasip1"),
    ...FEATURES.flatMap((feature) => ["-target-feature", `+${feature}`]),
    ...LENIENCE,
    ...rest,
  ];
}

/** Writes to standard output. With the stack first, its overflow is a trap and spoils no data. */
export const link = (...objects: string[]): string[] => [
  ...words(`wasm-ld -m wasm32 -o - --threads=1 --stack-first -z stack-size=${STACK_BYTES}
    --max-memory=${MEMORY_BYTES} --export=__stack_pointer --allow-undefined-file=/treeq/imports.txt
    --wrap=malloc --wrap=calloc --wrap=realloc --wrap=fopen --wrap=freopen
    -L${LIBRARIES} ${LIBRARIES}/crt1-command.o /treeq/runtime.o`),
  ...objects,
  ...words(`-lc++ -lc++abi -lc-printscan-long-double -lc -lwasi-emulated-process-clocks -lwasi-emulated-signal
    -lwasi-emulated-mman -lwasi-emulated-getpid /usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a`),
];
