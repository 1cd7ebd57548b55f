#ifndef EPRANK_ATTACK_ANNEAL_H
#define EPRANK_ATTACK_ANNEAL_H

#include "attack-schedule.h"
#include "attack-spine.h"

/* Anneals a built, connected tree, and leaves the best one seen, built.
 * `best` is room for an order. */
void anneal(spine_t *spine, tree_t *tree, random_t *random,
            const schedule_t *schedule, int32_t *best);

#endif
