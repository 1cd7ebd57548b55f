/* A scenario as a graph in which only nodes are removed. A link that can be cut
 * becomes a node of no value between its two ends, which stay. Each cluster of
 * what stays is contracted to one anchor, and the anchors come first. */
#ifndef EPRANK_ATTACK_PLAN_H
#define EPRANK_ATTACK_PLAN_H

#include "core-scenario.h"

typedef struct {
  task_t *task;
  const graph_t *graph;
  const scenario_t *scenario;
  const link_t *links; /* NULL if the items are nodes */
  int32_t *number;     /* by node of the graph, until the target is made */
  graph_t target;
  int32_t anchors;
  int32_t *item; /* by node of the target, less the anchors; ascending */
  double *value; /* by node of the target */
} plan_t;

plan_t plan_new(task_t *task, const graph_t *graph, const scenario_t *scenario);

/* The cost of each node of the target; 0 for an anchor. */
double *plan_costs(const plan_t *plan);

#endif
