/* Shortest paths from one source: Dijkstra's algorithm, or breadth-first search
 * where distance counts links. A walk can start from any nodes whose distances
 * have fallen, so it also repairs distances after an item goes or returns. */
#ifndef EPRANK_OUTCOME_DISTANCE_WALK_H
#define EPRANK_OUTCOME_DISTANCE_WALK_H

#include "core-heap.h"
#include "outcome-distance.h"

/* An item stands if until[item] > now. In an attack, `until` is the step that
 * removes it; for a set of removed items, it is a flag and `now` is 0. */
typedef struct {
  const distances_t *problem;
  const int32_t *until;
  int32_t now;
  double *distance; /* by node; problem->beyond if it is not reached */
  int32_t *settled; /* the nodes that the last walk reached, nearest first */
  int32_t *queue;
  heap_t heap;
  heap_t *waiting; /* NULL, or gets the removed items that barred a walk, keyed
                      by -until */
  int64_t work;
  int64_t polled; /* the work at the last poll */
} walker_t;

walker_t walker_new(const distances_t *problem, const int32_t *until);
void walker_free(const walker_t *walker);

static inline bool walker_has_node(const walker_t *walker, int32_t node) {
  return walker->problem->scenario->links || walker->until[node] > walker->now;
}

/* Makes a node a start of the next walk, if `distance` is less than its own. */
static inline void walker_offer(walker_t *walker, int32_t node,
                                double distance) {
  if (distance < walker->distance[node]) {
    walker->distance[node] = distance;
    heap_set(&walker->heap, node, distance);
  }
}

/* Lowers every distance that the starts can. Returns how many it settled. */
int32_t walker_spread(walker_t *walker);

/* Forgets the distances of the first `count` settled nodes. */
void walker_clear(const walker_t *walker, int32_t count);

/* The least distance of a node through one of its neighbours, by an entry that
 * comes in, is open and does not belong to the item `barred`, which may be -1.
 */
double walker_approach(walker_t *walker, int32_t node, int32_t barred);

/* The sum of value x worth over the nodes that a source reaches. It needs and
 * leaves no node reached. */
double walker_sum(walker_t *walker, int32_t source);

/* Settles a node's whole cluster at distance 0, and returns its size. */
int32_t walker_flood(walker_t *walker, int32_t start);

/* Polls if enough work has been done, and returns whether to go on. */
bool walker_pace(walker_t *walker);

#endif
