#include "critical-greedy.h"

#include "critical-survey.h"

/* One survey serves for cuts that gain at least this share of the best. */
#define STALE_SHARE 0.7
#define MOST_SURVEYS 200

/* What putting back a node would do. Its sides are left listed. */
typedef struct {
  int32_t sides;
  double mass;
  double pairs;
} merger_t;

static merger_t weigh_merger(state_t *state, int32_t node) {
  merger_t merger = {state_sides(state, node), state->problem.mass[node], 0};
  for (int32_t at = 0; at < merger.sides; at++) {
    const double mass = state->groups[state->sides[at].group].mass;
    merger.pairs += merger.mass * mass;
    merger.mass += mass;
  }
  return merger;
}

static double harm(const state_t *state, int32_t node, merger_t merger) {
  const problem_t *problem = &state->problem;
  return (problem->goal == GOAL_PAIRS ? merger.pairs : merger.mass) /
         problem->cost[node];
}

/* Puts nodes back, the least harmful first: while the cost is above `budget`,
 * and then where no cluster passes `widest` or no pair is joined. */
static void put_back(state_t *state, double budget, double widest) {
  heap_t *heap = &state->heap;
  for (int32_t at = 0; at < state->count; at++) {
    const int32_t node = state->removed[at];
    heap_set(heap, node, harm(state, node, weigh_merger(state, node)));
  }
  while (heap->count > 0 && state_going(state)) {
    const double key = heap->keys[0];
    const int32_t node = heap_pop(heap);
    const merger_t merger = weigh_merger(state, node);
    const bool harmless = state->problem.goal == GOAL_PAIRS
                              ? merger.pairs <= 0
                              : merger.mass <= widest;
    state->work += 16;
    if (!harmless && state->cost <= budget) {
      continue;
    }
    /* Harm mostly grows as clusters do, so keys are brought up to date late. */
    if (harm(state, node, merger) > key + 0.02 * fabs(key)) {
      heap_set(heap, node, harm(state, node, merger));
    } else {
      state_restore(state, node, merger.sides);
    }
  }
  while (heap->count > 0) {
    heap_pop(heap);
  }
}

/* Removes the nodes that gain most for their cost, from a fresh survey and
 * within a budget. Returns whether it removed any. */
static bool cut_best(state_t *state, double budget) {
  const problem_t *problem = &state->problem;
  const int32_t before = state->count;
  heap_t *heap = &state->heap;
  double best = 0;
  for (int32_t place = 0; place < problem->graph.nodes - before; place++) {
    const int32_t node = state->visits[place].node;
    if (node >= problem->anchors &&
        state->cost + problem->cost[node] <= budget) {
      const double rate =
          survey_gain(state, state->visits + place) / problem->cost[node];
      best = rate > best ? rate : best;
      if (rate > STALE_SHARE * best) {
        heap_set(heap, place, -rate);
      }
    }
  }
  const int64_t stop = state->work + 4 * problem_pass(problem);
  while (heap->count > 0) {
    const double rate = -heap->keys[0];
    const int32_t place = heap_pop(heap);
    const double cost = problem->cost[state->visits[place].node];
    if (rate > STALE_SHARE * best && state->cost + cost <= budget &&
        state->work < stop) {
      survey_cut(state, place, 0.9 * rate * cost);
    }
  }
  state->work += problem->graph.nodes;
  return state->count > before;
}

/* Removes every node of a cluster that is too large. */
static void cut_all(state_t *state) {
  const problem_t *problem = &state->problem;
  int32_t count = 0;
  for (int32_t node = problem->anchors; node < problem->graph.nodes; node++) {
    if (state->group[node] >= 0 &&
        state->groups[state->group[node]].mass > problem->limit) {
      state->list[count++] = node;
    }
  }
  while (count > 0) {
    state_remove(state, state->list[--count]);
  }
}

effect_t settle(state_t *state) {
  const problem_t *problem = &state->problem;
  const bool capped = problem->goal == GOAL_COST;
  const double budget = capped ? INFINITY : problem->limit;
  effect_t effect = survey(state);
  if (effect.cost > budget) {
    put_back(state, budget, 0);
    effect = survey(state);
  }
  const int64_t most = capped ? MOST_SURVEYS / 8 : MOST_SURVEYS;
  for (int32_t round = 0;
       round < most && state_going(state) && cut_best(state, budget); round++) {
    effect = survey(state);
  }
  if (capped && effect.largest > problem->limit) {
    cut_all(state);
    effect = survey(state);
  }
  const int32_t before = state->count;
  put_back(state, INFINITY, capped ? problem->limit : effect.largest);
  return state->count < before ? survey(state) : effect;
}
