/* A fence is the set of live vertices that feed a small region. Removing all of
 * them cuts the region off even where no single removal cuts off anything, so
 * the searches cross plateaus by moving whole fences. */
#ifndef EPRANK_OUTCOME_SUPPLY_FENCE_H
#define EPRANK_OUTCOME_SUPPLY_FENCE_H

#include "core-random.h"
#include "outcome-supply.h"

typedef struct {
  const supply_t *network;
  const supply_inward_t *inward;
  supply_list_t posts;  /* the fence */
  supply_list_t inside; /* the region */
  bool *seen;           /* all false between calls */
} supply_fence_t;

supply_fence_t fence_new(task_t *task, const supply_t *network,
                         const supply_inward_t *inward);
void fence_free(task_t *task, const supply_fence_t *fence);

/* Fences in a live vertex, and then takes a few random posts into the region.
 * The fence may be just that vertex. Every source must be removable. Returns
 * the work done. */
int64_t fence_around(supply_fence_t *fence, const bool *live, int32_t vertex,
                     random_t *random);

#endif
