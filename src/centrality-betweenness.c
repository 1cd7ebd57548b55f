/* Betweenness: for each node, the sum over pairs of others of the share of
 * their shortest paths that pass through it. Brandes (2001): one breadth-first
 * search from each node, and one pass back. O(N M). */
#include "centrality.h"

#include <math.h>

typedef struct {
  int32_t *distance; /* 1 at the source, and 0 where not reached */
  int32_t *queue;
  double *paths; /* on the way back, the share of the paths beyond, for each */
} sweep_t;

/* Counts the shortest paths to each node; returns how many were reached. */
static int32_t count_paths(const graph_t *graph, const sweep_t *sweep,
                           int32_t source) {
  int32_t count = 0;
  sweep->queue[count++] = source;
  sweep->distance[source] = 1;
  sweep->paths[source] = 1;
  for (int32_t head = 0; head < count; head++) {
    const int32_t node = sweep->queue[head];
    const int32_t next = sweep->distance[node] + 1;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (sweep->distance[other] == 0) {
        sweep->distance[other] = next;
        sweep->paths[other] = sweep->paths[node];
        sweep->queue[count++] = other;
      } else if (sweep->distance[other] == next) {
        sweep->paths[other] += sweep->paths[node];
      }
    }
  }
  return count;
}

/* Adds one source's paths to the scores; returns the steps that it took. */
static int64_t add_paths(const graph_t *graph, const sweep_t *sweep,
                         int32_t source, double *score) {
  const int32_t count = count_paths(graph, sweep, source);
  int64_t steps = count;
  for (int32_t index = count - 1; index > 0; index--) {
    const int32_t node = sweep->queue[index];
    double beyond = 0;
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (sweep->distance[other] > sweep->distance[node]) {
        beyond += sweep->paths[other];
      }
    }
    /* Each pair is met from both ends. A count that overflowed gives NaN. */
    const double paths = sweep->paths[node];
    score[node] += isfinite(paths) ? paths * beyond / 2 : NAN;
    sweep->paths[node] = 1 / paths + beyond;
    steps += graph_degree(graph, node);
  }
  for (int32_t index = 0; index < count; index++) {
    sweep->distance[sweep->queue[index]] = 0;
  }
  return steps;
}

void betweenness(task_t *task, const graph_t *graph, double *score) {
  const int32_t nodes = graph->nodes;
  const sweep_t sweep = {TASK_ALLOC(task, nodes, int32_t),
                         TASK_ALLOC(task, nodes, int32_t),
                         TASK_ALLOC(task, nodes, double)};
  if (task_stopped(task)) {
    return;
  }
  for (int32_t node = 0; node < nodes; node++) {
    score[node] = 0;
  }
  task->total = nodes;
  int64_t steps = 0;
  for (int32_t source = 0; source < nodes; source++) {
    task->done++;
    if (!paced_tick(task, &steps, add_paths(graph, &sweep, source, score))) {
      return;
    }
  }
}
