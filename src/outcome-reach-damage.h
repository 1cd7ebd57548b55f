/* The ordered pairs that are lost when one item goes, for every item at once.
 *
 * From one source, an item cuts off its subtree in the dominator tree. A tree
 * from every source takes O(N M) time, and a pivot spares most of them. Call
 * the nodes that reach it upstream, and those that it reaches downstream. Then
 * two trees, along the arcs and against them, give the pairs from upstream to
 * downstream whose way through the pivot an item closes. Some of those pairs
 * have another way, which a short walk from each node that is cut off finds.
 * Only the remaining pairs need a tree from each source. */
#ifndef EPRANK_OUTCOME_REACH_DAMAGE_H
#define EPRANK_OUTCOME_REACH_DAMAGE_H

#include "outcome-distance-damage.h"

typedef struct {
  const distances_t *problem;
  const int32_t *standing; /* by item: whether it is in the network */
  bool own;                /* whether a node's own pairs count */
  /* Whether the result only guides a search. The pivot's sums are subtracted,
   * which can lose a small damage to rounding. So unless the result is a guide,
   * there is a pivot only if all sums are whole numbers. */
  bool guides;
  bool parallel;
  bool reports; /* whether it reports progress, one unit for each source */
} reach_pass_t;

/* Fills `damage` by item, and returns the work. */
double reach_damage(const reach_pass_t *pass, double *damage);

/* That work, and that of a count in place of the walks, from a few sources. */
distance_work_t reach_work(const reach_pass_t *pass);

#endif
