/* The graph as the Achlioptas process reads it, shared by all threads. */
#ifndef EPRANK_EP_NETWORK_H
#define EPRANK_EP_NETWORK_H

#include "core-graph.h"

/* Four neighbours. Here nodes count from 1, and short rows are filled up with
 * node 0, which is never active. A scan then branches once in four links. */
typedef struct {
  uint32_t node[4];
} ep_quad;

/* The row of v is quads[first[v] .. first[v + 1] - 1], at least one quad. */
typedef struct {
  int32_t nodes;
  int32_t widest; /* no row has more entries */
  bool thin;      /* whether most rows are a single quad */
  const uint32_t *first;
  const ep_quad *quads;
} ep_network;

ep_network ep_network_new(task_t *task, const graph_t *graph);

#endif
