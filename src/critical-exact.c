/* Enumeration. One survey of a set weighs every set with one more node, so a
 * budget of k nodes takes about N^(k - 1) / (k - 1)! surveys. */
#include "critical-exact.h"

#include "critical-survey.h"

#include <string.h>

/* The work that effort 1 allows, and more for sets of up to FEW_NODES. */
#define EXACT_WORK 3e8
#define FEW_WORK 1.5e9
#define FEW_NODES 3
#define MOST_DEPTH 32
/* Below this total, the squares of whole masses are exact. */
#define EXACT_MASS 6e7

typedef struct {
  state_t *state;
  double budget;
  double work;   /* what is allowed */
  double doubt;  /* the error that a score from a survey's sums may have */
  double *least; /* by node: the least cost from it on */
  double surveys;
  int32_t depth;   /* the most nodes in a set */
  double *tallies; /* by size of set: a count by node, and then of the sets */
  int32_t chosen[MOST_DEPTH + 1];
  set_t *best;
} walk_t;

/* No set that costs more is of interest. */
static double ceiling(const walk_t *walk) {
  const double best = walk->best->effect.cost * (1 + 2 * TIE_SHARE);
  return walk->state->problem.goal == GOAL_COST && best < walk->budget
             ? best
             : walk->budget;
}

/* Takes the surveys of a set and of those that extend it from what is `left`,
 * and returns the rest, which is below 0 if it runs out. */
static double count_surveys(walk_t *walk, int32_t size, int32_t from,
                            double cost, double left) {
  const problem_t *problem = &walk->state->problem;
  walk->depth = size + 1 > walk->depth ? size + 1 : walk->depth;
  walk->surveys++;
  left = size < MOST_DEPTH
             ? left - (size < FEW_NODES ? 1 : FEW_WORK / EXACT_WORK)
             : -1;
  for (int32_t node = from; node < problem->graph.nodes && left >= 0; node++) {
    const double more = cost + problem->cost[node];
    if (more + walk->least[node + 1] <= walk->budget) {
      left = count_surveys(walk, size + 1, node + 1, more, left);
    }
  }
  return left;
}

static void record(walk_t *walk, int32_t size, effect_t effect) {
  const problem_t *problem = &walk->state->problem;
  set_t *best = walk->best;
  const double score = effect_score(problem, effect);
  const double bar = effect_score(problem, best->effect);
  const size_t row = (size_t)problem->graph.nodes + 1;
  if (!isfinite(score) || is_below(bar, score)) {
    return;
  }
  if (is_below(score, bar)) {
    memset(walk->tallies, 0, (size_t)(walk->depth + 1) * row * sizeof(double));
  }
  if (effect_beats(problem, effect, best->effect)) {
    *best = (set_t){effect, size, best->nodes};
    memcpy(best->nodes, walk->chosen, (size_t)size * sizeof(int32_t));
  }
  double *tally = walk->tallies + (size_t)size * row;
  tally[row - 1]++;
  for (int32_t at = 0; at < size; at++) {
    tally[walk->chosen[at]]++;
  }
}

static effect_t survey_chosen(walk_t *walk, int32_t size) {
  state_load(walk->state, walk->chosen, size);
  return survey(walk->state);
}

/* The mass of the second largest cluster, which may equal the largest. */
static double runner_up(const state_t *state) {
  double first = 0;
  double second = 0;
  for (int32_t group = 0; group < state->group_count; group++) {
    const double mass = state->groups[group].mass;
    second = mass > first ? first : mass > second ? mass : second;
    first = mass > first ? mass : first;
  }
  return second;
}

/* Records the chosen set with each node from `from` on. Differences of sums
 * lose digits, so any that may be the best is counted again, in the same order.
 */
