/* One realization of the Achlioptas process on nodes. */
#ifndef EPRANK_EP_PROCESS_H
#define EPRANK_EP_PROCESS_H

#include "core-random.h"
#include "ep-network.h"

typedef struct ep_process ep_process;

/* One thread's workspace. Shielded nodes are active from the start. */
ep_process *ep_process_new(task_t *task, const ep_network *network,
                           const bool *shielded);

/* Returns the `count` unshielded nodes, numbered from 1, the last to be
 * activated first. */
const uint32_t *ep_realize(ep_process *process, random_t random,
                           int32_t candidates, int32_t *count);

#endif
