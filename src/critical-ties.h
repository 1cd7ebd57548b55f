#ifndef EPRANK_CRITICAL_TIES_H
#define EPRANK_CRITICAL_TIES_H

#include "critical-state.h"

/* Walks at random from some sets that score alike, by swaps that keep the
 * score. Returns how many distinct sets it sampled, those given included.
 * `counts` gets how many of them hold each node. */
double critical_ties(state_t *state, const set_t *sets, int32_t count,
                     double *counts);

#endif
