#include "query/choice/survey.h"

#include "base/compress.h"
#include "base/work.h"
#include "tree/strands.h"

typedef struct tq_survey {
  tq_arena scratch;
  bool knows_tree;
  int32_t height, mean_depth;
  int64_t light_subtree_total;
  int32_t strand_height, colour_count; // each 0 until it is known
} Survey;

Survey *tq_survey_new(tq_arena *arena) {
  Survey *survey = tq_new(arena, Survey, 1);
  if (survey) *survey = (Survey){.scratch = tq_arena_beside(arena)};
  return survey;
}

TQ_HOT void measure_tree(Survey *survey, const tq_tree *tree) {
  int64_t depths = 0, light = 0;
  int32_t height = 0;
  for (tq_node x = 1; x < tree->count; x++) {
    depths += tree->depth[x];
    height = tq_max(height, tree->depth[x]);
    light += tree->size[x] & -(tree->head[x] == x);
  }
  survey->knows_tree = true;
  survey->height = height;
  survey->mean_depth = (int32_t)(depths / tree->count);
  survey->light_subtree_total = light;
  TQ_WORK(tree->count);
}

static const Survey *with_tree_measured(const tq_input *input) {
  if (!input->survey->knows_tree) measure_tree(input->survey, tq_tree_of(input));
  return input->survey;
}

int32_t tq_height(const tq_input *input) { return with_tree_measured(input)->height; }

int32_t tq_mean_depth(const tq_input *input) { return with_tree_measured(input)->mean_depth; }

int32_t tq_strand_height(const tq_input *input) {
  Survey *survey = input->survey;
  if (survey->strand_height == 0) {
    survey->strand_height = tq_height_in_strands(&survey->scratch, tq_tree_of(input));
    tq_arena_clear(&survey->scratch);
  }
  return survey->strand_height;
}

int64_t tq_light_subtree_total(const tq_input *input) {
  return with_tree_measured(input)->light_subtree_total;
}

int32_t tq_colour_count(const tq_input *input) {
  Survey *survey = input->survey;
  if (survey->colour_count == 0) {
    int32_t n = input->graph.vertex_count;
    survey->colour_count = tq_compress(&survey->scratch, input->colours, n, NULL).distinct;
    tq_arena_clear(&survey->scratch);
    TQ_WORK(n);
  }
  return survey->colour_count;
}

void tq_forget_colour_count(const tq_input *input) { input->survey->colour_count = 0; }
