#include "outcome-distance-survey.h"

#include "core-assert.h"
#include "outcome-reach-damage.h"

#include <math.h>
#include <string.h>

/* An update walks its sources twice, and they tend to be the central ones, so
 * it pays only for up to this share of them. */
#define NEAR_SHARE 0.35
/* What is left of a damage after taking off all of it, at most. */
#define RESIDUE 1e-12
/* A sample for the load takes about as long as this many trees that span the
 * whole network, each of which takes TREE_WORK steps for a node or arc. */
#define LOAD_TREES 32
#define TREE_WORK 8

static double tree_work(const graph_t *graph) {
  return TREE_WORK * (1.0 + graph->nodes + graph->offsets[graph->nodes]);
}

damage_survey_t survey_new(const distances_t *problem, bool load,
                           bool parallel) {
  const int32_t items = problem->scenario->items;
  return (damage_survey_t){.problem = problem,
                           .load = load,
                           .parallel = parallel,
                           .finder = finder_new(problem),
                           .surveyed = all_standing(problem),
                           .damage = TASK_ALLOC(problem->task, items, double),
                           .part = TASK_ALLOC(problem->task, items, double),
                           .load_work = problem->graph->nodes *
                                        tree_work(problem->graph),
                           .random = random_stream(0, 0)};
}

void survey_free(const damage_survey_t *survey) {
  task_t *task = survey->problem->task;
  finder_free(&survey->finder);
  task_free(task, survey->surveyed);
  task_free(task, survey->damage);
  task_free(task, survey->part);
}

static double replace_parts(const damage_survey_t *survey, damage_pass_t pass) {
  const int32_t items = pass.problem->scenario->items;
  const int32_t *standing = pass.standing;
  pass.standing = survey->surveyed;
  double work = distance_damage(&pass, survey->part);
  for (int32_t item = 0; item < items; item++) {
    const double rest = survey->damage[item] - survey->part[item];
    survey->damage[item] = rest > RESIDUE * survey->part[item] ? rest : 0;
  }
  pass.standing = standing;
  work += distance_damage(&pass, survey->part);
  for (int32_t item = 0; item < items; item++) {
    survey->damage[item] += survey->part[item];
  }
  return work + 2.0 * items;
}

#ifdef EPRANK_DEBUG
/* Only counts of pairs are free of rounding. */
static bool agrees_with_recount(const damage_survey_t *survey,
                                damage_pass_t pass) {
  const distances_t *problem = pass.problem;
  if (problem->efficiency || problem->scenario->value) {
    return true;
  }
  pass.sources = NULL;
  distance_damage(&pass, survey->part);
  return task_stopped(problem->task) ||
         memcmp(survey->part, survey->damage,
                (size_t)problem->scenario->items * sizeof(double)) == 0;
}
#endif

static double sample_load(damage_survey_t *survey, damage_pass_t pass) {
  const graph_t *graph = pass.problem->graph;
  const double share =
      fmin(1, LOAD_TREES * tree_work(graph) / (1 + survey->load_work));
  item_list_t sample = {TASK_ALLOC(pass.problem->task, graph->nodes, int32_t),
                        0};
  for (int32_t node = 0; sample.items && node < graph->nodes; node++) {
    if (random_unit(&survey->random) < share) {
      sample.items[sample.count++] = node;
    }
  }
  pass.sources = &sample;
  const double work = distance_damage(&pass, survey->damage);
  /* A sample that happened to be light must not make the next one huge. */
  survey->load_work = fmax(work / share, survey->load_work / 2);
  task_free(pass.problem->task, sample.items);
  return work + 2.0 * graph->nodes;
}

static double survey_reach(damage_survey_t *survey, damage_pass_t pass) {
  const reach_pass_t whole = {.problem = pass.problem,
                              .standing = pass.standing,
                              .own = true,
                              .guides = true,
                              .parallel = pass.parallel};
  return pass.load ? sample_load(survey, pass)
                   : reach_damage(&whole, survey->damage);
}

double survey_update(damage_survey_t *survey, const int32_t *standing) {
  walker_t *walker = &survey->finder.walker;
  const distances_t *problem = survey->problem;
  damage_pass_t pass = {.problem = problem,
                        .standing = standing,
                        .load = survey->load,
                        .parallel = survey->parallel};
  if (problem->reach) {
    return survey_reach(survey, pass);
  }
  walker->work = walker->polled = 0;
  const item_list_t near =
      sources_near_changes(&survey->finder, survey->surveyed, standing);
  double work = (double)walker->work;
  if (survey->begun && near.count < NEAR_SHARE * problem->graph->nodes) {
    pass.sources = &near;
    work += replace_parts(survey, pass);
    ASSERT(agrees_with_recount(survey, pass));
  } else {
    work += distance_damage(&pass, survey->damage);
  }
  survey->begun = true;
  memcpy(survey->surveyed, standing,
         (size_t)problem->scenario->items * sizeof *standing);
  return work;
}
