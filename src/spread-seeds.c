/* The search for seeds. Telling near-equal seeds apart takes more samples than
 * memory holds for every node. So each round keeps the candidates that came
 * nearest to being chosen, and the next has more samples of fewer candidates.
 */
#include "spread-seeds.h"

#include "spread-choose.h"

#include <math.h>
#include <stdlib.h>

/* At an effort of 1, a round stores WORDS, or WORDS_PER_NODE if that is more.
 * It draws what STEPS pay for, from FEW_SAMPLES to MANY_SAMPLES. */
#define WORDS 8e6
#define WORDS_PER_NODE 80
#define MOST_WORDS 4e8
#define STEPS 4e8
#define FEW_SAMPLES 1000
#define MANY_SAMPLES 5e4
#define PILOT_SAMPLES 8
#define THINNING 4

typedef struct {
  double merit;
  int32_t node;
} contender_t;

static int compare_contenders(const void *left, const void *right) {
  const contender_t *one = left;
  const contender_t *two = right;
  const int order = (one->merit < two->merit) - (one->merit > two->merit);
  return order ? order : compare_int32(&one->node, &two->node);
}

/* Keeps the `kept` nodes of highest merit, in ascending order. */
static void thin(task_t *task, int32_t *nodes, const double *merit,
                 int32_t count, int32_t kept) {
  contender_t *contenders = TASK_ALLOC(task, count, contender_t);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t at = 0; at < count; at++) {
    contenders[at] = (contender_t){merit[at], nodes[at]};
  }
  qsort(contenders, (size_t)count, sizeof(contender_t), compare_contenders);
  for (int32_t at = 0; at < kept; at++) {
    nodes[at] = contenders[at].node;
  }
  qsort(nodes, (size_t)kept, sizeof(int32_t), compare_int32);
  task_free(task, contenders);
}

/* How many samples of some candidates may be stored. */
static double samples_that_fit(task_t *task, const spread_model *model,
                               const int32_t *nodes, int32_t candidates,
                               double effort) {
  const double words = fmin(
      MOST_WORDS, effort * fmax(WORDS, 1.0 * WORDS_PER_NODE * model->nodes));
  const coverage_t pilot =
      cover_new(task, model, nodes, candidates, 0, PILOT_SAMPLES);
  cover_free(task, &pilot);
  return words / (1 + (double)pilot.length / PILOT_SAMPLES);
}

void spread_seeds(task_t *task, const spread_model *model, int32_t count,
                  double effort, int32_t *seeds) {
  int32_t *nodes = TASK_ALLOC(task, model->nodes, int32_t);
  double *merit = TASK_ALLOC(task, model->nodes, double);
  for (int32_t node = 0; nodes && node < model->nodes; node++) {
    nodes[node] = node;
  }
  const double wanted =
      effort * fmin(MANY_SAMPLES, fmax(FEW_SAMPLES, STEPS / model->cost));
  const double fewest = 3.0 * count + 20;
  task->total = 2 * wanted;
  int64_t drawn = 0;
  for (int32_t candidates = model->nodes; !task_stopped(task);) {
    /* Many candidates cost more than the sample itself. */
    const double paid = wanted * fmin(1, 8 * model->cost / candidates);
    const double fit = samples_that_fit(task, model, nodes, candidates, effort);
    const int64_t samples = (int64_t)fmax(PILOT_SAMPLES, fmin(paid, fit));
    const coverage_t cover =
        cover_new(task, model, nodes, candidates, drawn, samples);
    drawn += samples;
    const bool last = 2 * (double)samples >= wanted || candidates <= fewest;
    cover_choose(task, &cover, count, seeds, last ? NULL : merit);
    cover_free(task, &cover);
    if (last) {
      break;
    }
    const int32_t kept = (int32_t)fmax(fewest, 1.0 * candidates / THINNING);
    thin(task, nodes, merit, candidates, kept);
    candidates = kept;
  }
  for (int32_t at = 0; at < count && !task_stopped(task); at++) {
    seeds[at] = nodes[seeds[at]];
  }
}
