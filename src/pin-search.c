/* Iterated local search. The levels only propose: an order is kept or dropped
 * by its true curve. Each descent draws its own focus and levels, so a trap of
 * one model is seldom a trap of the next. */
#include "pin-search.h"

#include "pin-greedy.h"
#include "pin-swap.h"

#include <math.h>
#include <string.h>

/* The search goes on from any order within this ratio of the best. */
#define WANDER 1.005

/* A later pin, or the end of a short random walk, which favours hubs. */
static int32_t draw_node(chain_t *chain, int32_t position, int32_t count) {
  const graph_t *graph = &chain->problem->block.graph;
  random_t *random = &chain->random;
  if (random_below(random, 3) == 0) {
    return chain->order[position + random_below(random, count - position)];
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
static int32_t perturb(chain_t *chain, int32_t count) {
  const pin_problem_t *problem = chain->problem;
  const int32_t last_first = problem->components - 1;
  const double share = random_unit(&chain->random);
  int32_t position =
      last_first + (int32_t)((count - last_first) * share * share);
  const int32_t node = draw_node(chain, position, count);
  if (position == last_first) {
    position = problem->component[node];
  }
  int32_t from = chain->position[node];
  if (from <= position) {
    return -1;
  }
  if (random_below(&chain->random, 2) && count > problem->components) {
    if (from >= count) {
      chain_exchange(chain, from, count - 1);
      from = count - 1;
    }
    for (; from > position + 1 && from > problem->components; from--) {
      chain_exchange(chain, from, from - 1);
    }
  }
  chain_exchange(chain, from, position);
  return node;
}

static descent_t draw_descent(chain_t *chain, int32_t count, int32_t round,
                              double work) {
  random_t *random = &chain->random;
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
    descent.spared = perturb(chain, count);
    if (descent.spared >= 0 && random_below(random, 3) == 0) {
      const int32_t next = chain->position[descent.spared] + 1;
      const int32_t first = chain->problem->components;
      greedy_extend(chain, next > first ? next : first, count, 0);
    }
  }
  return descent;
}

double search_iterate(chain_t *chain, int32_t count, double work,
                      double patience) {
  task_t *task = chain->problem->task;
  const size_t bytes = (size_t)count * sizeof(int32_t);
  const double until = chain->work + work;
  int32_t *best = TASK_ALLOC(task, 2 * (int64_t)count, int32_t);
  if (!best) {
    return INFINITY;
  }
  int32_t *held = best + count;
  memcpy(best, chain->order, bytes);
  memcpy(held, chain->order, bytes);
  double lowest = chain_estimate(chain, chain->order, count);
  for (int32_t round = 0, failures = 0;
       chain->work < until && failures < patience && !task_stopped(task);
       round += round < 2) {
    swap_descend(chain, draw_descent(chain, count, round, until - chain->work));
    const bool same = memcmp(chain->order, held, bytes) == 0;
    const double sum =
        same ? INFINITY : chain_estimate(chain, chain->order, count);
    failures++;
    if (sum < lowest * (1 - 1e-7)) {
      lowest = sum;
      failures = 0;
      memcpy(best, chain->order, bytes);
    }
    if (sum < lowest * WANDER) {
      memcpy(held, chain->order, bytes);
    }
    chain_adopt(chain, held, count);
  }
  chain_adopt(chain, best, count);
  chain_rest(chain);
  task_free(task, best);
  return lowest;
}
