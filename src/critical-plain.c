/* Each plain method removes nodes in turn from the whole graph, and passes over
 * those that it cannot afford. For a target it may spend what the best set so
 * far costs, since a dearer one would be of no use. */
#include "critical-plain.h"

#include "critical-greedy.h"
#include "critical-survey.h"

typedef enum {
  START_DEGREE,
  START_VALUE,
  START_DAMAGE,
  START_CUT_OFF_BEST,
  START_CUT_OFF_CHEAPEST,
  START_METHODS
} start_t;

/* Surveys the state's set. If it meets a target, the nodes that were removed
 * last are put back for as long as it still does. */
static effect_t measure_prefix(state_t *state) {
  const problem_t *problem = &state->problem;
  const effect_t effect = survey(state);
  if (problem->goal != GOAL_COST || effect.largest > problem->limit) {
    return effect;
  }
  while (state->count > 0) {
    const int32_t node = state->removed[state->count - 1];
    state_restore(state, node, state_sides(state, node));
    if (state->groups[state_group(state, node)].mass > problem->limit) {
      state_remove(state, node);
      break;
    }
  }
  return survey(state);
}

int32_t offer_prefix(state_t *state, const int32_t *order, set_t *best) {
  const problem_t *problem = &state->problem;
  const double budget = problem->goal == GOAL_COST ? INFINITY : problem->limit;
  int32_t count = 0;
  for (double cost = 0; count < problem->graph.nodes - problem->anchors &&
                        cost + problem->cost[order[count]] <= budget;
       count++) {
    cost += problem->cost[order[count]];
  }
  state_load(state, order, count);
  state_offer(state, measure_prefix(state), best);
  count = state->count;
  state_offer(state, settle(state), best);
  return count;
}

/* A node's worth over its cost. A link's worth is the product of those of its
 * ends, or their sum. */
static double rate(const state_t *state, const double *worth, int32_t node,
                   bool product) {
  const problem_t *problem = &state->problem;
  if (!problem->links) {
    return worth[node] / problem->cost[node];
  }
  if (graph_degree(&problem->graph, node) < 2) {
    return 0;
  }
  const int32_t *ends = problem->graph.neighbors + problem->graph.offsets[node];
  const double one = worth[ends[0]];
  const double two = worth[ends[1]];
  return (product ? one * two : one + two) / problem->cost[node];
}

/* Removes nodes by value, or by the degree that they have left, over cost. Keys
 * are brought up to date at the top of the heap, until the work runs out. */
static void remove_by_rate(state_t *state, double budget, bool by_degree) {
  const problem_t *problem = &state->problem;
  const graph_t *graph = &problem->graph;
  heap_t *heap = &state->heap;
  double *degree = state->around;
  const double *worth = by_degree ? degree : problem->mass;
  for (int32_t node = 0; node < graph->nodes; node++) {
    degree[node] = graph_degree(graph, node);
  }
  for (int32_t node = problem->anchors; node < graph->nodes; node++) {
    heap_set(heap, node, -rate(state, worth, node, by_degree));
  }
  /* For nodes, there is at most one update for each end of a link. */
  double updates = state->tuning.floor_work / HEAP_WORK +
                   (problem->links ? 0 : graph->offsets[graph->nodes]);
  while (heap->count > 0 && state->cost + state->cheapest <= budget &&
         state_going(state)) {
    const int32_t node = heap->items[0];
    const double key = -rate(state, worth, node, by_degree);
    state->work += HEAP_WORK;
    if (key > heap->keys[0] && updates-- > 0) {
      heap_set(heap, node, key);
    } else if (state->cost + problem->cost[heap_pop(heap)] <= budget) {
      state_remove(state, node);
      for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
           at++) {
        degree[graph->neighbors[at]]--;
      }
    }
  }
  state_clear_heap(state);
}

/* Removes the node that separates the most pairs for its cost, again and again.
 * If the work does not allow a survey for each of about `count` nodes, they go
 * in equal batches. */
static void remove_by_damage(state_t *state, double budget, int32_t count) {
  const double pass = (double)problem_pass(&state->problem);
  const double surveys = 1 + floor(state->tuning.floor_work / pass);
  const int32_t batch = 1 + (int32_t)(count / surveys);
  for (int64_t round = 0; (double)round < 2 * surveys && state_going(state) &&
                          cut_best(state, budget, 0, batch);
       round++) {
    survey(state);
  }
}

void offer_plain_sets(state_t *state, set_t *best) {
  const problem_t *problem = &state->problem;
  const double budget =
      problem->goal == GOAL_COST ? best->effect.cost : problem->limit;
  const double knee = state->knee;
  for (int32_t method = 0; method < START_METHODS && state_going(state);
       method++) {
    state->knee = 0;
    state_load(state, NULL, 0);
    survey(state);
    if (method == START_DEGREE || method == START_VALUE) {
      remove_by_rate(state, budget, method == START_DEGREE);
    } else if (method == START_DAMAGE) {
      remove_by_damage(state, budget, best->count);
    } else {
      cut_off_nodes(state, budget,
                    method == START_CUT_OFF_BEST ? WORTH_MASS : WORTH_EVEN);
    }
    state->knee = knee;
    if (state_offer(state, measure_prefix(state), best)) {
      state_offer(state, settle(state), best);
    }
  }
}
