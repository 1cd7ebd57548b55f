/* The floor under the search: the orders that plain methods give. */
#ifndef EPRANK_ATTACK_PLAIN_H
#define EPRANK_ATTACK_PLAIN_H

#include "attack-plan.h"
#include "attack-tree.h"

/* Fills `order` with the plain order of least area, as an order of activation
 * for the plan's target, anchors first. */
void order_plainly(const plan_t *plan, const target_t *target, int32_t *order);

#endif
