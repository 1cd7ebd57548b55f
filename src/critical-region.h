#ifndef EPRANK_CRITICAL_REGION_H
#define EPRANK_CRITICAL_REGION_H

#include "critical-state.h"

/* Grows regions from random nodes for about a pass, and removes the border of
 * the one that gains most for its cost. No border costs more than `allowance`.
 * `sums` has the running total of the nodes' masses.
 * The groups must be clusters, and need a survey afterwards. */
void cut_region(state_t *state, const double *sums, double allowance);

#endif
