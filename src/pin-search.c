/* Iterated local search. The levels only propose: an order is kept or dropped
 * by its true curve. Each descent draws its own focus and levels, so a trap of
 * one model is seldom a trap of the next. */
#include "pin-search.h"

#include "pin-curve.h"

#include <math.h>
#include <string.h>

/* Curves of more rows than this are measured with a tolerance. */
#define EXACT_ROWS 300
#define TOLERANCE 0.005
/* The search goes on from any order within this ratio of the best. */
#define WANDER 1.005

bool search_init(const problem_t *problem, search_t *search) {
  task_t *task = problem->task;
  const int32_t nodes = problem->block.graph.nodes;
  search->problem = problem;
  search->order = TASK_ALLOC(task, nodes, int32_t);
  search->position = TASK_ALLOC(task, nodes, int32_t);
  search->costs = TASK_ALLOC(task, nodes, double);
  if (task_stopped(task)) {
    return false;
  }
  for (int32_t node = 0; node < nodes; node++) {
    search->order[node] = search->position[node] = node;
  }
  return true;
}

void search_rest(search_t *search) {
  for (int32_t at = 0; at < MAX_LEVELS && search->levels[at].whole; at++) {
    level_free(search->problem->task, &search->levels[at]);
  }
  search->level_count = 0;
}

void search_adopt(search_t *search, const int32_t *pins, int32_t count) {
  for (int32_t at = 0; at < count; at++) {
    search_exchange(search, at, search->position[pins[at]]);
  }
}

bool search_charge(search_t *search, double work) {
  search->work += work;
  return task_tick(search->problem->task, work);
}

bounds_t search_measure(search_t *search, const int32_t *pins, int32_t count,
                        double tolerance) {
  task_t *task = search->problem->task;
  const pin_curve_t curve = {TASK_ALLOC(task, count, double),
                             TASK_ALLOC(task, count, double),
                             TASK_ALLOC(task, count, int32_t)};
  const pin_options_t options = {tolerance, search->parallel, false};
  if (task_stopped(task) ||
      !search_charge(search, pinning_curve(task, &search->problem->block.graph,
                                           pins, count, options, curve))) {
    return (bounds_t){0, INFINITY};
  }
  bounds_t sum = {0, 0};
  for (int32_t row = 0; row < count; row++) {
    sum.lower += 1 / curve.upper[row];
    sum.upper += 1 / curve.lower[row];
  }
  task_free(task, curve.lower);
  task_free(task, curve.upper);
  task_free(task, curve.uncontrolled);
  return sum;
}

double search_estimate(search_t *search, const int32_t *pins, int32_t count) {
  const bool long_curve = count - search->problem->components > EXACT_ROWS;
  const bounds_t sum =
      search_measure(search, pins, count, long_curve ? TOLERANCE : 0);
  return (sum.lower + sum.upper) / 2;
}

/* A later pin, or the end of a short random walk, which favours hubs. */
static int32_t draw_node(search_t *search, int32_t position, int32_t count) {
  const graph_t *graph = &search->problem->block.graph;
  random_t *random = &search->random;
  if (random_below(random, 3) == 0) {
    return search->order[position + random_below(random, count - position)];
  }
  int32_t node = random_below(random, graph->nodes);
  for (int32_t steps = random_below(random, 3);
       steps > 0 && graph_degree(graph, node) > 0; steps--) {
    node = graph->neighbors[graph->offsets[node] +
                            random_below(random, graph_degree(graph, node))];
  }
  return node;
}

/* Puts a random node in place of a pin, or before it; early pins weigh most,
 * and are drawn most. Returns the node, or -1 if it could not go there. */
static int32_t perturb(search_t *search, int32_t count) {
  const problem_t *problem = search->problem;
  const int32_t last_first = problem->components - 1;
  const double share = random_unit(&search->random);
  int32_t position =
      last_first + (int32_t)((count - last_first) * share * share);
  const int32_t node = draw_node(search, position, count);
  if (position == last_first) {
    position = problem->component[node];
  }
  int32_t from = search->position[node];
  if (from <= position) {
    return -1;
  }
  if (random_below(&search->random, 2) && count > problem->components) {
    if (from >= count) {
      search_exchange(search, from, count - 1);
      from = count - 1;
    }
    for (; from > position + 1 && from > problem->components; from--) {
      search_exchange(search, from, from - 1);
    }
  }
  search_exchange(search, from, position);
  return node;
}

static descent_t draw_descent(search_t *search, int32_t count, int32_t round,
                              double work) {
  random_t *random = &search->random;
  descent_t descent = {.count = count,
                       .focus = {12, 2},
                       .spacing = 1.3 + random_unit(random) / 2,
                       .sweeps = 2,
                       .work = work,
                       .spared = -1};
  if (round > 0) {
    descent.focus.sharpness = 8 << random_below(random, 5);
    descent.focus.quarters = 1 + random_below(random, 4);
  }
  if (round > 1 && random_below(random, 3) > 0) {
    descent.spared = perturb(search, count);
    if (descent.spared >= 0 && random_below(random, 3) == 0) {
      const int32_t next = search->position[descent.spared] + 1;
      const int32_t first = search->problem->components;
      greedy_extend(search, next > first ? next : first, count, 0);
    }
  }
  return descent;
}

double search_iterate(search_t *search, int32_t count, double work,
                      double patience) {
  task_t *task = search->problem->task;
  const size_t bytes = (size_t)count * sizeof(int32_t);
  const double until = search->work + work;
  int32_t *best = TASK_ALLOC(task, 2 * (int64_t)count, int32_t);
  if (!best) {
    return INFINITY;
  }
  int32_t *held = best + count;
  memcpy(best, search->order, bytes);
  memcpy(held, search->order, bytes);
  double lowest = search_estimate(search, search->order, count);
  for (int32_t round = 0, failures = 0;
       search->work < until && failures < patience && !task_stopped(task);
       round += round < 2) {
    swap_descend(search,
                 draw_descent(search, count, round, until - search->work));
    const double sum = search_estimate(search, search->order, count);
    failures++;
    if (sum < lowest * (1 - 1e-7)) {
      lowest = sum;
      failures = 0;
      memcpy(best, search->order, bytes);
    }
    if (sum < lowest * WANDER) {
      memcpy(held, search->order, bytes);
    }
    search_adopt(search, held, count);
  }
  search_adopt(search, best, count);
  search_rest(search);
  task_free(task, best);
  return lowest;
}
