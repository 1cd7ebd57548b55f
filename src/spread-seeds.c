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
 * covers more of that round's samples, the exchanges start again from it.
 *
 * With direction, the samples are reverse-reachable sets (spread-reverse.h),
 * and the floor is the team of highest out-degree. Such samples tell less of
 * the largest outbreaks, so the best of many candidates may be just the
 * luckiest. A few seeds are therefore always chosen from a short list. */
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
/* With direction, the pilot has a further set for every so many nodes, so that
 * it meets some of the few large sets that a round will keep. */
#define NODES_PER_PILOT_SET 4

/* What the rounds need to know, with or without direction. */
typedef struct {
  cover_source_t source;
  const int32_t *members; /* of the plain teams, end to end */
  int32_t teams;
  int32_t pilot;     /* the samples that foresee a round's memory */
  double wanted;     /* the samples of the last round */
  double candidates; /* with more than this, a round has fewer samples */
  double finalists;  /* with more than this, a round is not the last */
  double thinning;
} seeding_plan_t;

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
static double samples_that_fit(task_t *task, const seeding_plan_t *plan,
                               const int32_t *nodes, int32_t candidates,
                               double effort) {
  const seeding_tuning_t tuning = seeding_tuning(task);
  const double words =
      fmin(MOST_WORDS, effort * fmax(tuning.words, tuning.words_per_node *
                                                       plan->source.nodes));
  const coverage_t pilot =
      cover_new(task, &plan->source, nodes, candidates, 0, plan->pilot);
  cover_free(task, &pilot);
  return words / (1 + (double)pilot.length / plan->pilot);
}

/* The first `count` nodes of each plain order, end to end. */
static int32_t *plain_teams(task_t *task, const graph_t *graph, int32_t teams,
                            int32_t count) {
  int32_t *members = TASK_ALLOC(task, (int64_t)teams * count, int32_t);
  for (int32_t method = 0; method < teams; method++) {
    int32_t *order = plain_order(task, graph, method);
    for (int32_t at = 0; at < count && !task_stopped(task); at++) {
      members[method * count + at] = order[at];
    }
    task_free(task, order);
  }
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

static void run_rounds(task_t *task, const seeding_plan_t *plan, int32_t count,
                       double effort, int32_t *seeds) {
  const seeding_tuning_t tuning = seeding_tuning(task);
  const int32_t all = plan->source.nodes;
  const int32_t teams = plan->teams;
  const double wanted = plan->wanted;
  int32_t *places = TASK_ALLOC(task, (int64_t)teams * count, int32_t);
  int32_t *nodes = TASK_ALLOC(task, all, int32_t);
  double *merit = TASK_ALLOC(task, all, double);
  for (int32_t node = 0; nodes && node < all; node++) {
    nodes[node] = node;
  }
  const double fewest = tuning.per_seed * count;
  task->total = 2 * wanted;
  int64_t drawn = 0;
  for (int32_t candidates = all; !task_stopped(task);) {
    find_places(nodes, candidates, plan->members, teams * count, places);
    const double paid = wanted * fmin(1, plan->candidates / candidates);
    const double fit = samples_that_fit(task, plan, nodes, candidates, effort);
    const int64_t samples = (int64_t)fmax(PILOT_SAMPLES, fmin(paid, fit));
    const coverage_t cover =
        cover_new(task, &plan->source, nodes, candidates, drawn, samples);
    drawn += samples;
    const bool enough = 2 * (double)samples >= wanted;
    if ((enough && candidates <= plan->finalists) || candidates <= fewest) {
      cover_choose(task, &cover, places, teams, count, seeds);
      break;
    }
    cover_judge(task, &cover, count, seeds, merit);
    cover_free(task, &cover);
    for (int32_t at = 0; at < teams * count; at++) {
      merit[places[at]] = INFINITY;
    }
    const int32_t kept = (int32_t)fmax(fewest, candidates / plan->thinning);
    thin(task, nodes, merit, candidates, kept);
    candidates = kept;
  }
  for (int32_t at = 0; at < count && !task_stopped(task); at++) {
    seeds[at] = nodes[seeds[at]];
  }
}

static void seed_two_way(task_t *task, const graph_t *graph,
                         const spread_model *model, int32_t count,
                         double effort, int32_t *seeds) {
  const seeding_tuning_t tuning = seeding_tuning(task);
  const int32_t teams = tuning.floor ? PLAIN_METHODS : 0;
  const double samples = fmax(tuning.few_samples, tuning.steps / model->cost);
  const seeding_plan_t plan = {
      .source = {model->nodes, model, NULL},
      .members = plain_teams(task, graph, teams, count),
      .teams = teams,
      .pilot = PILOT_SAMPLES,
      .wanted = effort * fmin(tuning.many_samples, samples),
      .candidates = tuning.candidates_per_step * model->cost,
      .finalists = model->nodes,
      .thinning = tuning.thinning};
  run_rounds(task, &plan, count, effort, seeds);
}

static void seed_along_arcs(task_t *task, const graph_t *out,
                            reverse_model_t *model, int32_t count,
                            double effort, int32_t *seeds) {
  const seeding_tuning_t tuning = seeding_tuning(task);
  const int32_t teams = tuning.floor ? PLAIN_DEGREE + 1 : 0;
  const double nodes = model->nodes;
  const int32_t pilot =
      PILOT_SAMPLES + model->nodes / (NODES_PER_PILOT_SET * REVERSE_SETS);
  const double steps =
      fmax(tuning.reverse_steps, tuning.reverse_steps_per_node * nodes);
  const double samples = steps / reverse_calibrate(task, model, pilot);
  const bool few = count <= tuning.few_seeds;
  const seeding_plan_t plan = {
      .source = {model->nodes, NULL, model},
      .members = plain_teams(task, out, teams, count),
      .teams = teams,
      .pilot = pilot,
      .wanted =
          effort * fmin(tuning.many_samples * nodes / REVERSE_SETS, samples),
      .candidates = nodes,
      .finalists = few ? tuning.finalists * count : nodes,
      .thinning = few ? tuning.few_thinning : tuning.thinning};
  run_rounds(task, &plan, count, effort, seeds);
}

void spread_seeds(task_t *task, const digraph_t *graph,
                  const double *probability, bool alike, uint64_t seed,
                  int32_t count, double effort, int32_t *seeds) {
  if (graph->directed) {
    reverse_model_t model =
        reverse_model_new(task, graph, probability, alike, seed);
    seed_along_arcs(task, &graph->out, &model, count, effort, seeds);
  } else {
    const spread_model model =
        spread_model_of(task, graph, probability, alike, seed);
    seed_two_way(task, &graph->out, &model, count, effort, seeds);
  }
}
