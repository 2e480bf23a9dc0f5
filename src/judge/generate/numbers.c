// Draws colours, values and weights within the judge's bounds.
#include "judge/generate/generator.h"

// People read small inputs, so those get small numbers.
enum { READABLE_SIZE = 50, READABLE_NUMBER = 20 };

// The index-th of `count` numbers that are spread evenly over the bounds.
static int64_t spread(tq_bounds bounds, int32_t index, int32_t count) {
  if (count == 1) return bounds.most;
  return bounds.least + index * ((int64_t)bounds.most - bounds.least) / (count - 1);
}

static int32_t numbers_within(tq_bounds bounds) { return bounds.most - bounds.least + 1; }

// By default a few colours are frequent and many are rare, so that even short paths have repeats.
static int64_t draw_colour(tq_generator *generator) {
  tq_bounds bounds = generator->problem->judge.colours;
  bool skewed = generator->colours == TQ_DEFAULT;
  int32_t count =
      tq_min(skewed ? generator->size / 2 + 2 : generator->colours, numbers_within(bounds));
  int32_t index =
      skewed ? tq_draw_scaled(&generator->random, count) : tq_draw(&generator->random, count);
  return generator->size <= READABLE_SIZE ? bounds.least + index : spread(bounds, index, count);
}

// The least missing number is large only if a path holds all the small ones, so they are drawn
// from about as many as a long path can collect. A few are far too large to matter.
static int64_t draw_mex_weight(tq_generator *generator) {
  tq_random *random = &generator->random;
  if (generator->colours != TQ_DEFAULT) return tq_draw_low(random, generator->colours);
  if (generator->size > READABLE_SIZE && tq_draw(random, 16) == 0)
    return tq_draw(random, numbers_within(generator->problem->judge.weights));
  int32_t levels = tq_bit_width((uint64_t)generator->height + 1);
  return tq_draw_low(random, 2 + 2 * generator->height / levels);
}

int64_t tq_generate_number(tq_generator *generator, unsigned array) {
  const tq_problem *problem = generator->problem;
  if (array == TQ_COLOURS) return draw_colour(generator);
  if (problem->question == &tq_path_mex_question) return draw_mex_weight(generator);

  tq_bounds bounds = array == TQ_VALUES ? problem->judge.values : problem->judge.weights;
  if (generator->size <= READABLE_SIZE)
    bounds =
        (tq_bounds){tq_max(bounds.least, -READABLE_NUMBER), tq_min(bounds.most, READABLE_NUMBER)};
  int32_t count = numbers_within(bounds);
  // Where there are no colours, their setting limits these numbers instead.
  if (generator->colours != TQ_DEFAULT && !(problem->question->reads & TQ_COLOURS))
    count = tq_min(count, generator->colours);
  return spread(bounds, tq_draw(&generator->random, count), count);
}

int64_t *tq_generate_numbers(tq_generator *generator, unsigned array, int32_t count) {
  if (!(generator->problem->question->reads & array)) return NULL;
  int64_t *numbers = tq_new(generator->arena, int64_t, count);
  for (int32_t i = 0; numbers && i < count; i++) numbers[i] = tq_generate_number(generator, array);
  return numbers;
}
