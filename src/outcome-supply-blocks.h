/* An order from minimum cuts: the densest cut first. */
#ifndef EPRANK_OUTCOME_SUPPLY_BLOCKS_H
#define EPRANK_OUTCOME_SUPPLY_BLOCKS_H

#include "outcome-supply-tuning.h"
#include "outcome-supply.h"

/* Orders vertices of a network from supply_at_risk(), all its sources among
 * them. */
void supply_block_order(const supply_search_t *search, const supply_t *network,
                        supply_list_t *order);

#endif
