/* A task is one run of a kernel: its memory, its threads and its way out.
 *
 * Kernels never jump. A failed allocation or an interrupt sets the status; the
 * kernel sees it and returns, and task_release() frees what it had allocated.
 */
#ifndef EPRANK_CORE_TASK_H
#define EPRANK_CORE_TASK_H

#include "core-rounding.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
  TASK_OK = 0,
  TASK_INTERRUPTED,
  TASK_NO_MEMORY,
  TASK_NOT_CONVERGED
} task_status;

/* Gets the share of the work that is done; returns false to stop the task.
 * Only the thread that made the task calls it. */
typedef bool (*task_poll_fn)(void *data, double done);

typedef struct task_block task_block;
typedef struct task_crew task_crew;

/* A value that replaces one of a search's constants; see core-tuning.h. */
typedef struct {
  const char *search;
  const char *field;
  double value;
} task_override_t;

typedef struct {
  int32_t threads;
  int32_t status;
  double done;  /* progress so far, in the kernel's own units */
  double total; /* set by the kernel before it reports progress */
  double next_poll;
  task_poll_fn poll;
  void *poll_data;
  task_block *blocks;
  task_crew *crew; /* NULL until a loop needs threads */
  const task_override_t *overrides;
  int32_t override_count;
} task_t;

void task_init(task_t *task, int32_t threads, task_poll_fn poll, void *data);
void task_release(task_t *task);

/* Zeroed memory on a cache-line boundary, owned by the task. On failure it
 * returns NULL and stops the task, so a run of allocations needs one
 * task_stopped() after it. Any thread may allocate and free. */
void *task_alloc(task_t *task, size_t count, size_t size);
void task_free(task_t *task, void *memory);
#define TASK_ALLOC(task, count, type)                                          \
  ((type *)task_alloc((task), (size_t)(count), sizeof(type)))

/* Stops the task. The first reason given is kept. */
void task_fail(task_t *task, task_status status);
bool task_stopped(const task_t *task);

/* Adds `units` of progress (0 is allowed), polls if a poll is due, and returns
 * whether to go on. It reads the clock, so call it about once a millisecond
 * rather than in an inner loop. Any thread may call it. */
bool task_tick(task_t *task, double units);

/* task_tick() for inner loops: it polls once in about a millisecond of small
 * steps. `pending` holds the steps since the last poll. */
static inline bool task_pace(task_t *task, int64_t *pending, int64_t steps) {
  *pending += steps;
  if (*pending < 500000) {
    return true;
  }
  *pending = 0;
  return task_tick(task, 0);
}

/* Runs job(data, index, thread) for each index below `count`, in any order,
 * with thread < min(task->threads, count). Jobs not begun when the task stops
 * are skipped. Inside a parallel loop, `parallel` must be false. */
typedef void (*task_job_fn)(void *data, int64_t index, int32_t thread);
void task_loop(task_t *task, bool parallel, int64_t count, task_job_fn job,
               void *data);

static inline void task_parallel(task_t *task, int64_t count, task_job_fn job,
                                 void *data) {
  task_loop(task, true, count, job, data);
}

/* The processors that this process may use. */
int32_t task_processors(void);

#endif
