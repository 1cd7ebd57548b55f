#ifndef EPRANK_ATTACK_ANNEAL_H
#define EPRANK_ATTACK_ANNEAL_H

#include "attack-spine.h"
#include "core-random.h"

typedef struct {
  int64_t work;
  double heat;  /* the first temperature, as a share of the giant's size */
  bool explore; /* whether to give up the tree that it starts from */
} schedule_t;

/* Anneals a built, connected tree, and leaves the best one seen, built.
 * `best` is room for an order. */
void anneal(spine_t *spine, tree_t *tree, random_t *random,
            const schedule_t *schedule, int32_t *best);

#endif
