/* PageRank with damping 0.85: x = 1 + d A D^-1 x, scaled to sum to 1. The
 * scaling makes a walk that meets a node with no way out start again anywhere.
 *
 * igraph stops at an error of 1e-10, which is enough to part nodes whose scores
 * are equal. This iterates until only rounding is left. */
#include "centrality.h"

#include <math.h>

#define DAMPING 0.85
/* The summed error starts below 14 N and shrinks by DAMPING at each step, and
 * every entry is at least 1, so this many steps always give full precision. */
#define MAX_STEPS 400

void pagerank(task_t *task, const digraph_t *graph, double *score) {
  const graph_t *in = &graph->in;
  const int32_t nodes = in->nodes;
  double *share = TASK_ALLOC(task, nodes, double);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t node = 0; node < nodes; node++) {
    score[node] = 1 / (1 - DAMPING);
  }
  bool moving = true;
  double total = 0;
  int64_t steps = 0;
  for (int32_t step = 0; step < MAX_STEPS && moving; step++) {
    for (int32_t node = 0; node < nodes; node++) {
      share[node] = score[node] / fmax(graph_degree(&graph->out, node), 1);
    }
    moving = false;
    total = 0;
    for (int32_t node = 0; node < nodes; node++) {
      double sum = 0;
      for (int32_t at = in->offsets[node]; at < in->offsets[node + 1]; at++) {
        sum += share[in->neighbors[at]];
      }
      const double value = 1 + DAMPING * sum;
      moving |= fabs(value - score[node]) > 1e-14 * value;
      score[node] = value;
      total += value;
      if (!task_pace(task, &steps, graph_degree(in, node) + 1)) {
        return;
      }
    }
  }
  for (int32_t node = 0; node < nodes; node++) {
    score[node] /= total;
  }
}
