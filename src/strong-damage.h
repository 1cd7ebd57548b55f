#ifndef EPRANK_STRONG_DAMAGE_H
#define EPRANK_STRONG_DAMAGE_H

#include "strong-problem.h"

/* For each item, the value of the most valuable component that is `left`
 * without it and without those that are `gone`, which may be NULL. It takes
 * O(M log N) time, and returns the steps taken. */
double strong_damage(const strong_problem_t *problem, const bool *gone,
                     double *left);

#endif
