#include "rank-plain.h"

#include "centrality.h"

/* The task's progress belongs to the search that asks. */
static void adapt_degrees(task_t *task, const graph_t *graph, double *score) {
  const double done = task->done;
  const double total = task->total;
  bool *shielded = TASK_ALLOC(task, graph->nodes, bool);
  if (shielded) {
    adaptive_degree(task, graph, shielded, score);
  }
  task_free(task, shielded);
  task->done = done;
  task->total = total;
}

int32_t *plain_order(task_t *task, const graph_t *graph, plain_method method) {
  const int32_t nodes = graph->nodes;
  int32_t *order = TASK_ALLOC(task, nodes, int32_t);
  double *score = TASK_ALLOC(task, nodes, double);
  uint64_t *keys = TASK_ALLOC(task, nodes, uint64_t);
  if (task_stopped(task)) {
    return NULL;
  }
  for (int32_t node = 0; node < nodes; node++) {
    score[node] = graph_degree(graph, node);
  }
  if (method == PLAIN_ADAPTIVE_DEGREE) {
    adapt_degrees(task, graph, score);
  }
  for (int32_t node = 0; node < nodes; node++) {
    keys[node] = (uint64_t)(nodes - score[node]) << 32 | (uint32_t)node;
  }
  sort_keys(keys, nodes);
  for (int32_t at = 0; at < nodes; at++) {
    order[at] = (int32_t)(keys[at] & UINT32_MAX);
  }
  task_free(task, score);
  task_free(task, keys);
  return order;
}
