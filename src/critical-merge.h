#ifndef EPRANK_CRITICAL_MERGE_H
#define EPRANK_CRITICAL_MERGE_H

#include "critical-state.h"

/* Leaves in `best` the better of two sets, or a mix of them that beats both.
 * `other` is spoilt. */
void merge_sets(state_t *state, set_t *other, set_t *best);

#endif
