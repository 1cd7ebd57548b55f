/* Iterated local search. The levels only propose: an order is kept or dropped
 * by its true curve. Each descent draws its own focus and levels, so a trap of
 * one model is seldom a trap of the next. */
#include "pin-search.h"

#include "pin-swap.h"

#include <math.h>
#include <string.h>

/* Exchanges a random pin with a random node that comes after it. A first pin
 * can only give way to a node of its own component. Without kicks, small
 * networks lost 0.3%. */
static void kick(chain_t *chain, int32_t count) {
  const pin_problem_t *problem = chain->problem;
  const int32_t node = random_below(&chain->random, problem->block.graph.nodes);
  const int32_t slot =
      random_below(&chain->random, count - problem->components + 1);
  const int32_t position =
      slot > 0 ? problem->components - 1 + slot : problem->component[node];
  if (chain->position[node] > position) {
    chain_exchange(chain, chain->position[node], position);
  }
}

static descent_t draw_descent(chain_t *chain, int32_t count, double work) {
  const pin_tuning_t *tuning = &chain->problem->tuning;
  random_t *random = &chain->random;
  descent_t descent = {.count = count, .work = work};
  descent.ratio = 1 + tuning->spacing * (1 + random_unit(random));
  descent.focus.sharpness = tuning->descent_sharpness;
  descent.focus.quarters = 1 + random_below(random, 4);
  return descent;
}

double search_iterate(chain_t *chain, int32_t count, double work) {
  task_t *task = chain->problem->task;
  const size_t bytes = (size_t)count * sizeof(int32_t);
  const double until = chain->work + work;
  int32_t *best = TASK_ALLOC(task, count, int32_t);
  if (!best) {
    return INFINITY;
  }
  memcpy(best, chain->order, bytes);
  double lowest = chain_estimate(chain, best, count);
  while (chain->work < until && !task_stopped(task)) {
    kick(chain, count);
    swap_descend(chain, draw_descent(chain, count, until - chain->work));
    if (memcmp(chain->order, best, bytes) != 0) {
      const double sum = chain_estimate(chain, chain->order, count);
      if (sum < lowest) {
        lowest = sum;
        memcpy(best, chain->order, bytes);
      }
      chain_adopt(chain, best, count);
    }
  }
  chain_rest(chain);
  task_free(task, best);
  return lowest;
}
