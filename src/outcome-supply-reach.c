/* Breadth-first search from the sources. A curve puts the vertices back in
 * reverse and carries the same search on, so it too takes linear time. Values
 * are only ever added, so small ones are not lost beside large ones. */
#include "outcome-supply-reach.h"

#include <string.h>

supply_reach_t reach_new(task_t *task, const supply_t *network) {
  const int32_t vertices = network->vertices;
  return (supply_reach_t){network, TASK_ALLOC(task, vertices, bool),
                          TASK_ALLOC(task, vertices, bool),
                          TASK_ALLOC(task, vertices, bool),
                          TASK_ALLOC(task, vertices, int32_t)};
}

void reach_free(task_t *task, const supply_reach_t *reach) {
  task_free(task, reach->fed);
  task_free(task, reach->removed);
  task_free(task, reach->live);
  task_free(task, reach->queue);
}

/* Feeds all that the first `count` vertices of the queue reach, and returns the
 * value that comes to life, theirs included. */
static double spread(const supply_reach_t *reach, int32_t count) {
  const supply_t *network = reach->network;
  const int32_t *heads = network->heads;
  const bool *removed = reach->removed;
  int32_t *queue = reach->queue;
  bool *fed = reach->fed;
  double value = 0;
  for (int32_t next = 0; next < count; next++) {
    const int32_t vertex = queue[next];
    const int32_t end = network->offsets[vertex + 1];
    value += network->value[vertex];
    for (int32_t arc = network->offsets[vertex]; arc < end; arc++) {
      const int32_t head = heads[arc];
      if (!fed[head] && !removed[head]) {
        queue[count++] = head;
      }
      fed[head] = true;
    }
  }
  return value;
}

/* Marks some vertices as removed, and returns the value that is left. */
static double start(const supply_reach_t *reach, const supply_list_t *removed) {
  const supply_t *network = reach->network;
  memcpy(reach->fed, network->source, (size_t)network->vertices * sizeof(bool));
  for (int32_t at = 0; at < removed->count; at++) {
    reach->removed[removed->vertices[at]] = true;
  }
  int32_t count = 0;
  for (int32_t vertex = 0; vertex < network->vertices; vertex++) {
    if (network->source[vertex] && !reach->removed[vertex]) {
      reach->queue[count++] = vertex;
    }
  }
  return spread(reach, count);
}

double reach_without(const supply_reach_t *reach,
                     const supply_list_t *removed) {
  start(reach, removed);
  /* Summed by vertex, so that the same survivors give the very same number. */
  double left = 0;
  for (int32_t vertex = 0; vertex < reach->network->vertices; vertex++) {
    reach->live[vertex] = reach->fed[vertex] && !reach->removed[vertex];
    reach->removed[vertex] = false;
    left += reach->live[vertex] ? reach->network->value[vertex] : 0;
  }
  return left;
}

void reach_curve(const supply_reach_t *reach, const supply_list_t *order,
                 double *left, bool *hit) {
  left[order->count] = start(reach, order);
  for (int32_t step = order->count - 1; step >= 0; step--) {
    const int32_t vertex = order->vertices[step];
    reach->removed[vertex] = false;
    reach->queue[0] = vertex;
    left[step] = left[step + 1] + (reach->fed[vertex] ? spread(reach, 1) : 0);
    if (hit) {
      hit[step] = reach->fed[vertex];
    }
  }
}

double reach_area(const supply_t *network, const supply_list_t *order,
                  const double *left, const bool *hit) {
  double area = 0;
  for (int32_t step = 0; step < order->count; step++) {
    if (hit[step]) {
      area += network->cost[order->vertices[step]] * left[step + 1];
    }
  }
  return area;
}

typedef struct {
  task_t *task;
  const supply_t *network;
  const supply_list_t *sets;
  int32_t count;
  int32_t shares; /* share k has every such set from the kth */
  double *left;
} supply_batch_t;

static void evaluate_share(void *data, int64_t share, int32_t thread) {
  (void)thread;
  const supply_batch_t *batch = data;
  const supply_reach_t reach = reach_new(batch->task, batch->network);
  int64_t pending = 0;
  for (int64_t at = share; at < batch->count && !task_stopped(batch->task);
       at += batch->shares) {
    batch->left[at] = reach_without(&reach, batch->sets + at);
    task_pace(batch->task, &pending, supply_size(batch->network));
  }
  reach_free(batch->task, &reach);
}

void supply_evaluate(task_t *task, const supply_t *network,
                     const supply_list_t *sets, int32_t count, double *left) {
  supply_batch_t batch = {
      task, network, sets, count, count < task->threads ? count : task->threads,
      NULL};
  batch.left = left;
  task_parallel(task, batch.shares, evaluate_share, &batch);
}

static void renumber(task_t *task, const supply_t *whole, const supply_t *part,
                     supply_list_t *lists, int32_t count) {
  int32_t *place = TASK_ALLOC(task, whole->vertices, int32_t); /* from 1 */
  if (task_stopped(task)) {
    return;
  }
  for (int32_t vertex = 0; vertex < part->vertices; vertex++) {
    place[part->origin[vertex]] = part->cost[vertex] > 0 ? vertex + 1 : 0;
  }
  for (supply_list_t *list = lists; list < lists + count; list++) {
    const int32_t length = list->count;
    list->count = 0;
    for (int32_t at = 0; at < length; at++) {
      if (place[list->vertices[at]] > 0) {
        supply_append(list, place[list->vertices[at]] - 1);
      }
    }
  }
  task_free(task, place);
}

supply_t supply_at_risk(task_t *task, const supply_t *whole,
                        supply_list_t *lists, int32_t count) {
  const supply_reach_t reach = reach_new(task, whole);
  supply_list_t removed = supply_list(task, whole);
  bool *at_risk = TASK_ALLOC(task, whole->vertices, bool);
  if (task_stopped(task)) {
    return (supply_t){0};
  }
  reach_without(&reach, &removed);
  for (int32_t vertex = 0; vertex < whole->vertices; vertex++) {
    at_risk[vertex] = reach.live[vertex];
    if (whole->cost[vertex] > 0) {
      supply_append(&removed, vertex);
    }
  }
  /* What outlives every removal is safe, and what it feeds is a source. */
  reach_without(&reach, &removed);
  for (int32_t vertex = 0; vertex < whole->vertices; vertex++) {
    at_risk[vertex] = at_risk[vertex] && !reach.live[vertex];
  }
  const supply_t part = supply_restrict(task, whole, at_risk, reach.fed);
  renumber(task, whole, &part, lists, count);
  reach_free(task, &reach);
  task_free(task, removed.vertices);
  task_free(task, at_risk);
  return part;
}
