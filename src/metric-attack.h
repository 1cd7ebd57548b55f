#ifndef EPRANK_METRIC_ATTACK_H
#define EPRANK_METRIC_ATTACK_H

#include "core-scenario.h"

/* The value of the most valuable cluster, and the connected pairs, after each
 * of 0 to `steps` attacks. An attack on a shielded item removes nothing. */
void attack_curve(task_t *task, const graph_t *graph,
                  const scenario_t *scenario, const int32_t *order,
                  int32_t steps, double *largest, double *pairs);

#endif
