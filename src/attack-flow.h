/* Cheapest vertex cuts between two growing sets of terminals. */
#ifndef EPRANK_ATTACK_FLOW_H
#define EPRANK_ATTACK_FLOW_H

#include "attack-tree.h"

#define UNREACHED (-1)

/* A source among sources is buried: no path needs it, so searches skip it. */
enum { FLOW_INNER = 0, FLOW_SINK, FLOW_SOURCE, FLOW_BURIED };

/* A node carries at most its cost, and an anchor any amount. Node v has the
 * states 2v (its entrance) and 2v + 1 (its exit). */
typedef struct {
  uint8_t *role;
  int32_t *carried;
  int32_t *inflow; /* by entry of v's row: what that neighbour sends to v. It is
                      read only while v carries something. */
  int32_t *level;  /* by state: steps from a source, or UNREACHED */
  int32_t *queue;  /* the breadth-first queue, then the depth-first path */
  int32_t *cursor; /* by state: the arcs that this phase has used up */
} flow_t;

void flow_init(flow_t *flow, task_t *task, const graph_t *whole);

/* Clears the flow and the roles. */
void flow_reset(flow_t *flow, int32_t nodes);

/* Raises the flow to its maximum for the present roles. Returns false if the
 * tree's work passes `deadline` first, or the task stops. */
bool flow_maximize(flow_t *flow, tree_t *tree, int64_t deadline);

/* After flow_maximize(): whether a node is in the cut nearest the sources. */
static inline bool flow_is_cut(const flow_t *flow, int32_t node) {
  return flow->level[2 * node] != UNREACHED &&
         flow->level[2 * node + 1] == UNREACHED;
}

#endif
