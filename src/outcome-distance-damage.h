/* The fall in the sum when one item goes, for every item at once.
 *
 * Seen from a source, a removal lengthens the way to just those nodes whose
 * shortest paths all pass through it. They are its subtree in the dominator
 * tree of the shortest paths, so only that subtree is walked again (as in
 * Ramalingam and Reps' update of shortest paths). The work for a source is that
 * of one walk, times the mean depth of the tree. */
#ifndef EPRANK_OUTCOME_DISTANCE_DAMAGE_H
#define EPRANK_OUTCOME_DISTANCE_DAMAGE_H

#include "outcome-distance.h"

typedef struct {
  const distances_t *problem;
  const int32_t *standing; /* by item: whether it is in the network */
  /* Whether to give an item's load instead: the damage if there were no
   * detours. It is a kind of betweenness, and is high for each of two parallel
   * routes, where neither does much damage alone. */
  bool load;
  const item_list_t *sources; /* NULL for all */
  bool parallel;
  bool reports; /* whether it reports progress, one unit for each source */
} damage_pass_t;

/* Fills `damage` by item, and returns the work. */
double distance_damage(const damage_pass_t *pass, double *damage);

/* The work in the intact network, estimated from a few sources. */
typedef struct {
  double walks;  /* of a walk from each source */
  double damage; /* of distance_damage() */
} distance_work_t;

distance_work_t distance_work(const distances_t *problem);

#endif
