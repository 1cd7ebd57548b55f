#ifndef EPRANK_CRITICAL_DECYCLE_H
#define EPRANK_CRITICAL_DECYCLE_H

#include "critical-state.h"

/* Loads a cheap set that leaves no cycle. The problem has no anchors, and
 * `unit` is a typical cost of a removed node. */
void decycle(state_t *state, int64_t work, double unit);

#endif
