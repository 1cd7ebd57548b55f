/* Tasks: owned memory, polling and the one parallel loop. All OpenMP and all
 * operating-system calls of the package are in this file. */
#if defined(__STRICT_ANSI__) && !defined(_DEFAULT_SOURCE)
#define _DEFAULT_SOURCE /* NOLINT: asks for madvise() and nanosleep() */
#endif

#include "core-task.h"

#include <stdlib.h>
#include <time.h>

#ifdef _OPENMP
#include <omp.h>
#define OMP(directive) _Pragma(#directive)
#else
#define OMP(directive)
#endif
#ifdef __linux__
#include <sys/mman.h>
#endif

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(memory, bytes) ((void)0)
#endif

#define POLL_SECONDS 0.1
#define CACHE_LINE ((size_t)64)
#define HUGE_PAGE ((size_t)2 << 20)

/* Stands just before the memory that it describes. */
struct task_block {
  task_block *previous;
  task_block *next;
  void *base;
};

static double seconds_now(void) {
#ifdef _OPENMP
  return omp_get_wtime();
#else
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#endif
}

static int32_t thread_number(void) {
#ifdef _OPENMP
  return omp_get_thread_num();
#else
  return 0;
#endif
}

int32_t task_processors(void) {
#ifdef _OPENMP
  const int32_t processors = omp_get_num_procs();
  const int32_t limit = omp_get_thread_limit();
  return processors < limit ? processors : limit;
#else
  return 0;
#endif
}

void task_init(task_t *task, int32_t threads, task_poll_fn poll, void *data) {
  *task = (task_t){.threads = threads > 1 && task_processors() ? threads : 1,
                   .next_poll = seconds_now() + POLL_SECONDS,
                   .poll = poll,
                   .poll_data = data};
}

void task_release(task_t *task) {
  while (task->blocks) {
    const task_block *block = task->blocks;
    task->blocks = block->next;
    free(block->base);
  }
}

/* Random access to a large array is bound by address translation unless the
 * array is on huge pages. The advice is optional, so a refusal is ignored. */
static void advise_huge_pages(char *memory, size_t bytes) {
#if defined(__linux__) && defined(MADV_HUGEPAGE)
  const size_t skip = (HUGE_PAGE - (uintptr_t)memory % HUGE_PAGE) % HUGE_PAGE;
  if (bytes >= skip + HUGE_PAGE) {
    (void)madvise(memory + skip, (bytes - skip) / HUGE_PAGE * HUGE_PAGE,
                  MADV_HUGEPAGE);
  }
#else
  (void)memory;
  (void)bytes;
#endif
}

void *task_alloc(task_t *task, size_t count, size_t size) {
  const size_t extra = sizeof(task_block) + CACHE_LINE;
  char *base = NULL;
  if (size == 0 || count <= (PTRDIFF_MAX - extra) / size) {
    base = calloc(count * size + extra, 1);
  }
  if (!base) {
    task_fail(task, TASK_NO_MEMORY);
    return NULL;
  }
  char *memory = base + extra - (uintptr_t)(base + extra) % CACHE_LINE;
  advise_huge_pages(memory, count * size);
  /* What alignment left over must not hide an overrun from the sanitizer. */
  ASAN_POISON_MEMORY_REGION(memory + count * size,
                            (size_t)(base + extra - memory));
  task_block *block = (task_block *)(void *)memory - 1;
  block->base = base;
  OMP(omp critical(eprank_task)) {
    block->next = task->blocks;
    if (block->next) {
      block->next->previous = block;
    }
    task->blocks = block;
  }
  return memory;
}

void task_free(task_t *task, void *memory) {
  if (!memory) {
    return;
  }
  const task_block *block = (task_block *)memory - 1;
  OMP(omp critical(eprank_task)) {
    if (block->previous) {
      block->previous->next = block->next;
    } else {
      task->blocks = block->next;
    }
    if (block->next) {
      block->next->previous = block->previous;
    }
  }
  free(block->base);
}

void task_fail(task_t *task, task_status status) {
  OMP(omp critical(eprank_task)) {
    if (task->status == TASK_OK) {
      OMP(omp atomic write)
      task->status = (int32_t)status;
    }
  }
}

bool task_stopped(const task_t *task) {
  int32_t status;
  OMP(omp atomic read)
  status = task->status;
  return status != TASK_OK;
}

bool task_tick(task_t *task, double units) {
  if (units > 0) {
    OMP(omp atomic)
    task->done += units;
  }
  if (task->poll && thread_number() == 0 && !task_stopped(task) &&
      seconds_now() >= task->next_poll) {
    double done;
    OMP(omp atomic read)
    done = task->done;
    const double share = task->total > 0 ? done / task->total : 0;
    if (!task->poll(task->poll_data, share < 1 ? share : 1)) {
      task_fail(task, TASK_INTERRUPTED);
    }
    task->next_poll = seconds_now() + POLL_SECONDS;
  }
  return !task_stopped(task);
}

#ifdef _OPENMP
/* The first thread alone can see an interrupt, so it must not sit in the
 * barrier while another thread has a long job. */
static void poll_until_idle(task_t *task, const int32_t *busy) {
  const double spin_until = seconds_now() + 2e-4;
  for (;;) {
    int32_t still_busy;
    OMP(omp atomic read)
    still_busy = *busy;
    if (still_busy == 0) {
      return;
    }
    if (seconds_now() > spin_until) {
      const struct timespec pause = {0, 50000};
      nanosleep(&pause, NULL);
      task_tick(task, 0);
    }
  }
}

static void run_on_threads(task_t *task, int32_t threads, int64_t count,
                           task_job_fn job, void *data) {
  int64_t next = 0;
  int32_t busy = 0;
  OMP(omp parallel num_threads(threads)) {
    OMP(omp atomic)
    busy++;
    while (task_tick(task, 0)) {
      int64_t index;
      OMP(omp atomic capture)
      index = next++;
      if (index >= count) {
        break;
      }
      job(data, index, thread_number());
    }
    OMP(omp atomic)
    busy--;
    if (thread_number() == 0) {
      poll_until_idle(task, &busy);
    }
  }
}
#endif

void task_parallel(task_t *task, int64_t count, task_job_fn job, void *data) {
#ifdef _OPENMP
  if (task->threads > 1 && count > 1) {
    run_on_threads(task, count < task->threads ? (int32_t)count : task->threads,
                   count, job, data);
    return;
  }
#endif
  for (int64_t index = 0; index < count && task_tick(task, 0); index++) {
    job(data, index, 0);
  }
}
