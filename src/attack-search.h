#ifndef EPRANK_ATTACK_SEARCH_H
#define EPRANK_ATTACK_SEARCH_H

#include "attack-tree.h"

/* Fills `order` with an order of activation for the target, anchors first. If
 * `given`, it holds such an order already, and the result is no worse. A higher
 * effort continues the search that a lower one ends. */
void attack_search(task_t *task, const target_t *target, double effort,
                   uint64_t seed, bool given, int32_t *order);

#endif
