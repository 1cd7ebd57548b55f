#ifndef EPRANK_SPREAD_SEEDS_H
#define EPRANK_SPREAD_SEEDS_H

#include "spread-sample.h"

/* Writes `count` nodes, at least one, that reach many together. */
void spread_seeds(task_t *task, const spread_model *model, int32_t count,
                  double effort, int32_t *seeds);

#endif
