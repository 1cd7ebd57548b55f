/* Centralities. Each writes one score for each node, or for each item of a
 * scenario, and accepts the empty graph. */
#ifndef EPRANK_CENTRALITY_H
#define EPRANK_CENTRALITY_H

#include "core-digraph.h"
#include "core-scenario.h"

/* The degree that each node has when it is removed. Sorted by descending score
 * with ties in vertex order, the nodes are in their order of removal. Shielded
 * nodes are never removed, and score the degree that they are left with. */
void adaptive_degree(task_t *task, const graph_t *graph, const bool *shielded,
                     double *score);

/* Fails to converge where there are more shortest paths than a double counts.
 */
void betweenness(task_t *task, const digraph_t *graph,
                 const scenario_t *scenario, double *score);

/* For each free item, the value of its cluster when it goes, and its turn. The
 * order is by descending value, and then by turn. */
void adaptive_betweenness(task_t *task, const graph_t *graph,
                          const scenario_t *scenario, double *cluster_value,
                          int32_t *turn);

/* The value that each item's cluster loses without it, if only the most
 * valuable remnant counts. */
void cut_off(task_t *task, const graph_t *graph, const scenario_t *scenario,
             double *score);

/* The connected pairs, among the other nodes, that are lost without each item.
 */
void damage(task_t *task, const graph_t *graph, const scenario_t *scenario,
            double *score);

void collective_influence(task_t *task, const graph_t *graph, int32_t radius,
                          double *score);

void closeness(task_t *task, const graph_t *graph, double *score);

void harmonic_centrality(task_t *task, const graph_t *graph, double *score);

void count_triangles(task_t *task, const graph_t *graph, double *score);

void pagerank(task_t *task, const digraph_t *graph, double *score);

/* The largest score is 1. `log_score` tells apart the scores that underflow. */
void eigenvector(task_t *task, const graph_t *graph, double *score,
                 double *log_score);

#endif
