/* The true area under an attack curve, and local search on it.
 *
 * R charges each removal for the most valuable cluster that it leaves, whereas
 * a tree's cost charges it for its own cluster beforehand, in rounded weights.
 * With equal costs the two differ by a constant. But an item that costs as much
 * as many others may be best removed last of all, when it leaves nothing, or
 * just where it breaks a cluster, and no tree's cost shows that. */
#ifndef EPRANK_ATTACK_AREA_H
#define EPRANK_ATTACK_AREA_H

#include "attack-tree.h"
#include "core-clusters.h"
#include "core-random.h"

typedef struct {
  task_t *task;
  const target_t *target;
  clusters_t clusters;
  int64_t pending; /* steps since the last poll */
  /* For reinsertion alone, and allocated by it */
  uint8_t *near;  /* by node or root: whether it is next to the moved node */
  double *apart;  /* by step: the largest cluster without the moved node */
  double *joined; /* and with it */
  uint64_t *keys;
} area_t;

area_t area_new(task_t *task, const target_t *target);

/* Each takes an order of activation of all nodes, anchors first. */

double area_of(area_t *area, const int32_t *order);

/* Moves one node at a time to its best place in the order, until none gains or
 * `moves` have been tried. Each takes O(M). Returns the area. */
double area_descend(area_t *area, int32_t *order, int64_t moves);

/* Makes `moves` such moves with random nodes, each as if its cost were some
 * times higher or lower. The noise dies away, as heat does in annealing, but it
 * suits costs of any scale. */
void area_shake(area_t *area, int32_t *order, random_t *random, int64_t moves);

#endif
