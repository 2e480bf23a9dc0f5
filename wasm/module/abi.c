// What a wasm host needs beside treeq.h: a way to take memory, and a way to lend its clock.
#include "base/clock.h"

#include <stdlib.h>

// Room for arguments in the module's memory, aligned to 8 bytes. 0 if there is none.
void *tq_alloc(size_t bytes) { return malloc(bytes ? bytes : 1); }
void tq_free(void *memory) { free(memory); }

#ifdef __wasm__
__attribute__((import_module("treeq"), import_name("now")))
#endif
double
tq_host_now(void);

double tq_now_ms(void) { return tq_host_now(); }

// Emscripten would import this. Hosts take fresh views of memory after each call instead.
void emscripten_notify_memory_growth(size_t memory_index) { (void)memory_index; }
