#include "critical-greedy.h"

#include "critical-survey.h"

/* What putting back a node would do. Its sides are left listed. */
typedef struct {
  int32_t sides;
  int32_t heaviest; /* the heaviest group beside it, or NO_GROUP */
  double widest;    /* that group's mass */
  double mass;      /* of the cluster that it would be in */
  double rise;      /* in energy */
} merger_t;

static merger_t weigh_merger(state_t *state, int32_t node) {
  merger_t merger = {.sides = state_sides(state, node),
                     .heaviest = NO_GROUP,
                     .mass = state->problem.mass[node]};
  double pairs = 0;
  double apart = 0;
  for (int32_t at = 0; at < merger.sides; at++) {
    const double mass = state->groups[state->sides[at].group].mass;
    pairs += merger.mass * mass;
    apart += state_energy(state, mass);
    merger.mass += mass;
    if (mass > merger.widest) {
      merger.widest = mass;
      merger.heaviest = state->sides[at].group;
    }
  }
  /* A sum of products loses no digits, as a difference of squares would. */
  merger.rise =
      state->knee > 0 ? state_energy(state, merger.mass) - apart : 2 * pairs;
  return merger;
}

/* The rise in energy for each unit of cost that is saved. Nodes that raise none
 * are below 0, in the order of their cluster's mass over their cost. */
static double harm(const state_t *state, int32_t node, merger_t merger) {
  const double cost = state->problem.cost[node];
  return merger.rise > 0   ? merger.rise / cost
         : merger.mass > 0 ? -cost / merger.mass
                           : -INFINITY;
}

/* While pairs are the goal, only carving sets a knee. */
static bool is_spare(const state_t *state, merger_t merger, double widest) {
  return state->problem.goal == GOAL_PAIRS && state->knee <= 0
             ? merger.rise <= 0
             : merger.mass <= widest || merger.mass <= merger.widest;
}

/* When a piece joins a larger one, the removed nodes between the two have less
 * to keep apart. This walks the piece that holds `start`, and lowers the keys
 * of the nodes around it by the most that their harm can fall. */
static void discount_around(state_t *state, int32_t start, merger_t merger) {
  const graph_t *graph = &state->problem.graph;
  heap_t *heap = &state->heap;
  const double mass = state->groups[state_group(state, start)].mass;
  const double fall = 2 * mass * (merger.mass - mass);
  int32_t count = 0;
  state->group[state->list[count++] = start] = merger.heaviest;
  while (count > 0) {
    const int32_t *row = graph->offsets + state->list[--count];
    for (int32_t at = row[0]; at < row[1]; at++) {
      const int32_t other = graph->neighbors[at];
      if (state->group[other] >= 0 &&
          state_group(state, other) != merger.heaviest) {
        state->group[state->list[count++] = other] = merger.heaviest;
      } else if (heap_holds(heap, other)) {
        const double key = heap->keys[heap->places[other] - 1];
        const double less = key - fall / state->problem.cost[other];
        heap_set(heap, other, less > 0 ? less : fmin(key, 0));
      }
    }
    state->work += 4 + 2 * (row[1] - row[0]);
  }
}

static void discount_sides(state_t *state, int32_t node, merger_t merger) {
  const graph_t *graph = &state->problem.graph;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    const int32_t other = graph->neighbors[at];
    if (state->group[other] >= 0) {
      const int32_t group = state_group(state, other);
      if (group != merger.heaviest && state->groups[group].mass > 0) {
        discount_around(state, other, merger);
      }
    }
  }
}

/* Puts nodes back, the least harmful first: any while the cost is above
 * `budget`, and then the spare ones. A key in the heap is a lower bound, which
 * is brought up to date when it reaches the top. */
static void put_back(state_t *state, const int32_t *nodes, int32_t count,
                     double budget, double widest) {
  heap_t *heap = &state->heap;
  for (int32_t at = 0; at < count; at++) {
    const merger_t merger = weigh_merger(state, nodes[at]);
    if (state->cost > budget || is_spare(state, merger, widest)) {
      heap_set(heap, nodes[at], harm(state, nodes[at], merger));
    }
  }
  const double lazy = state->tuning.key_error;
  while (heap->count > 0 && state_going(state)) {
    const double key = heap->keys[0];
    const int32_t node = heap_pop(heap);
    const merger_t merger = weigh_merger(state, node);
    const bool spare = is_spare(state, merger, widest);
    state->work += HEAP_WORK;
    if (!spare && state->cost <= budget) {
      continue;
    }
    if (harm(state, node, merger) > key * (key < 0 ? 1 - lazy : 1 + lazy)) {
      heap_set(heap, node, harm(state, node, merger));
      continue;
    }
    if (!spare) {
      discount_sides(state, node, merger);
    }
    state_restore(state, node, merger.sides);
  }
  state_clear_heap(state);
}

void put_back_spare(state_t *state, const int32_t *nodes, int32_t count,
                    double widest) {
  put_back(state, nodes, count, INFINITY, widest);
}

