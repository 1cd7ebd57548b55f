/* A quick order of a network's sources. */
#ifndef EPRANK_OUTCOME_SUPPLY_SMITH_H
#define EPRANK_OUTCOME_SUPPLY_SMITH_H

#include "outcome-supply.h"

/* Orders the sources by Smith's rule, the most value for the cost first: the
 * weak components, and then the sources of each by their own values. The
 * dearest source of a component goes last, since the area counts what is left
 * after each attack. All sources must be removable. O(M + N log N). */
void smith_order(task_t *task, const supply_t *network, supply_list_t *order);

#endif
