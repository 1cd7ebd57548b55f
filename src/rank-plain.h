/* The plain orders of the nodes, which a search must not lose to. */
#ifndef EPRANK_RANK_PLAIN_H
#define EPRANK_RANK_PLAIN_H

#include "core-graph.h"

typedef enum {
  PLAIN_DEGREE,
  PLAIN_ADAPTIVE_DEGREE,
  PLAIN_METHODS
} plain_method;

/* Every node, in the order that centrality_rank() gives: O((N + M) log N). */
int32_t *plain_order(task_t *task, const graph_t *graph, plain_method method);

#endif
