/* The plain answers from which the search starts. */
#ifndef EPRANK_CRITICAL_PLAIN_H
#define EPRANK_CRITICAL_PLAIN_H

#include "critical-state.h"

/* Offers `best` the prefix of an order that just keeps to the limit, as it is
 * and settled. Returns its length. */
int32_t offer_prefix(state_t *state, const int32_t *order, set_t *best);

/* The floor: offers `best`, which must hold a set, what each plain method
 * finds. Nothing here is random. */
void offer_plain_sets(state_t *state, set_t *best);

#endif
