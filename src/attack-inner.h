/* A task within a task, on the thread that begins it. A kernel keeps its memory
 * until its task ends, so one that is called many times runs in such a task. */
#ifndef EPRANK_ATTACK_INNER_H
#define EPRANK_ATTACK_INNER_H

#include "core-task.h"

static inline bool inner_poll(void *outer, double done) {
  (void)done;
  return task_tick(outer, 0);
}

static inline void inner_begin(task_t *inner, task_t *outer) {
  task_init(inner, 1, inner_poll, outer);
}

/* Frees its memory. If it has stopped, so does the outer task. */
static inline void inner_end(task_t *inner, task_t *outer) {
  if (task_stopped(inner)) {
    task_fail(outer, (task_status)inner->status);
  }
  task_release(inner);
}

#endif