bool cut_best(state_t *state, double budget, double share, int32_t most) {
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
      if (rate > share * best) {
        heap_set(heap, place, -rate);
      }
    }
  }
  const int64_t stop = state->work + 4 * problem_pass(problem);
  while (heap->count > 0 && -heap->keys[0] > share * best &&
         state->count - before < most && state->work < stop) {
    const double rate = -heap->keys[0];
    const int32_t place = heap_pop(heap);
    const double cost = problem->cost[state->visits[place].node];
    if (state->cost + cost <= budget) {
      survey_cut(state, place, state->tuning.stale_share * rate * cost);
    }
  }
  state_clear_heap(state);
  state->work += problem->graph.nodes;
  return state->count > before;
}

/* The cost of a node's kept neighbours; infinite if one is an anchor. */
static double cost_around(state_t *state, int32_t node) {
  const problem_t *problem = &state->problem;
  const int32_t *row = problem->graph.offsets + node;
  double cost = 0;
  for (int32_t at = row[0]; at < row[1]; at++) {
    const int32_t other = problem->graph.neighbors[at];
    if (state->group[other] >= 0) {
      cost += other < problem->anchors ? INFINITY : problem->cost[other];
    }
  }
  state->work += 2 + row[1] - row[0];
  return cost;
}

/* The energy that is saved when a node's mass leaves its group. */
static double parting_gain(state_t *state, int32_t node) {
  const double whole = state->groups[state_group(state, node)].mass;
  const double mass = state->problem.mass[node];
  return state_energy(state, whole) - state_energy(state, whole - mass) -
         state_energy(state, mass);
}

static void queue_cut_off(state_t *state, int32_t node, double budget,
                          worth_t worth) {
  const double cost = state->around[node];
  if (cost > 0 && state->cost + cost <= budget) {
    const double gain = parting_gain(state, node);
    if (gain > 0) {
      const double worths[] = {gain, state->problem.mass[node], 1};
      heap_set(&state->heap, node, cost / worths[worth]);
    }
  }
}

/* Removes a node, which makes its neighbours cheaper to cut off. */
static void loosen(state_t *state, int32_t node, double budget, worth_t worth) {
  const graph_t *graph = &state->problem.graph;
  state_remove(state, node);
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    const int32_t other = graph->neighbors[at];
    if (state->group[other] >= 0) {
      state->around[other] -= state->problem.cost[node];
      queue_cut_off(state, other, budget, worth);
    }
  }
  state->work += 4 * (int64_t)graph_degree(graph, node);
}

bool cut_off_nodes(state_t *state, double budget, worth_t worth) {
  const graph_t *graph = &state->problem.graph;
  const int32_t before = state->count;
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (state->group[node] >= 0) {
      state->around[node] = cost_around(state, node);
      queue_cut_off(state, node, budget, worth);
    }
  }
  while (state->heap.count > 0 && state->cost + state->cheapest <= budget &&
         state_going(state)) {
    const int32_t node = heap_pop(&state->heap);
    if (state->group[node] < 0 || parting_gain(state, node) <= 0) {
      continue;
    }
    const double cost = cost_around(state, node);
    ASSERT_NEAR(state->around[node], cost, drift(state, state->problem.cost));
    if (state->cost + cost > budget) {
      continue;
    }
    state->groups[state_group(state, node)].mass -= state->problem.mass[node];
    state->group[node] = state_new_group(state);
    state->groups[state->group[node]].mass = state->problem.mass[node];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      if (state->group[graph->neighbors[at]] >= 0) {
        loosen(state, graph->neighbors[at], budget, worth);
      }
    }
  }
  state_clear_heap(state);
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

/* Puts back what the set does not need, and returns its new effect. */
static effect_t prune(state_t *state, effect_t effect) {
  const problem_t *problem = &state->problem;
  const int32_t before = state->count;
  put_back_spare(state, state->removed, before,
                 problem->goal == GOAL_COST ? problem->limit : effect.largest);
  ASSERT_KEPT(state);
  return state->count < before ? survey(state) : effect;
}

static effect_t meet_target(state_t *state, effect_t effect) {
  const double limit = state->problem.limit;
  for (int32_t round = 0;
       round < state->tuning.surveys && effect.largest > limit &&
       state_going(state) &&
       cut_best(state, INFINITY, state->tuning.stale_share, INT32_MAX);
       round++) {
    effect = survey(state);
  }
  if (effect.largest > limit && cut_off_nodes(state, INFINITY, WORTH_GAIN)) {
    effect = survey(state);
  }
  if (effect.largest > limit) {
    cut_all(state);
    effect = survey(state);
  }
  return effect;
}

static effect_t spend_budget(state_t *state, effect_t effect) {
  const double budget = state->problem.limit;
  /* A survey may show that a dear node's rounding error hid some cost. */
  while (effect.cost > budget && state_going(state)) {
    put_back(state, state->removed, state->count, budget, 0);
    ASSERT_KEPT(state);
    effect = survey(state);
  }
  for (int32_t left = state->tuning.surveys;
       left > 0 && state->cost + state->cheapest <= budget &&
       state_going(state);
       left--) {
    /* The last survey serves for all that is still affordable. */
    const double share = left > 1 ? state->tuning.stale_share : 0;
    if (!cut_best(state, budget, share, INT32_MAX) &&
        !cut_off_nodes(state, budget, WORTH_GAIN)) {
      break;
    }
    ASSERT_KEPT(state);
    effect = survey(state);
  }
  return effect;
}

effect_t settle(state_t *state) {
  const effect_t effect = survey(state);
  return prune(state, state->problem.goal == GOAL_COST
                          ? meet_target(state, effect)
                          : spend_budget(state, effect));
}
