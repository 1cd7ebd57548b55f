#ifndef EPRANK_SPREAD_SCORE_H
#define EPRANK_SPREAD_SCORE_H

#include "core-tally.h"
#include "spread-sample.h"

/* Adds to the tally how many others each node reaches, in the samples
 * first .. first + count - 1. */
void spread_score(task_t *task, const spread_model *model, spread_use use,
                  int32_t first, int32_t count, const tally_t *tally);

#endif
