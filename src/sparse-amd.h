#ifndef EPRANK_SPARSE_AMD_H
#define EPRANK_SPARSE_AMD_H

#include "core-graph.h"

/* Lists the nodes in an order of elimination that keeps fill low. Returns how
 * many of the first go with at most three links each. */
int32_t amd_order(task_t *task, const graph_t *graph, int32_t *order);

#endif
