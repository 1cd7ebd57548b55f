/* A random sparse network falls apart when its last cycles go, since a forest
 * is cheap to cut (Braunstein, Dall'Asta, Semerjian and Zdeborova 2016). This
 * anneals a forest, as Qin and Zhou (2014) do: the kept nodes have heights, and
 * none has more than one lower neighbour. */
#include "critical-decycle.h"

#include "attack-schedule.h"

/* The moves that are made at one temperature. */
#define BATCH 256
#define GONE INT64_MAX
/* Room for the heights of a tree, between one root and the next. */
#define ROOT_GAP 1024

typedef struct {
  state_t *state;
  int64_t *height;
  int32_t *lower; /* by node: how many lower neighbours it has */
  int64_t floor;  /* below every height */
} decycle_forest_t;

static void set_height(const decycle_forest_t *forest, int32_t node,
                       int64_t height) {
  const graph_t *graph = &forest->state->problem.graph;
  const int64_t level = height == GONE ? forest->height[node] : height;
  forest->lower[node] = 0;
  forest->height[node] = height;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    const int32_t other = graph->neighbors[at];
    forest->lower[node] += forest->height[other] < level;
    if (forest->height[other] > level) {
      forest->lower[other] += height == GONE ? -1 : 1;
    }
  }
  forest->state->work += graph_degree(graph, node);
}

/* Puts a removed node just above its lowest neighbour, or below all if that is
 * a root, and removes the neighbours that would then have two below them. */
static void try_insert(decycle_forest_t *forest, int32_t node, double slack) {
  state_t *state = forest->state;
  const problem_t *problem = &state->problem;
  const int32_t *row = problem->graph.offsets + node;
  int32_t lowest = node;
  int32_t count = 0;
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = problem->graph.neighbors[at];
    state->list[count] = other;
    count += forest->height[other] != GONE;
    lowest = forest->height[other] < forest->height[lowest] ? other : lowest;
  }
  state->work += 8 + row[1] - row[0];
  const bool root = lowest == node || !forest->lower[lowest];
  const int64_t height = root ? forest->floor : forest->height[lowest] + 1;
  double rise = -problem->cost[node];
  int32_t evicted = 0;
  for (int32_t at = 0; at < count; at++) {
    const int32_t other = state->list[at];
    if (other != lowest &&
        (forest->lower[other] || forest->height[other] <= height)) {
      state->list[evicted++] = other;
      rise += problem->cost[other];
    }
  }
  if (rise > slack) {
    const double nap = rise / problem->cost[node];
    state_nap(state, node, state->tuning.nap * fmin(nap * nap, 16));
    return;
  }
  while (evicted > 0) {
    set_height(forest, state->list[--evicted], GONE);
    state_remove(state, state->list[evicted]);
  }
  forest->floor -= root ? ROOT_GAP : 0;
  set_height(forest, node, height);
  state_put(state, node, 0);
}

#ifdef EPRANK_DEBUG
/* Whether each kept node's count of lower neighbours is right, and at most 1.
 */
static bool is_forest(const decycle_forest_t *forest) {
  const graph_t *graph = &forest->state->problem.graph;
  for (int32_t node = 0; node < graph->nodes; node++) {
    int32_t lower = 0;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      lower += forest->height[graph->neighbors[at]] < forest->height[node];
    }
    if (forest->height[node] != GONE &&
        (lower > 1 || lower != forest->lower[node])) {
      return false;
    }
  }
  return true;
}
#endif

void decycle(state_t *state, int64_t work, double unit) {
  const int32_t nodes = state->problem.graph.nodes;
  decycle_forest_t forest = {state, TASK_ALLOC(state->task, nodes, int64_t),
                             state->place, 0};
  if (!forest.height) {
    return;
  }
  for (int32_t node = 0; node < nodes; node++) {
    forest.height[node] = GONE;
    forest.lower[node] = 0;
    state->list[node] = node;
  }
  state_load(state, state->list, nodes);
  state->group_count = 0;
  state_new_group(state);
  const int64_t start = state->work;
  while (state->work - start < work && state->count > 0 && state_going(state)) {
    const double share = (double)(state->work - start) / (double)work;
    const double heat =
        unit *
        (state->tuning.forest_heat +
         (state->tuning.forest_final_heat - state->tuning.forest_heat) * share);
    for (int32_t move = 0; move < BATCH && state->count > 0; move++) {
      const int32_t node =
          state->removed[random_below(&state->random, state->count)];
      if (state->naps[node] > 0) {
        state->naps[node]--;
      } else {
        try_insert(&forest, node,
                   heat * halvings(1 - random_unit(&state->random)));
      }
    }
    state->work += BATCH;
  }
  ASSERT(is_forest(&forest));
  task_free(state->task, forest.height);
}
