#ifndef EPRANK_CRITICAL_GREEDY_H
#define EPRANK_CRITICAL_GREEDY_H

#include "critical-state.h"

/* Brings any set within the problem's limit, greedily: it puts back the nodes
 * that do least for their cost, and removes those that do most. */
effect_t settle(state_t *state);

#endif
