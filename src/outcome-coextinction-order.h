/* The order of the sources in a supply network of two layers. */
#ifndef EPRANK_OUTCOME_COEXTINCTION_ORDER_H
#define EPRANK_OUTCOME_COEXTINCTION_ORDER_H

#include "outcome-supply-tuning.h"
#include "outcome-supply.h"

/* One run of annealing, on its own random `stream`. It lists all the sources,
 * which must be removable, and returns the area under their curve. */
double coextinction_order(const supply_search_t *search,
                          const supply_t *network, int64_t work,
                          uint64_t stream, supply_list_t *list);

#endif
