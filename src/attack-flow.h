/* Minimum vertex cuts between two growing sets of terminals. */
#ifndef EPRANK_ATTACK_FLOW_H
#define EPRANK_ATTACK_FLOW_H

#include "attack-tree.h"

#define UNREACHED (-1)

/* A source among sources is buried: no path needs it, so searches skip it. */
enum { FLOW_INNER = 0, FLOW_SINK, FLOW_SOURCE, FLOW_BURIED };

/* Each node carries at most one unit. Node v has the states 2v (its entrance)
 * and 2v + 1 (its exit). */
typedef struct {
  uint8_t *role;
  int32_t *feeder; /* who sends v its unit: a node, v itself, or NO_NODE */
  int32_t *level;  /* by state: steps from a source, or UNREACHED */
  int32_t *queue;  /* the breadth-first queue, then the depth-first path */
  int32_t *cursor; /* by place on that path: the arcs tried so far */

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
  return flow->level[2 * node] != UNREACHED &&
         flow->level[2 * node + 1] == UNREACHED;
}

static inline bool flow_is_reached(const flow_t *flow, int32_t node) {
  return flow->level[2 * node + 1] != UNREACHED;
}

#endif
