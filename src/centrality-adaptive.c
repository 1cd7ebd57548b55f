/* Adaptive degree: remove the node of highest remaining degree, the first such
 * in vertex order, and recount. O((N + M) log N).
 *
 * Degrees only fall, so a key in the heap is an upper bound, and is brought up
 * to date only when it reaches the top. */
#include "centrality.h"

static uint64_t heap_key(int32_t degree, int32_t node) {
  return (uint64_t)degree << 32 | (uint32_t)(INT32_MAX - node);
}

static void sift_down(uint64_t *heap, int64_t size, int64_t at) {
  const uint64_t key = heap[at];
  for (int64_t child = 2 * at + 1; child < size; child = 2 * at + 1) {
    child += child + 1 < size && heap[child + 1] > heap[child];
    if (heap[child] < key) {
      break;
    }
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = key;
}

void adaptive_degree(task_t *task, const graph_t *graph, const bool *shielded,
                     double *score) {
  int32_t size = graph->nodes;
  int32_t *degree = TASK_ALLOC(task, size, int32_t);
  uint64_t *heap = TASK_ALLOC(task, size, uint64_t);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t node = size - 1; node >= 0; node--) {
    degree[node] = graph_degree(graph, node);
    heap[node] = heap_key(degree[node], node);
    sift_down(heap, size, node);
  }
  task->total = size;
  for (int64_t steps = 0; size > 0 && task_pace(task, &steps, 32);) {
    const int32_t node = INT32_MAX - (int32_t)(heap[0] & UINT32_MAX);
    const uint64_t key = heap_key(degree[node], node);
    if (shielded[node]) {
      heap[0] = heap[--size];
    } else if (key == heap[0]) {
      score[node] = degree[node];
      for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
           at++) {
        degree[graph->neighbors[at]]--;
      }
      heap[0] = heap[--size];
      task->done++;
    } else {
      heap[0] = key;
    }
    sift_down(heap, size, 0);
  }
  for (int32_t node = 0; node < graph->nodes; node++) {
    if (shielded[node]) {
      score[node] = degree[node];
    }
  }
}
