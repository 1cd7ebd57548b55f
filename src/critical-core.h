#ifndef EPRANK_CRITICAL_CORE_H
#define EPRANK_CRITICAL_CORE_H

#include "critical-state.h"

/* Makes `rim`, a smaller problem in which the dense core of the largest cluster
 * of the state's set is taken to hold together. Its node 0 is a new anchor, and
 * node v + 1 is the state's node v. Returns false, with nothing to free, unless
 * there is such a core and it holds many of the links. */
bool core_contract(state_t *state, problem_t *rim);

void core_free(task_t *task, const problem_t *rim);

#endif
