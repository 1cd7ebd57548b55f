#ifndef EPRANK_SPREAD_CHOOSE_H
#define EPRANK_SPREAD_CHOOSE_H

#include "spread-cover.h"

/* Chooses `count` candidates that cover much, in order of what each adds to
 * those before it. A candidate's `merit` is what the best exchange of a seed
 * for it would gain, and infinite for a seed. With NULL, the choice is final,
 * and gets more care. */
void cover_choose(task_t *task, const coverage_t *cover, int32_t count,
                  int32_t *seeds, double *merit);

#endif
