#ifndef EPRANK_PIN_RANK_H
#define EPRANK_PIN_RANK_H

#include "core-graph.h"

/* Searches for the `count` pins, in order, with the lowest pinning efficiency.
 * Each component gets a pin first, even if that takes more than `count`.
 * `pins` has room for every node. Returns how many it holds. */
int32_t pinning_rank(task_t *task, const graph_t *graph, int32_t count,
                     double effort, uint64_t seed, int32_t *pins);

#endif
