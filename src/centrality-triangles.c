/* The triangles at each node. Each link is kept only at its end of lower
 * degree, so no list is longer than sqrt(2 M), and a triangle is found once, at
 * its lowest node. O(M sqrt(M)) at worst; igraph 1.3 is quadratic on a star. */
#include "centrality.h"

static graph_t upward_links(task_t *task, const graph_t *graph) {
  int32_t *offsets = TASK_ALLOC(task, graph->nodes + 1, int32_t);
  int32_t *above = TASK_ALLOC(task, graph->offsets[graph->nodes] / 2, int32_t);
  if (task_stopped(task)) {
    return (graph_t){0, NULL, NULL};
  }
  int32_t kept = 0;
  for (int32_t node = 0; node < graph->nodes; node++) {
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      const int32_t rise =
          graph_degree(graph, other) - graph_degree(graph, node);
      if (rise > 0 || (rise == 0 && other > node)) {
        above[kept++] = other;
      }
    }
    offsets[node + 1] = kept;
  }
  return (graph_t){graph->nodes, offsets, above};
}

void count_triangles(task_t *task, const graph_t *graph, double *score) {
  int32_t *below = TASK_ALLOC(task, graph->nodes, int32_t);
  const graph_t upward = upward_links(task, graph);
  for (int32_t node = 0; node < upward.nodes; node++) {
    score[node] = 0;
    below[node] = -1;
  }
  int64_t steps = 0;
  for (int32_t low = 0; low < upward.nodes; low++) {
    for (int32_t at = upward.offsets[low]; at < upward.offsets[low + 1]; at++) {
      below[upward.neighbors[at]] = low;
    }
    for (int32_t at = upward.offsets[low]; at < upward.offsets[low + 1]; at++) {
      const int32_t middle = upward.neighbors[at];
      for (int32_t next = upward.offsets[middle];
           next < upward.offsets[middle + 1]; next++) {
        if (below[upward.neighbors[next]] == low) {
          score[low]++;
          score[middle]++;
          score[upward.neighbors[next]]++;
        }
      }
      if (!task_pace(task, &steps, graph_degree(&upward, middle) + 1)) {
        return;
      }
    }
  }
}
