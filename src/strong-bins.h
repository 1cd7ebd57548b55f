#ifndef EPRANK_STRONG_BINS_H
#define EPRANK_STRONG_BINS_H

#include "strong-run.h"

/* Looks for a cheaper set that leaves no component above `limit`. The first
 * `count` of `set` are such a set, which is replaced. Returns the new count. */
int32_t strong_bins(const strong_problem_t *problem, strong_run_t *run,
                    double work, double limit, int32_t *set, int32_t count);

#endif
