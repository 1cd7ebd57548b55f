#include "critical-ties.h"

#include "critical-survey.h"

#define SAMPLES 200
#define TIES_WORK 100000000
#define TIES_PASSES 8

typedef struct {
  state_t *state;
  double score;
  uint64_t *seen;
  int32_t found;
  double *counts;
} sample_t;

/* Whether a node can stand in for the first of the cluster just surveyed. */
static bool stands_in(const sample_t *sample, const visit_t *visit) {
  const state_t *state = sample->state;
  const problem_t *problem = &state->problem;
  const double cost = problem->cost[visit->node];
  const double whole = state->groups[0].mass;
  const double piece = fmax(visit->widest, survey_rest(state, visit, whole));
  if (problem->goal == GOAL_COST) {
    return piece <= problem->limit &&
           cost == problem->cost[state->visits->node];
  }
  if (state->cost + cost > problem->limit) {
    return false;
  }
  return problem->goal == GOAL_LARGEST
             ? !is_below(sample->score, piece)
             : fabs(survey_gain(state, visit) -
                    survey_gain(state, state->visits)) <=
                   TIE_SHARE * sample->score;
}

/* Swaps a removed node for one drawn from all that do as well. */
static void swap_node(const sample_t *sample, int32_t node) {
  state_t *state = sample->state;
  state_put(state, node, 0);
  const int32_t size = survey_around(state, node);
  for (int32_t place = 1, found = 1; place < size; place++) {
    const visit_t *visit = state->visits + place;
    if (visit->node >= state->problem.anchors && stands_in(sample, visit) &&
        random_below(&state->random, ++found) == 0) {
      node = visit->node;
    }
  }
  state_remove(state, node);
}

/* Counts the state's set if it is new. Returns whether it scores as it should.
 */
static bool count_set(sample_t *sample) {
  state_t *state = sample->state;
  const double score = effect_score(&state->problem, survey(state));
  if (is_below(score, sample->score) || is_below(sample->score, score)) {
    return false;
  }
  uint64_t hash = 0;
  for (int32_t at = 0; at < state->count; at++) {
    hash += random_mix((uint64_t)state->removed[at] + 1);
  }
  for (int32_t at = 0; at < sample->found; at++) {
    if (sample->seen[at] == hash) {
      return true;
    }
  }
  sample->seen[sample->found++] = hash;
  for (int32_t at = 0; at < state->count; at++) {
    sample->counts[state->removed[at]]++;
  }
  return true;
}

double critical_ties(state_t *state, const set_t *sets, int32_t count,
                     double *counts) {
  const problem_t *problem = &state->problem;
  const int32_t sweeps = SAMPLES / count;
  sample_t sample = {
      state, 0, TASK_ALLOC(state->task, SAMPLES + count, uint64_t), 0, NULL};
  sample.counts = counts;
  int32_t *turns = TASK_ALLOC(state->task, problem->graph.nodes, int32_t);
  for (int32_t index = 0; index < count && !task_stopped(state->task);
       index++) {
    const set_t *set = sets + index;
    const int64_t stop =
        state->work + (TIES_WORK + TIES_PASSES * problem_pass(problem)) / count;
    state_load(state, set->nodes, set->count);
    sample.score = effect_score(problem, survey(state));
    count_set(&sample);
    for (int32_t sweep = 0; sweep < sweeps && state->work < stop; sweep++) {
      for (int32_t at = 0; at < set->count; at++) {
        turns[at] = state->removed[at];
      }
      random_shuffle(&state->random, turns, set->count);
      for (int32_t at = 0;
           at < set->count && state->work < stop && state_going(state); at++) {
        swap_node(&sample, turns[at]);
      }
      if (!count_set(&sample)) {
        state_load(state, set->nodes, set->count);
        survey(state);
      }
    }
  }
  return sample.found;
}
