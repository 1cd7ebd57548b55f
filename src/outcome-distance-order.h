/* An attack order with a small area under the curve of a distance outcome.
 *
 * The starts are the given orders, greedy orders by load and by damage, and one
 * that keeps close to the best given one, which sees further ahead. The best of
 * them are improved by exchanging neighbours, and then by sifting: two curves,
 * with an item removed first and last, give the area for each place that it
 * could take, and it moves to the best. Work that is left goes to iterated
 * local search, which kicks a run of items elsewhere and sifts around them.
 * For the ordered pairs that any path joins, reinsertion first improves the
 * starts. */
#ifndef EPRANK_OUTCOME_DISTANCE_ORDER_H
#define EPRANK_OUTCOME_DISTANCE_ORDER_H

#include "outcome-distance-greedy.h"

/* Writes an order of the free items. */
void distance_order(const distance_search_t *search, int32_t *order);

#endif
