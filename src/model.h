/* Model networks. Links are written as pairs of 1-based ends. */
#ifndef EPRANK_MODEL_H
#define EPRANK_MODEL_H

#include "core-graph.h"

/* Writes per_node * (nodes - per_node) links, for 1 <= per_node < nodes. */
void holme_kim(task_t *task, int32_t nodes, int32_t per_node, double triad,
               uint64_t seed, int32_t *from, int32_t *to);

/* Writes the links of the rewired graph and returns its assortativity, which is
 * within `tolerance` of `target` unless that is out of reach. The graph's own
 * assortativity must be defined. */
double rewire_assortativity(task_t *task, const graph_t *graph, double target,
                            double tolerance, uint64_t seed, int32_t *from,
                            int32_t *to);

#endif
