#ifndef EPRANK_CRITICAL_CARVE_H
#define EPRANK_CRITICAL_CARVE_H

#include "critical-state.h"

/* Offers `best`, which must hold a set, the graph cut into pieces that are
 * packed full from its far ends inwards. */
void carve(state_t *state, int64_t work, set_t *best);

#endif
