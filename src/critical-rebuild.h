#ifndef EPRANK_CRITICAL_REBUILD_H
#define EPRANK_CRITICAL_REBUILD_H

#include "critical-state.h"

/* Improves the set in `best`, for about so much work. */
void rebuild(state_t *state, int64_t work, set_t *best);

#endif
