// One summary for all the questions with updates, in 128 bits, and one change for all the updates.
#pragma once

#include "base/basics.h"

// An array takes either assignments or flips, so a change never has both.
typedef struct {
  bool assigns, flips;
  int64_t value;
} Change;

enum { CHANGES_COMMUTE = false };

static inline Change no_change(void) { return (Change){0}; }
static inline bool is_change(Change change) { return change.assigns || change.flips; }

static inline Change compose(Change older, Change newer) {
  older.flips ^= newer.flips;
  return newer.assigns ? newer : older;
}

static inline bool overwrites(Change change) { return change.assigns; }

static inline int64_t changed_number(int64_t number, Change change) {
  TQ_ASSERT(!(change.assigns && change.flips));
  if (change.assigns) return change.value;
  return change.flips ? -number : number;
}

// `largest` means nothing when the length is 0.
typedef struct {
  tq_wide sum, prefix, suffix, best, largest;
} Figures;

typedef struct {
  Figures as_is, flipped;
  int32_t length;
} Summary;

static tq_wide larger(tq_wide a, tq_wide b) { return a > b ? a : b; }

static Figures repeated_figures(tq_wide number, int32_t length) {
  tq_wide sum = number * length, best = larger(sum, 0);
  return (Figures){sum, best, best, best, number};
}

static Summary repeated(int64_t number, int32_t length) {
  return (Summary){repeated_figures(number, length), repeated_figures(-(tq_wide)number, length),
                   length};
}

static Summary zeros(int32_t length) { return repeated(0, length); }
static Summary empty(void) { return zeros(0); }

static Figures join_figures(const Figures *left, const Figures *right) {
  return (Figures){
      .sum = left->sum + right->sum,
      .prefix = larger(left->prefix, left->sum + right->prefix),
      .suffix = larger(right->suffix, left->suffix + right->sum),
      .best = larger(larger(left->best, right->best), left->suffix + right->prefix),
      .largest = larger(left->largest, right->largest),
  };
}

static Summary join(Summary left, Summary right) {
  if (left.length == 0) return right;
  if (right.length == 0) return left;
  return (Summary){join_figures(&left.as_is, &right.as_is),
                   join_figures(&left.flipped, &right.flipped), left.length + right.length};
}

static Summary extended(Summary of, int64_t number) { return join(of, repeated(number, 1)); }

static void reverse_figures(Figures *figures) {
  tq_wide prefix = figures->prefix;
  figures->prefix = figures->suffix;
  figures->suffix = prefix;
}

static Summary reversed(Summary of) {
  reverse_figures(&of.as_is);
  reverse_figures(&of.flipped);
  return of;
}

static Summary changed(Summary of, Change change) {
  if (change.assigns) return repeated(change.value, of.length);
  return change.flips ? (Summary){of.flipped, of.as_is, of.length} : of;
}
