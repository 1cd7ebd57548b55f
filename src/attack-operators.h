/* What the search does to a whole order: dissect, refine and recombine. */
#ifndef EPRANK_ATTACK_OPERATORS_H
#define EPRANK_ATTACK_OPERATORS_H

#include "attack-anneal.h"
#include "attack-bridge.h"
#include "attack-flow.h"
#include "attack-regraft.h"

/* One thread's room. */
typedef struct {
  tree_t tree;
  spine_t spine;
  flow_t flow;
  hierarchy_t hierarchy; /* in place of the spine, if links are attacked */
  graft_t *grafts;
  uint64_t *keys;
  traffic_t *traffic;
  random_t random;
  span_t *spans;
  int32_t *copy;
  int64_t *table;
} worker_t;

typedef struct {
  int32_t least;   /* pieces of fewer nodes keep their order */
  int32_t sources; /* if above 0, a cut is the node of highest betweenness */
  bool crowded;    /* otherwise, as for cut_part() */
} dissection_t;

void worker_init(worker_t *worker, task_t *task, const target_t *whole);

/* Each takes an order of all nodes, and changes only its subtrees of at most
 * `most` nodes. */

/* Splits the subtrees at small cuts, and their pieces likewise, with about
 * `work`. Returns the number of cuts made. */
int32_t dissect(worker_t *worker, int32_t *order, dissection_t how,
                int32_t most, int64_t work);

/* Anneals the subtrees, then their side clusters, and so on down. The work is
 * shared out by cost. Small subtrees are solved exactly. */
void refine(worker_t *worker, int32_t *order, int32_t most,
            schedule_t schedule);

/* Reorders each subtree as `other` would, wherever that is cheaper. Returns the
 * cost, which is at most that of either order. */
int64_t recombine(worker_t *worker, int32_t *order, const int32_t *other);

#endif
