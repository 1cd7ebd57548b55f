#ifndef EPRANK_SPREAD_SEEDS_H
#define EPRANK_SPREAD_SEEDS_H

#include "core-digraph.h"

/* Writes `count` nodes, at least one, that reach many together.
 * `probability` holds one number if `alike`, else one for each link or arc. */
void spread_seeds(task_t *task, const digraph_t *graph,
                  const double *probability, bool alike, uint64_t seed,
                  int32_t count, double effort, int32_t *seeds);

#endif
