// Linked into every program. It tells the sandbox of the limits that the program meets.
#include <stdio.h>
#include <stdlib.h>

void treeq_out_of_memory(void);
void treeq_opens_file(void);
void treeq_reopens_stream(void);

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);

// Address 0 can be written here, so an unchecked null would pass for a wrong answer.
static void *granted(void *block) {
  if (!block) treeq_out_of_memory();
  return block;
}

void *__wrap_malloc(size_t size) { return granted(__real_malloc(size)); }
void *__wrap_calloc(size_t count, size_t size) { return granted(__real_calloc(count, size)); }
void *__wrap_realloc(void *block, size_t size) { return granted(__real_realloc(block, size)); }

FILE *__wrap_fopen(const char *path, const char *mode) {
  treeq_opens_file();
  return NULL;
}

// Some judges do use files, so the stream stays as it is.
FILE *__wrap_freopen(const char *path, const char *mode, FILE *stream) {
  if (path && stream != stderr) treeq_reopens_stream();
  return stream;
}

__attribute__((weak)) int system(const char *command) { return -1; }

__attribute__((constructor(101))) static void enlarge_buffers(void) {
  static char input[1 << 16], output[1 << 16];
  setvbuf(stdin, input, _IOFBF, sizeof input);
  setvbuf(stdout, output, _IOFBF, sizeof output);
}
