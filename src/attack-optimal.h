#ifndef EPRANK_ATTACK_OPTIMAL_H
#define EPRANK_ATTACK_OPTIMAL_H

#include "attack-tree.h"

/* Its tables then take under 2 MB, and a few milliseconds to fill. */
#define OPTIMAL_NODES 16

/* Fills `order` with the order of activation, anchors first, that has the least
 * true area. The target has at most OPTIMAL_NODES nodes, anchors apart. */
void order_optimally(task_t *task, const target_t *target, int32_t *order);

#endif
