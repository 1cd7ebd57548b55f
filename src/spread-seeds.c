/* The search for seeds: influence maximisation as maximum coverage of sampled
 * outbreaks, with successive halving of the candidates. Telling near-equal
 * seeds apart takes more samples than memory holds for every node, so it runs
 * in rounds, O(log N) at most. Each round
 *
 * 1. draws as many fresh samples as fit in memory (spread-cover.c), each in
 *    time linear in its open links and the candidates;
 * 2. chooses seeds by lazy greedy and improves them by exchanges
 *    (spread-choose.c), in about the time of reading the samples for each pass;
 * 3. keeps the candidates that came nearest to being chosen.
 *
 * The last round is the first with enough samples. The floor: the teams of
 * highest degree and adaptive degree stay candidates throughout, and if one
 * covers more of that round's samples, the exchanges start again from it. */
#include "spread-seeds.h"

#include "core-assert.h"
#include "rank-plain.h"
#include "spread-choose.h"
#include "spread-tuning.h"

#include <math.h>
#include <stdlib.h>

/* A fifth of what 31 bits can index, since the pilot only estimates. */
#define MOST_WORDS 4e8
/* Enough to foresee a round's memory; 4 do as well. */
#define PILOT_SAMPLES 8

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
  const seeding_tuning_t tuning = seeding_tuning(task);
  const double words =
      fmin(MOST_WORDS,
           effort * fmax(tuning.words, tuning.words_per_node * model->nodes));
  const coverage_t pilot =
      cover_new(task, model, nodes, candidates, 0, PILOT_SAMPLES);
  cover_free(task, &pilot);
  return words / (1 + (double)pilot.length / PILOT_SAMPLES);
}

static graph_t graph_of_model(task_t *task, const spread_model *model) {
  int32_t *from = TASK_ALLOC(task, model->links, int32_t);
  int32_t *to = TASK_ALLOC(task, model->links, int32_t);
  int32_t *offsets = TASK_ALLOC(task, model->nodes + 1, int32_t);
  int32_t *neighbors = TASK_ALLOC(task, 2 * model->links, int32_t);
  if (!task_stopped(task)) {
    for (int32_t link = 0; link < model->links; link++) {
      from[link] = model->ends[link].from + 1;
      to[link] = model->ends[link].to + 1;
    }
    graph_compress(task, model->nodes, model->links, from, to, offsets,
                   neighbors);
  }
  task_free(task, from);
  task_free(task, to);
  return (graph_t){model->nodes, offsets, neighbors};
}

/* The first `count` nodes of each plain order, end to end. */
static int32_t *plain_teams(task_t *task, const spread_model *model,
                            int32_t teams, int32_t count) {
  int32_t *members = TASK_ALLOC(task, (int64_t)teams * count, int32_t);
  const graph_t graph = graph_of_model(task, model);
  for (int32_t method = 0; method < teams; method++) {
    int32_t *order = plain_order(task, &graph, method);
    for (int32_t at = 0; at < count && !task_stopped(task); at++) {
      members[method * count + at] = order[at];
    }
    task_free(task, order);
  }
  task_free(task, (void *)graph.offsets);
  task_free(task, (void *)graph.neighbors);
  return members;
}

/* The places of some members among the candidates' nodes, which ascend. */
static void find_places(const int32_t *nodes, int32_t candidates,
                        const int32_t *members, int32_t count,
                        int32_t *places) {
  for (int32_t at = 0; at < count; at++) {
    const int32_t *found = bsearch(members + at, nodes, (size_t)candidates,
                                   sizeof *nodes, compare_int32);
    ASSERT(found);
    places[at] = (int32_t)(found - nodes);
  }
}

void spread_seeds(task_t *task, const spread_model *model, int32_t count,
                  double effort, int32_t *seeds) {
  const seeding_tuning_t tuning = seeding_tuning(task);
  const int32_t teams = tuning.floor ? PLAIN_METHODS : 0;
  const int32_t *members = plain_teams(task, model, teams, count);
  int32_t *places = TASK_ALLOC(task, (int64_t)teams * count, int32_t);
  int32_t *nodes = TASK_ALLOC(task, model->nodes, int32_t);
  double *merit = TASK_ALLOC(task, model->nodes, double);
  for (int32_t node = 0; nodes && node < model->nodes; node++) {
    nodes[node] = node;
  }
  const double wanted =
      effort * fmin(tuning.many_samples,
                    fmax(tuning.few_samples, tuning.steps / model->cost));
  const double fewest = tuning.per_seed * count;
  task->total = 2 * wanted;
  int64_t drawn = 0;
  for (int32_t candidates = model->nodes; !task_stopped(task);) {
    find_places(nodes, candidates, members, teams * count, places);
    const double paid =
        wanted * fmin(1, tuning.candidates_per_step * model->cost / candidates);
    const double fit = samples_that_fit(task, model, nodes, candidates, effort);
    const int64_t samples = (int64_t)fmax(PILOT_SAMPLES, fmin(paid, fit));
    const coverage_t cover =
        cover_new(task, model, nodes, candidates, drawn, samples);
    drawn += samples;
    const bool last = 2 * (double)samples >= wanted || candidates <= fewest;
    if (last) {
      cover_choose(task, &cover, places, teams, count, seeds);
      break;
    }
    cover_judge(task, &cover, count, seeds, merit);
    cover_free(task, &cover);
    for (int32_t at = 0; at < teams * count; at++) {
      merit[places[at]] = INFINITY;
    }
    const int32_t kept = (int32_t)fmax(fewest, candidates / tuning.thinning);
    thin(task, nodes, merit, candidates, kept);
    candidates = kept;
  }
  for (int32_t at = 0; at < count && !task_stopped(task); at++) {
    seeds[at] = nodes[seeds[at]];
  }
}
