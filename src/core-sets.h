/* Disjoint sets of active nodes: union by size with path halving. One array
 * holds it all: a parent, or minus the size at a root, or SET_ABSENT. */
#ifndef EPRANK_CORE_SETS_H
#define EPRANK_CORE_SETS_H

#include "core-graph.h"

#define SET_ABSENT INT32_MIN

static inline void sets_clear(int32_t *sets, int32_t count) {
  for (int32_t node = 0; node < count; node++) {
    sets[node] = SET_ABSENT;
  }
}

static inline int32_t sets_find(int32_t *sets, int32_t node) {
  while (sets[node] >= 0) {
    const int32_t parent = sets[node];
    if (sets[parent] < 0) {
      return parent;
    }
    node = sets[node] = sets[parent];
  }
  return node;
}

/* Joins two roots, which may be the same, and returns the root of both. */
static inline int32_t sets_join(int32_t *sets, int32_t first, int32_t second) {
  if (first == second) {
    return first;
  }
  const int32_t larger = sets[first] < sets[second] ? first : second;
  const int32_t smaller = first ^ second ^ larger;
  sets[larger] += sets[smaller];
  sets[smaller] = larger;
  return larger;
}

/* Activates a node and returns the size of the cluster that it is then in. */
static inline int32_t sets_activate(int32_t *sets, const graph_t *graph,
                                    int32_t node) {
  int32_t root = node;
  sets[node] = -1;
  for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1]; at++) {
    const int32_t other = graph->neighbors[at];
    if (sets[other] != SET_ABSENT) {
      root = sets_join(sets, root, sets_find(sets, other));
    }
  }
  return -sets[root];
}

#endif
