#ifndef EPRANK_ATTACK_RANK_H
#define EPRANK_ATTACK_RANK_H

#include "core-scenario.h"

/* Time slots and sort keys are small multiples of a node count in 31 bits. */
#define ATTACK_MAX_NODES (1 << 28)

/* Fills `order` with all items in order of attack, the shielded ones last. */
void attack_rank(task_t *task, const graph_t *graph, const scenario_t *scenario,
                 double effort, uint64_t seed, int32_t *order);

#endif
