/* Minimum vertex cuts between two growing sets of terminals. */
#ifndef EPRANK_ATTACK_FLOW_H
#define EPRANK_ATTACK_FLOW_H

#include "attack-tree.h"

enum { FLOW_INNER = 0, FLOW_SOURCE, FLOW_SINK };

/* Each node carries at most one unit. Node v has the states 2v (its entrance)
 * and 2v + 1 (its exit). */
typedef struct {
  uint8_t *role;
  int32_t *feeder; /* who sends v its unit: a node, v itself, or NO_NODE */
  int32_t *came;   /* by state: the state that the search came from */
  int32_t *origin; /* by state: the source that the search came from */
  int32_t *queue;
  int32_t value;
} flow_t;

void flow_init(flow_t *flow, task_t *task, int32_t nodes);

/* Clears the flow and the roles. */
void flow_reset(flow_t *flow, int32_t nodes);

/* Raises the flow to its maximum for the present roles. Returns false if the
 * tree's work passes `deadline` first, or the task stops. */
bool flow_maximize(flow_t *flow, tree_t *tree, int64_t deadline);

/* After flow_maximize(): whether a node is in the cut nearest the sources, and
 * whether it is on their side of that cut. */
static inline bool flow_is_cut(const flow_t *flow, int32_t node) {
  return flow->came[2 * node] != NO_NODE && flow->came[2 * node + 1] == NO_NODE;
}

static inline bool flow_is_reached(const flow_t *flow, int32_t node) {
  return flow->came[2 * node + 1] != NO_NODE;
}

#endif
