/* The search for the removals within a budget that leave the least supply. */
#ifndef EPRANK_OUTCOME_SUPPLY_SET_H
#define EPRANK_OUTCOME_SUPPLY_SET_H

#include "outcome-supply-tuning.h"
#include "outcome-supply.h"

/* Finds a set in a network from supply_at_risk(). Every member makes a
 * difference. The `starts` are orders, and the set is no worse than what each
 * removes if it passes over whatever it cannot afford. */
void supply_set(const supply_search_t *search, const supply_t *network,
                double budget, const supply_list_t *starts, int32_t count,
                supply_list_t *set);

#endif