static void try_last_nodes(walk_t *walk, int32_t size, int32_t from) {
  state_t *state = walk->state;
  const problem_t *problem = &state->problem;
  const effect_t before = survey_chosen(walk, size);
  const double second = runner_up(state);
  int32_t doubtful = 0;
  for (int32_t node = from; node < problem->graph.nodes; node++) {
    const visit_t *visit = state->visits + state->place[node];
    const double whole = state->groups[state->group[node]].mass;
    const double piece = fmax(visit->widest, survey_rest(state, visit, whole));
    const effect_t effect = {
        before.cost + problem->cost[node],
        before.pairs - survey_gain(state, visit) / 2 -
            walk->doubt * whole * whole,
        fmax(piece - walk->doubt * whole,
             whole < before.largest ? before.largest : second)};
    walk->chosen[size] = node;
    const double score = effect_score(problem, effect);
    if (effect.cost > walk->budget || !isfinite(score) ||
        is_below(effect_score(problem, walk->best->effect),
                 score - walk->doubt * before.pairs *
                             (problem->goal == GOAL_PAIRS))) {
      continue;
    }
    if (walk->doubt > 0) {
      state->list[doubtful++] = node;
    } else {
      record(walk, size + 1, effect);
    }
  }
  state->work += 2 * (int64_t)(problem->graph.nodes - from);
  for (int32_t at = 0;
       at < doubtful && state_going(state) && (double)state->work < walk->work;
       at++) {
    walk->chosen[size] = state->list[at];
    record(walk, size + 1, survey_chosen(walk, size + 1));
  }
}

/* Returns whether it got to the end. */
static bool extend(walk_t *walk, int32_t size, int32_t from, double cost) {
  state_t *state = walk->state;
  const problem_t *problem = &state->problem;
  try_last_nodes(walk, size, from);
  bool going = state_going(state) && (double)state->work < walk->work;
  for (int32_t node = from; node < problem->graph.nodes && going; node++) {
    const double more = cost + problem->cost[node];
    if (more + walk->least[node + 1] <= ceiling(walk)) {
      walk->chosen[size] = node;
      going = extend(walk, size + 1, node + 1, more);
    }
  }
  return going;
}

static bool has_whole_masses(const problem_t *problem) {
  double total = 0;
  for (int32_t node = 0; node < problem->graph.nodes; node++) {
    const double mass = problem->mass[node];
    total += mass == floor(mass) ? mass : INFINITY;
  }
  return total < EXACT_MASS;
}

double critical_exact(state_t *state, double budget, double effort, set_t *best,
                      double *counts) {
  const problem_t *problem = &state->problem;
  const int32_t nodes = problem->graph.nodes;
  const double work = FEW_WORK * fmax(effort, 1);
  walk_t walk = {.state = state,
                 .budget = budget,
                 .work = 3 * work,
                 .doubt = has_whole_masses(problem) ? 0 : 1e-11,
                 .least = TASK_ALLOC(state->task, nodes + 1, double),
                 .best = best};
  if (!walk.least) {
    return 0;
  }
  walk.least[nodes] = INFINITY;
  for (int32_t node = nodes - 1; node >= problem->anchors; node--) {
    walk.least[node] = fmin(walk.least[node + 1], problem->cost[node]);
  }
  const double pass = (double)problem_pass(problem) + 7.0 * nodes + 8;
  const double most = floor(work / pass) + 1;
  if (count_surveys(&walk, 0, problem->anchors, 0, most) < 0) {
    return 0;
  }
  const size_t row = (size_t)nodes + 1;
  walk.tallies =
      TASK_ALLOC(state->task, (size_t)(walk.depth + 1) * row, double);
  if (!walk.tallies) {
    return 0;
  }
  state->task->total = walk.surveys * pass;
  record(&walk, 0, survey_chosen(&walk, 0));
  if (!extend(&walk, 0, problem->anchors, 0)) {
    return 0;
  }
  double sets = 0;
  const int32_t depth = problem->goal == GOAL_COST ? walk.depth : best->count;
  for (int32_t size = 0; size <= depth; size++) {
    const double *tally = walk.tallies + (size_t)size * row;
    sets += tally[nodes];
    for (int32_t node = 0; node < nodes; node++) {
      counts[node] += tally[node];
    }
  }
  return sets;
}
