// Builds a large stack into a C or C++ program, where the system's limit cannot be raised far enough.
import { writeFileSync } from "node:fs";
import { isSmallStack, systemStackMiB } from "../stack.js";

/** The most that macOS takes on ARM. */
export const LINKED_STACK_MIB = 512;

/** With the linker's --wrap, it runs main in a thread, whose stack no limit binds. It is both C and C++. */
const MAIN_IN_THREAD = `#include <pthread.h>
#include <stdlib.h>
#ifdef __cplusplus
extern "C" {
#endif
int __real_main(int count, char **words);
static void *call_main(void *words) { exit(__real_main(1, (char **)words)); }
int __wrap_main(int count, char **words) {
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, (size_t)${LINKED_STACK_MIB} << 20);
  if (pthread_create(&thread, &attributes, call_main, words) != 0) return __real_main(count, words);
  return pthread_join(thread, NULL);
}
#ifdef __cplusplus
}
#endif
`;

/** What to add to the command of a compiler for `target`. It may write a source file at `sparePath`. */
export function stackArguments(target: string, sparePath: string): string[] {
  const bytes = `0x${(LINKED_STACK_MIB * 2 ** 20).toString(16)}`;
  if (/darwin|macos/.test(target)) return [`-Wl,-stack_size,${bytes}`];
  if (/msvc/.test(target)) return [`-Wl,/STACK:${bytes}`];
  if (/mingw|cygwin|msys|windows/.test(target)) return [`-Wl,--stack,${bytes}`];
  if (!isSmallStack(systemStackMiB())) return [];
  writeFileSync(sparePath, MAIN_IN_THREAD);
  return [sparePath, "-pthread", "-Wl,--wrap=main"];
}
