/* A binary heap of the items 0 .. room - 1, lowest key first, in which an
 * item's key can change. */
#ifndef EPRANK_CORE_HEAP_H
#define EPRANK_CORE_HEAP_H

#include "core-task.h"

typedef struct {
  int32_t count;
  double *keys;
  int32_t *items;
  int32_t *places; /* by item: its place from 1, or 0 if it is not held */
} heap_t;

static inline heap_t heap_new(task_t *task, int32_t room) {
  return (heap_t){0, TASK_ALLOC(task, room, double),
                  TASK_ALLOC(task, room, int32_t),
                  TASK_ALLOC(task, room, int32_t)};
}

static inline void heap_free(task_t *task, const heap_t *heap) {
  task_free(task, heap->keys);
  task_free(task, heap->items);
  task_free(task, heap->places);
}

static inline bool heap_holds(const heap_t *heap, int32_t item) {
  return heap->places[item] > 0;
}

static inline void heap_put(heap_t *heap, int32_t at, int32_t item,
                            double key) {
  heap->keys[at] = key;
  heap->items[at] = item;
  heap->places[item] = at + 1;
}

/* Puts an item in the empty place `at`, or as far up or down as it must go. */
static inline void heap_settle(heap_t *heap, int32_t at, int32_t item,
                               double key) {
  for (int32_t up = (at - 1) / 2; at > 0 && key < heap->keys[up];
       at = up, up = (at - 1) / 2) {
    heap_put(heap, at, heap->items[up], heap->keys[up]);
  }
  for (int64_t down = 2 * (int64_t)at + 1; down < heap->count;
       at = (int32_t)down, down = 2 * down + 1) {
    down += down + 1 < heap->count && heap->keys[down + 1] < heap->keys[down];
    if (key <= heap->keys[down]) {
      break;
    }
    heap_put(heap, at, heap->items[down], heap->keys[down]);
  }
  heap_put(heap, at, item, key);
}

/* Adds an item, or changes its key. */
static inline void heap_set(heap_t *heap, int32_t item, double key) {
  const int32_t at =
      heap_holds(heap, item) ? heap->places[item] - 1 : heap->count++;
  heap_settle(heap, at, item, key);
}

static inline int32_t heap_pop(heap_t *heap) {
  const int32_t item = heap->items[0];
  const int32_t last = --heap->count;
  heap_settle(heap, 0, heap->items[last], heap->keys[last]);
  heap->places[item] = 0;
  return item;
}

#endif
