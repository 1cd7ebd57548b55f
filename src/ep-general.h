/* One realization of the Achlioptas process on links, or on nodes with values.
 */
#ifndef EPRANK_EP_GENERAL_H
#define EPRANK_EP_GENERAL_H

#include "core-random.h"
#include "core-scenario.h"

typedef struct ep_general ep_general;

/* One thread's workspace. `links` is NULL if the items are nodes. */
ep_general *ep_general_new(task_t *task, const graph_t *graph,
                           const scenario_t *scenario, const link_t *links);

/* As ep_realize(), for the scenario's items. */
const uint32_t *ep_general_realize(ep_general *process, random_t random,
                                   int32_t candidates, int32_t *count);

#endif
