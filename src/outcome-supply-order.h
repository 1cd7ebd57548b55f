/* The search for an order with a small area under the curve of supply. */
#ifndef EPRANK_OUTCOME_SUPPLY_ORDER_H
#define EPRANK_OUTCOME_SUPPLY_ORDER_H

#include "outcome-supply-tuning.h"
#include "outcome-supply.h"

/* Orders the vertices of a network from supply_at_risk() that are worth
 * removing, after which nothing is left. Each of the `starts` holds all of its
 * sources, and the result is no worse than any of them. They are cut down in
 * place to what makes a difference. */
void supply_order(const supply_search_t *search, const supply_t *network,
                  const supply_list_t *starts, int32_t count,
                  supply_list_t *order);

#endif
