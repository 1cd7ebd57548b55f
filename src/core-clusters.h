/* Disjoint sets of nodes with their values, as items are added. Sums only grow,
 * so small values are not lost beside large ones. */
#ifndef EPRANK_CORE_CLUSTERS_H
#define EPRANK_CORE_CLUSTERS_H

#include "core-scenario.h"
#include "core-sets.h"

typedef struct {
  const graph_t *graph;
  const double *own;   /* by node, as in a scenario */
  const link_t *links; /* NULL if the items are nodes */
  int32_t *sets;
  double *value;  /* by root */
  double largest; /* the value of the most valuable cluster */
  double pairs;   /* the sum of value(u) value(v) over connected pairs */
} clusters_t;

static inline clusters_t clusters_new(task_t *task, const graph_t *graph,
                                      const double *own, const link_t *links) {
  return (clusters_t){.graph = graph,
                      .own = own,
                      .links = links,
                      .sets = TASK_ALLOC(task, graph->nodes, int32_t),
                      .value = TASK_ALLOC(task, graph->nodes, double)};
}

static inline void clusters_start(clusters_t *clusters, int32_t node) {
  const double value = amount_of(clusters->own, node);
  clusters->sets[node] = -1;
  clusters->value[node] = value;
  clusters->largest = value > clusters->largest ? value : clusters->largest;
}

/* Leaves no item in. */
static inline void clusters_clear(clusters_t *clusters) {
  clusters->largest = clusters->pairs = 0;
  sets_clear(clusters->sets, clusters->graph->nodes);
  for (int32_t node = 0; clusters->links && node < clusters->graph->nodes;
       node++) {
    clusters_start(clusters, node);
  }
}

/* Joins two roots, which may be the same, and returns the root of both. */
static inline int32_t clusters_join(clusters_t *clusters, int32_t one,
                                    int32_t two) {
  if (one == two) {
    return one;
  }
  const double sum = clusters->value[one] + clusters->value[two];
  clusters->pairs += clusters->value[one] * clusters->value[two];
  clusters->largest = sum > clusters->largest ? sum : clusters->largest;
  const int32_t root = sets_join(clusters->sets, one, two);
  clusters->value[root] = sum;
  return root;
}

static inline void clusters_add(clusters_t *clusters, int32_t item) {
  int32_t *sets = clusters->sets;
  if (clusters->links) {
    const link_t link = clusters->links[item];
    const int32_t one = sets_find(sets, link.from);
    clusters_join(clusters, one, sets_find(sets, link.to));
    return;
  }
  const graph_t *graph = clusters->graph;
  int32_t root = item;
  clusters_start(clusters, item);
  for (int32_t at = graph->offsets[item]; at < graph->offsets[item + 1]; at++) {
    const int32_t other = graph->neighbors[at];
    if (sets[other] != SET_ABSENT) {
      root = clusters_join(clusters, root, sets_find(sets, other));
    }
  }
}

#endif
