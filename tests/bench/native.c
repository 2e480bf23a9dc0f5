// usage: native PROBLEM ALGORITHM FILE
//
// Solves twice, so that the second run is as warm as the wasm that it is compared with, and prints
// a line of that run's figures followed by its output.
#include "treeq.h"

#include <stdio.h>
#include <stdlib.h>

static tq_status solve_and_report(tq_context *context, char **arguments, const char *text,
                                  size_t length) {
  for (int run = 0; run < 2; run++)
    if (tq_solve(context, arguments[1], arguments[2], text, length) != TQ_OK) {
      fprintf(stderr, "%s\n", tq_error_message(context));
      return tq_error_code(context);
    }
  for (tq_phase phase = TQ_PARSE; phase < TQ_PHASE_COUNT; phase++)
    printf("%f ", tq_phase_ms(context, phase));
  printf("\n");
  fwrite(tq_output(context), 1, tq_output_length(context), stdout);
  return TQ_OK;
}

int main(int count, char **arguments) {
  FILE *file = count == 4 ? fopen(arguments[3], "rb") : NULL;
  if (!file) {
    fputs("usage: native PROBLEM ALGORITHM FILE\n", stderr);
    return 2;
  }
  char *text = malloc(TQ_MOST_TEXT_BYTES);
  tq_context *context = tq_context_create();
  tq_status status = TQ_MEMORY;
  if (text && context)
    status = solve_and_report(context, arguments, text, fread(text, 1, TQ_MOST_TEXT_BYTES, file));
  tq_context_destroy(context);
  free(text);
  fclose(file);
  return status == TQ_OK ? 0 : 2;
}
