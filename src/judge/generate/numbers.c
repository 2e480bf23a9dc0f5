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

static int32_t colour_count(const tq_generator *generator) {
  const tq_constraints *judge = &generator->problem->judge;
  int32_t count = generator->colours == TQ_DEFAULT ? generator->size / 2 + 2 : generator->colours;
  return tq_min(count, judge->colours_up_to_n ? generator->size : numbers_within(judge->colours));
}

// By default a few colours are frequent and many are rare, so that even short paths have repeats.
static int64_t draw_colour(tq_generator *generator) {
  const tq_problem *problem = generator->problem;
  tq_bounds bounds = problem->judge.colours;
  int32_t count = colour_count(generator);
  int32_t index = generator->colours == TQ_DEFAULT ? tq_draw_scaled(&generator->random, count)
                                                   : tq_draw(&generator->random, count);
  bool consecutive = generator->size <= READABLE_SIZE || problem->judge.colours_up_to_n ||
                     problem->question->reads & TQ_SCORES;
  return consecutive ? bounds.least + index : spread(bounds, index, count);
}

static tq_bounds readable(const tq_generator *generator, tq_bounds bounds) {
  if (generator->size > READABLE_SIZE) return bounds;
  return (tq_bounds){tq_max(bounds.least, -READABLE_NUMBER), tq_min(bounds.most, READABLE_NUMBER)};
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

  tq_bounds bounds =
      readable(generator, array == TQ_VALUES ? problem->judge.values : problem->judge.weights);
  int32_t count = numbers_within(bounds);
  // Where there are no colours, their setting limits these numbers instead.
  if (generator->colours != TQ_DEFAULT && !(problem->question->reads & TQ_COLOURS))
    count = tq_min(count, generator->colours);
  // Values that are counted need repeats, as colours do.
  else if (problem->question == &tq_range_weighted_mode_question)
    count = tq_min(count, generator->size / 4 + 2);
  return spread(bounds, tq_draw(&generator->random, count), count);
}

int64_t *tq_generate_numbers(tq_generator *generator, unsigned array, int32_t count) {
  if (!(generator->problem->question->reads & array)) return NULL;
  int64_t *numbers = tq_new(generator->arena, int64_t, count);
  for (int32_t i = 0; numbers && i < count; i++) numbers[i] = tq_generate_number(generator, array);
  return numbers;
}

static int64_t draw_within(tq_generator *generator, tq_bounds bounds) {
  return bounds.least + tq_draw(&generator->random, numbers_within(bounds));
}

static tq_scores draw_scores(tq_generator *generator) {
  int32_t n = generator->size, count = colour_count(generator);
  tq_bounds bounds = readable(generator, generator->problem->judge.scores);
  int64_t *worths = tq_new(generator->arena, int64_t, count);
  int64_t *factors = tq_new(generator->arena, int64_t, n);
  if (!factors) return (tq_scores){0};
  for (int32_t i = 0; i < count; i++) worths[i] = draw_within(generator, bounds);
  // The judge's factors never increase. These fall by steps that would reach the least at the end.
  for (int32_t i = 0; i < n; i++) {
    factors[i] = bounds.most;
    bounds.most -= tq_draw(&generator->random, 2 * numbers_within(bounds) / (n - i) + 2);
    bounds.most = tq_max(bounds.most, bounds.least);
  }
  return (tq_scores){count, worths, factors};
}

void tq_generate_parameters(tq_generator *generator, tq_input *input) {
  const tq_problem *problem = generator->problem;
  if (tq_has_part(problem, TQ_PART_ROOT))
    input->root = tq_draw(&generator->random, generator->size);
  if (problem->question->reads & TQ_SCORES) input->scores = draw_scores(generator);
  if (problem->question->reads & TQ_MODULUS)
    input->modulus = draw_within(generator, generator->size > READABLE_SIZE ? problem->judge.modulus
                                                                            : (tq_bounds){20, 200});
}
