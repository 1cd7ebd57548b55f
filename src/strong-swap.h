#ifndef EPRANK_STRONG_SWAP_H
#define EPRANK_STRONG_SWAP_H

#include "strong-goal.h"
#include "strong-run.h"

/* Improves a set that meets the goal, by shrinking the one largest component
 * that it leaves. */
void strong_swap(const strong_problem_t *problem, strong_run_t *run,
                 double work, strong_goal_t goal, strong_set_t *best);

#endif
