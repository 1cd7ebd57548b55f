#include "pin-chain.h"

#include "pin-curve.h"

#include <math.h>

bool chain_init(const pin_problem_t *problem, chain_t *chain) {
  task_t *task = problem->task;
  const int32_t nodes = problem->block.graph.nodes;
  chain->problem = problem;
  chain->order = TASK_ALLOC(task, nodes, int32_t);
  chain->position = TASK_ALLOC(task, nodes, int32_t);
  chain->costs = TASK_ALLOC(task, nodes, double);
  if (task_stopped(task)) {
    return false;
  }
  for (int32_t node = 0; node < nodes; node++) {
    chain->order[node] = chain->position[node] = node;
  }
  return true;
}

void chain_rest(chain_t *chain) {
  for (int32_t at = 0; at < MAX_LEVELS && chain->levels[at].whole; at++) {
    level_free(chain->problem->task, &chain->levels[at]);
  }
  chain->level_count = 0;
}

void chain_adopt(chain_t *chain, const int32_t *pins, int32_t count) {
  for (int32_t at = 0; at < count; at++) {
    chain_exchange(chain, at, chain->position[pins[at]]);
  }
}

bool chain_charge(chain_t *chain, double work) {
  chain->work += work;
  return task_tick(chain->problem->task, work);
}

bounds_t chain_measure(chain_t *chain, const int32_t *pins, int32_t count,
                       double tolerance) {
  task_t *task = chain->problem->task;
  const pin_curve_t curve = {TASK_ALLOC(task, count, double),
                             TASK_ALLOC(task, count, double),
                             TASK_ALLOC(task, count, int32_t)};
  const pin_options_t options = {tolerance, chain->parallel, false};
  if (task_stopped(task) ||
      !chain_charge(chain, pinning_curve(task, &chain->problem->block.graph,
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

double chain_estimate(chain_t *chain, const int32_t *pins, int32_t count) {
  const bounds_t sum =
      chain_measure(chain, pins, count, chain->problem->tuning.tolerance);
  return (sum.lower + sum.upper) / 2;
}
