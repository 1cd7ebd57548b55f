/* What the search does to a whole order: dissect, refine and recombine. */
#ifndef EPRANK_ATTACK_OPERATORS_H
#define EPRANK_ATTACK_OPERATORS_H

#include "attack-anneal.h"
#include "attack-flow.h"
#include "attack-regraft.h"

/* Two nodes have only one tree. */
#define LEAST_NODES 3

/* One thread's room. */
typedef struct {
  tree_t tree;
  spine_t spine;
  flow_t flow;
  hierarchy_t hierarchy; /* in place of the spine, if links are attacked */
  graft_t *grafts;
  uint64_t *keys;
  random_t random;
  span_t *spans;
  int32_t *copy;
  int64_t *table;
} worker_t;

/* CUT_BRIDGE is CUT_FLOW, except where one node is a good cut. */
typedef enum { CUT_NONE, CUT_FLOW, CUT_BORDER, CUT_BRIDGE } cut_kind_t;

typedef struct {
  cut_kind_t kind;
  int32_t least; /* pieces of fewer nodes keep their order */
  int64_t work;
} dissection_t;

void worker_init(worker_t *worker, task_t *task, const target_t *whole);

/* Each takes an order of all nodes. */

/* Splits the components at small cuts, and their pieces likewise. Returns the
 * number of cuts made. */
int32_t dissect(worker_t *worker, int32_t *order, dissection_t how);

/* Anneals the components, then their side clusters, and so on down. The work is
 * shared out by cost. Small subtrees are solved exactly. */
void refine(worker_t *worker, int32_t *order, schedule_t schedule);

/* Reorders each subtree as `other` would, wherever that is cheaper. Returns the
 * cost, which is at most that of either order. */
int64_t recombine(worker_t *worker, int32_t *order, const int32_t *other);

#endif
