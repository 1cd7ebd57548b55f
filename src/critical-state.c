#include "critical-state.h"

#include <string.h>

/* About a millisecond. */
#define WORK_PER_TICK 300000

void state_init(state_t *state, task_t *task, const problem_t *problem) {
  const int32_t nodes = problem->graph.nodes;
  const int32_t room = 2 * nodes + 2;
  *state = (state_t){
      .task = task,
      .problem = *problem,
      .tuning = critical_tuning(task),
      .cheapest = INFINITY,
      .knee = problem->goal == GOAL_COST ? problem->limit : 0,
      .group = TASK_ALLOC(task, nodes, int32_t),
      .removed = TASK_ALLOC(task, nodes, int32_t),
      .groups = TASK_ALLOC(task, room, group_t),
      .group_room = room,
      .sides = TASK_ALLOC(task, graph_max_degree(&problem->graph), side_t),
      .visits = TASK_ALLOC(task, nodes, visit_t),
      .place = TASK_ALLOC(task, nodes, int32_t),
      .list = TASK_ALLOC(task, nodes, int32_t),
      .naps = TASK_ALLOC(task, nodes, uint8_t),
      .around = TASK_ALLOC(task, nodes, double),
      .heap = heap_new(task, nodes)};
  for (int32_t node = problem->anchors; node < nodes; node++) {
    state->cheapest = fmin(state->cheapest, problem->cost[node]);
  }
}

void state_free(const state_t *state) {
  void *const blocks[] = {state->group, state->removed, state->groups,
                          state->sides, state->visits,  state->place,
                          state->list,  state->naps,    state->around};
  for (size_t at = 0; at < sizeof blocks / sizeof *blocks; at++) {
    task_free(state->task, blocks[at]);
  }
  heap_free(state->task, &state->heap);
}

void state_load(state_t *state, const int32_t *nodes, int32_t count) {
  memset(state->group, 0, (size_t)state->problem.graph.nodes * sizeof(int32_t));
  memset(state->naps, 0, (size_t)state->problem.graph.nodes);
  state->count = count;
  for (int32_t at = 0; at < count; at++) {
    state->removed[at] = nodes[at];
    state->group[nodes[at]] = ~at;
  }
}

set_t set_new(task_t *task, const problem_t *problem) {
  return (set_t){effect_none(), 0,
                 TASK_ALLOC(task, problem->graph.nodes, int32_t)};
}

bool state_offer(state_t *state, effect_t effect, set_t *best) {
  if (!effect_beats(&state->problem, effect, best->effect)) {
    return false;
  }
  best->effect = effect;
  best->count = state->count;
  memcpy(best->nodes, state->removed, (size_t)state->count * sizeof(int32_t));
  return true;
}

void state_draw_knee(state_t *state, double largest) {
  if (state->problem.goal == GOAL_LARGEST) {
    const double share = random_unit(&state->random);
    state->knee = largest * (1 - share * share);
  }
}

bool state_going(state_t *state) {
  const int64_t fresh = state->work - state->reported;
  if (fresh < WORK_PER_TICK) {
    return true;
  }
  /* Once the task has stopped, every later call must say so too. */
  const bool going = task_tick(state->task, (double)fresh);
  state->reported = going ? state->work : state->reported;
  return going;
}

int32_t state_sides(state_t *state, int32_t node) {
  const problem_t *problem = &state->problem;
  const int32_t *row = problem->graph.offsets + node;
  side_t *sides = state->sides;
  int32_t count = 0;
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = problem->graph.neighbors[at];
    if (state->group[other] < 0) {
      continue;
    }
    const int32_t group = state_group(state, other);
    if (!state->groups[group].side) {
      sides[count] = (side_t){.group = group};
      state->groups[group].side = ++count;
    }
    side_t *side = sides + state->groups[group].side - 1;
    side->cost += other < problem->anchors ? INFINITY : problem->cost[other];
    side->mass += problem->mass[other];
    side->own += state_own(state, other);
  }
  for (int32_t at = 0; at < count; at++) {
    state->groups[sides[at].group].side = 0;
  }
  state->work += 4 + row[1] - row[0] + 2 * count;
  return count;
}

void state_restore(state_t *state, int32_t node, int32_t count) {
  group_t *groups = state->groups;
  int32_t root = NO_GROUP;
  bool evicting = false;
  for (int32_t at = 0; at < count; at++) {
    int32_t group = state->sides[at].group;
    if (state->sides[at].evict) {
      evicting = true;
    } else if (root == NO_GROUP) {
      root = group;
    } else {
      if (groups[group].mass > groups[root].mass) {
        const int32_t lighter = root;
        root = group;
        group = lighter;
      }
      groups[group].up = root;
      groups[root].mass += groups[group].mass;
    }
  }
  root = root == NO_GROUP ? state_new_group(state) : root;
  state_put(state, node, root);
  const graph_t *graph = &state->problem.graph;
  for (int32_t at = graph->offsets[node];
       evicting && at < graph->offsets[node + 1]; at++) {
    const int32_t other = graph->neighbors[at];
    if (state->group[other] >= 0 && state_group(state, other) != root) {
      state_remove(state, other);
    }
  }
  state->work += 4 + (evicting ? graph_degree(graph, node) : count);
}

#ifdef EPRANK_DEBUG
double drift(const state_t *state, const double *amounts) {
  double total = 0;
  for (int32_t node = 0; node < state->problem.graph.nodes; node++) {
    total += amounts[node];
  }
  return 1e-10 * total;
}

/* As state_group(), without shortening the path. */
static int32_t root_of(const state_t *state, int32_t node) {
  int32_t group = state->group[node];
  while (state->groups[group].up != group) {
    group = state->groups[group].up;
  }
  return group;
}

void assert_kept(const state_t *state) {
  const problem_t *problem = &state->problem;
  const graph_t *graph = &problem->graph;
  double *masses = calloc((size_t)state->group_count + 1, sizeof *masses);
  ASSERT(masses);
  double cost = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (state->group[node] < 0) {
      ASSERT(node >= problem->anchors);
      ASSERT(state->removed[~state->group[node]] == node);
      cost += problem->cost[node];
      continue;
    }
    const int32_t group = root_of(state, node);
    masses[group] += problem->mass[node];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      ASSERT(state->group[other] < 0 || root_of(state, other) == group);
    }
  }
  ASSERT_NEAR(state->cost, cost, drift(state, problem->cost));
  const double error = drift(state, problem->mass);
  for (int32_t group = 0; group < state->group_count; group++) {
    if (state->groups[group].up == group) {
      ASSERT_NEAR(state->groups[group].mass, masses[group], error);
    }
  }
  free(masses);
}
#endif
