#ifndef EPRANK_ATTACK_REGRAFT_H
#define EPRANK_ATTACK_REGRAFT_H

#include "attack-hierarchy.h"
#include "attack-schedule.h"

/* A place for the cluster that is being moved: beside another cluster. */
typedef struct {
  int32_t cluster;
  int32_t above; /* the place of its parent */
  int32_t pull;  /* the cost of the links from the moved cluster into it */
  int64_t base;  /* what the clusters above add to the cost of this place */
} graft_t;

/* Anneals the hierarchy of a loaded part whose links are attacked, and leaves
 * the tree built. `grafts` is room for each cluster. Returns the cost, which
 * may have risen. */
int64_t anneal_links(hierarchy_t *hierarchy, graft_t *grafts, tree_t *tree,
                     random_t *random, const schedule_t *schedule);

#endif
