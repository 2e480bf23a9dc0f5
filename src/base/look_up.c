#include "base/look_up.h"

void tq_look_up_each(const int32_t *table, const int32_t *keys, int32_t *found, int32_t count) {
  const int32_t *end = keys + count;
  for (; end - keys >= 4; keys += 4, found += 4) {
    int32_t a = table[keys[0]], b = table[keys[1]], c = table[keys[2]], d = table[keys[3]];
    found[0] = a;
    found[1] = b;
    found[2] = c;
    found[3] = d;
  }
  while (keys < end) *found++ = table[*keys++];
}

void tq_store_each(int32_t *table, const int32_t *keys, const int32_t *items, int32_t count) {
  const int32_t *end = keys + count;
  for (; end - keys >= 4; keys += 4, items += 4) {
    int32_t a = keys[0], b = keys[1], c = keys[2], d = keys[3];
    table[a] = items[0];
    table[b] = items[1];
    table[c] = items[2];
    table[d] = items[3];
  }
  while (keys < end) table[*keys++] = *items++;
}
