#ifndef EPRANK_METRIC_ATTACK_H
#define EPRANK_METRIC_ATTACK_H

#include "core-graph.h"

/* largest[q], for q = 0..steps, is the largest cluster once the first q nodes
 * of `order` have been attacked. Nodes flagged in `shielded` never go. */
void attack_curve(task_t *task, const graph_t *graph, const int32_t *order,
                  int32_t steps, const bool *shielded, int32_t *largest);

#endif
