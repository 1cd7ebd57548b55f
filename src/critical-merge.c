/* The nodes that two sets share cut the graph into regions. Within each, either
 * set can be followed without changing any cluster outside it. */
#include "critical-merge.h"

#include "critical-greedy.h"
#include "critical-survey.h"

#include <string.h>

/* What it changes to follow the other set in a region. */
typedef struct {
  double energy;
  double cost;
  bool taken;
} region_t;

/* Adds a set's energy and cost to those of the regions, with a sign. */
static void weigh_set(state_t *state, const set_t *set, const int32_t *region,
                      region_t *regions, double sign) {
  state_load(state, set->nodes, set->count);
  survey(state);
  for (int32_t place = 0; place < state->problem.graph.nodes - set->count;
       place = state->visits[place].end) {
    const visit_t *root = state->visits + place;
    regions[region[root->node]].energy +=
        sign * state_energy(state, root->mass);
  }
  for (int32_t at = 0; at < set->count; at++) {
    const int32_t node = set->nodes[at];
    if (region[node] >= 0) {
      regions[region[node]].cost += sign * state->problem.cost[node];
      regions[region[node]].energy += sign * state_own(state, node);
    }
  }
}

/* Starts from the cheaper set in each region, and spends what is left of the
 * budget where that saves the most energy. */
static void choose_regions(state_t *state, region_t *regions, int32_t count,
                           double cost) {
  heap_t *heap = &state->heap;
  for (int32_t at = 0; at < count; at++) {
    region_t *region = regions + at;
    region->taken =
        region->cost < 0 || (region->cost == 0 && region->energy <= 0);
    cost += region->taken ? region->cost : 0;
    if (region->cost * region->energy < 0) {
      heap_set(heap, at, region->energy / region->cost);
    }
  }
  while (heap->count > 0) {
    region_t *region = regions + heap_pop(heap);
    if (state->problem.goal != GOAL_COST &&
        cost + fabs(region->cost) <= state->problem.limit) {
      cost += fabs(region->cost);
      region->taken = !region->taken;
    }
  }
}

static int32_t follow(const set_t *set, const int32_t *region,
                      const region_t *regions, bool taken, int32_t *nodes,
                      int32_t count) {
  for (int32_t at = 0; at < set->count; at++) {
    const int32_t node = set->nodes[at];
    if (region[node] < 0 ? taken : regions[region[node]].taken == taken) {
      nodes[count++] = node;
    }
  }
  return count;
}

void merge_sets(state_t *state, set_t *other, set_t *best) {
  const int32_t nodes = state->problem.graph.nodes;
  state_load(state, other->nodes, other->count);
  int32_t shared = 0;
  for (int32_t at = 0; at < best->count; at++) {
    if (state->group[best->nodes[at]] < 0) {
      state->list[shared++] = best->nodes[at];
    }
  }
  state_load(state, state->list, shared);
  survey(state);
  const int32_t count = state->group_count;
  int32_t *region = TASK_ALLOC(state->task, nodes, int32_t);
  region_t *regions = TASK_ALLOC(state->task, count, region_t);
  if (task_stopped(state->task)) {
    return;
  }
  memcpy(region, state->group, (size_t)nodes * sizeof *region);
  weigh_set(state, other, region, regions, 1);
  weigh_set(state, best, region, regions, -1);
  choose_regions(state, regions, count, best->effect.cost);
  const int32_t mixed =
      follow(best, region, regions, false, state->list,
             follow(other, region, regions, true, state->list, 0));
  state_load(state, other->nodes, other->count);
  state_offer(state, other->effect, best);
  state_load(state, state->list, mixed);
  state_offer(state, settle(state), best);
  task_free(state->task, region);
  task_free(state->task, regions);
}
