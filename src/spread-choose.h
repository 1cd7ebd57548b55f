#ifndef EPRANK_SPREAD_CHOOSE_H
#define EPRANK_SPREAD_CHOOSE_H

#include "spread-cover.h"

/* Chooses `count` candidates that cover much, in order of what each adds to
 * those before it. They cover no less than any of the `teams` teams of `count`
 * candidates in `members`. */
void cover_choose(task_t *task, const coverage_t *cover, const int32_t *members,
                  int32_t teams, int32_t count, int32_t *seeds);

/* Makes a quicker choice, to give each candidate a `merit`: what the best
 * exchange of a seed for it would gain, and infinite for a seed. */
void cover_judge(task_t *task, const coverage_t *cover, int32_t count,
                 int32_t *seeds, double *merit);

#endif
