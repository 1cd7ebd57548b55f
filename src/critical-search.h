#ifndef EPRANK_CRITICAL_SEARCH_H
#define EPRANK_CRITICAL_SEARCH_H

#include "critical-state.h"

/* Runs the independent searches `first` to `first + count - 1`, each of which
 * fills one of `sets`. `order` is an attack order of all but the anchors, and
 * no set is worse than its best prefix, or than a plain method's. A higher
 * effort continues the searches that a lower one ends. */
void critical_search(task_t *task, const problem_t *problem,
                     const int32_t *order, double effort, uint64_t seed,
                     int32_t first, int32_t count, set_t *sets);

#endif
