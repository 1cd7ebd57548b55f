#include "outcome-distance-walk.h"

/* The steps that a node takes in the queue and in the heap, from profiles. */
#define QUEUE_WORK 8
#define HEAP_WORK 30
#define POLL_WORK 1000000

walker_t walker_new(const distances_t *problem, const int32_t *until) {
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  const walker_t walker = {.problem = problem,
                           .until = until,
                           .distance = TASK_ALLOC(task, nodes, double),
                           .settled = TASK_ALLOC(task, nodes, int32_t),
                           .queue = TASK_ALLOC(task, nodes, int32_t),
                           .heap = heap_new(task, nodes),
                           .work = nodes};
  for (int32_t node = 0; walker.distance && node < nodes; node++) {
    walker.distance[node] = problem->beyond;
  }
  return walker;
}

void walker_free(const walker_t *walker) {
  task_t *task = walker->problem->task;
  task_free(task, walker->distance);
  task_free(task, walker->settled);
  task_free(task, walker->queue);
  heap_free(task, &walker->heap);
}

/* Whether an entry can be passed. If not, its item is noted as waiting. */
static inline bool try_entry(const walker_t *walker, int32_t entry) {
  const int32_t item = walker->problem->item[entry];
  if (walker->until[item] > walker->now) {
    return true;
  }
  if (walker->waiting && !heap_holds(walker->waiting, item)) {
    heap_set(walker->waiting, item, -walker->until[item]);
  }
  return false;
}

static inline void relax_by_length(walker_t *walker, int32_t node) {
  const graph_t *graph = walker->problem->graph;
  const int32_t *neighbors = graph->neighbors;
  const double *length = walker->problem->length;
  double *distance = walker->distance;
  const double here = distance[node];
  const int32_t end = graph->offsets[node + 1];
  for (int32_t at = graph->offsets[node]; at < end; at++) {
    const double there = here + length[at];
    if (there < distance[neighbors[at]] && try_entry(walker, at)) {
      distance[neighbors[at]] = there;
      heap_set(&walker->heap, neighbors[at], there);
    }
  }
}

/* Returns the new end of the queue. */
static inline int32_t relax_by_links(const walker_t *walker, int32_t node,
                                     int32_t tail) {
  const graph_t *graph = walker->problem->graph;
  const int32_t *neighbors = graph->neighbors;
  double *distance = walker->distance;
  const double there = distance[node] + 1;
  const int32_t end = graph->offsets[node + 1];
  for (int32_t at = graph->offsets[node]; at < end; at++) {
    if (there < distance[neighbors[at]] && try_entry(walker, at)) {
      distance[neighbors[at]] = there;
      walker->queue[tail++] = neighbors[at];
    }
  }
  return tail;
}

/* Where distance counts links, only the starts go through the heap. The others
 * are found in order of distance, so a queue holds them. */
int32_t walker_spread(walker_t *walker) {
  const distances_t *problem = walker->problem;
  const double *distance = walker->distance;
  heap_t *heap = &walker->heap;
  int32_t head = 0;
  int32_t tail = 0;
  int32_t count = 0;
  int64_t work = 0;
  while (head < tail || heap->count > 0) {
    int32_t node = 0;
    if (head < tail &&
        (heap->count == 0 || distance[walker->queue[head]] <= heap->keys[0])) {
      node = walker->queue[head++];
      work += QUEUE_WORK;
    } else {
      const double key = heap->keys[0];
      node = heap_pop(heap);
      work += HEAP_WORK;
      if (key > distance[node]) {
        continue;
      }
    }
    walker->settled[count++] = node;
    if (distance[node] + problem->shortest >= problem->beyond) {
      continue;
    }
    work += graph_degree(problem->graph, node);
    if (problem->length) {
      relax_by_length(walker, node);
    } else {
      tail = relax_by_links(walker, node, tail);
    }
  }
  walker->work += work;
  return count;
}

void walker_clear(const walker_t *walker, int32_t count) {
  for (int32_t rank = 0; rank < count; rank++) {
    walker->distance[walker->settled[rank]] = walker->problem->beyond;
  }
}

double walker_approach(walker_t *walker, int32_t node, int32_t barred) {
  const distances_t *problem = reverse_of(walker->problem);
  const graph_t *graph = problem->graph;
  const double *distance = walker->distance;
  const int32_t end = graph->offsets[node + 1];
  double least = problem->beyond;
  for (int32_t at = graph->offsets[node]; at < end; at++) {
    const double through =
        distance[graph->neighbors[at]] + amount_of(problem->length, at);
    if (through < least && problem->item[at] != barred &&
        walker->until[problem->item[at]] > walker->now) {
      least = through;
    }
  }
  walker->work += QUEUE_WORK + graph_degree(graph, node);
  return least;
}

double walker_sum(walker_t *walker, int32_t source) {
  const distances_t *problem = walker->problem;
  if (!walker_has_node(walker, source)) {
    return 0;
  }
  walker_offer(walker, source, 0);
  const int32_t count = walker_spread(walker);
  double sum = 0;
  for (int32_t rank = 1; rank < count; rank++) {
    const int32_t node = walker->settled[rank];
    sum += amount_of(problem->scenario->value, node) *
           worth_of(problem, walker->distance[node]);
  }
  walker_clear(walker, count);
  return sum;
}

int32_t walker_flood(walker_t *walker, int32_t start) {
  const graph_t *graph = walker->problem->graph;
  int32_t count = 1;
  walker->settled[0] = start;
  walker->distance[start] = 0;
  for (int32_t head = 0; head < count; head++) {
    const int32_t node = walker->settled[head];
    for (int32_t at = graph->offsets[node]; at < graph->offsets[node + 1];
         at++) {
      const int32_t other = graph->neighbors[at];
      if (walker->distance[other] > 0 && try_entry(walker, at)) {
        walker->distance[other] = 0;
        walker->settled[count++] = other;
      }
    }
    walker->work += QUEUE_WORK + graph_degree(graph, node);
  }
  return count;
}

bool walker_pace(walker_t *walker) {
  if (walker->work - walker->polled < POLL_WORK) {
    return !task_stopped(walker->problem->task);
  }
  walker->polled = walker->work;
  return task_tick(walker->problem->task, 0);
}
