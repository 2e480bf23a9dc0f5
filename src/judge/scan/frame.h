// Finds where the data lies in a paste: below its headings, and above its output.
#pragma once

#include "base/buffer.h"
#include "judge/scan/headings.h"

// Where the data begins. *numbered_heading is the last skipped one that held a number, if any.
int32_t tq_find_data(const tq_text *text, tq_range *numbered_heading);

// Whether no data comes after `at`. *output_at is where an Output heading starts, or TQ_NONE.
bool tq_data_ends_at(const tq_text *text, int32_t at, int32_t *output_at);

// Writes the answers that stand under that heading as plain UTF-8, with a NUL after them.
void tq_copy_pasted_output(const tq_text *text, int32_t output_at, tq_buffer *out);
