#ifndef EPRANK_CRITICAL_EXACT_H
#define EPRANK_CRITICAL_EXACT_H

#include "critical-state.h"

/* Tries every set that costs at most `budget`, if the effort allows, and leaves
 * the best in `best`. Returns how many sets score as well, with no more nodes
 * unless cost is the goal; or 0 if there are too many to try. `counts` gets how
 * many of them hold each node. */
double critical_exact(state_t *state, double budget, double effort, set_t *best,
                      double *counts);

#endif
