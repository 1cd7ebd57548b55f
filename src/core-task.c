/* Tasks: owned memory, polling and the one parallel loop. All threading and all
 * operating-system calls of the package are in this file.
 *
 * A task starts its own POSIX threads and joins them when it ends, so none is
 * alive at a fork. They sleep when idle. The task's first thread takes jobs
 * too, and waits only for those that others have begun, so a helper that gets
 * no processor holds nothing up. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT: asks for madvise() and sched_getaffinity() */
#endif

#include "core-task.h"

#include <pthread.h>
#include <stdlib.h>
#include <time.h>

#ifndef _WIN32
#include <signal.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <sched.h>
#include <sys/mman.h>
#endif

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(memory, bytes) ((void)0)
#endif

#define POLL_SECONDS 0.1
#define WAIT_NANOSECONDS 20000000
#define STACK_BYTES ((size_t)2 << 20)
#define CACHE_LINE ((size_t)64)
#define HUGE_PAGE ((size_t)2 << 20)

/* Stands just before the memory that it describes. */
struct task_block {
  task_block *previous;
  task_block *next;
  void *base;
};

typedef struct {
  task_t *task;
  int32_t number; /* from 1 */
  pthread_t thread;
  pthread_cond_t called;
} helper_t;

/* A task's threads, and the loop that they are on. The lock guards the loop,
 * and the task's blocks and progress. */
struct task_crew {
  pthread_mutex_t lock;
  pthread_cond_t finished;
  pthread_t owner;
  helper_t *helpers;
  int32_t started;
  int32_t busy; /* helpers that are inside a job */
  bool dismissed;
  task_job_fn job;
  void *data;
  int64_t next;
  int64_t count;
};

static void lock(const task_t *task) {
  if (task->crew) {
    pthread_mutex_lock(&task->crew->lock);
  }
}

static void unlock(const task_t *task) {
  if (task->crew) {
    pthread_mutex_unlock(&task->crew->lock);
  }
}

static double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

int32_t task_processors(void) {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
#endif
#ifdef _WIN32
  const int32_t processors = pthread_num_processors_np();
#else
  const int32_t processors = (int32_t)sysconf(_SC_NPROCESSORS_ONLN);
#endif
  return processors > 1 ? processors : 1;
}

void task_init(task_t *task, int32_t threads, task_poll_fn poll, void *data) {
  *task = (task_t){.threads = threads,
                   .next_poll = seconds_now() + POLL_SECONDS,
                   .poll = poll,
                   .poll_data = data};
}

static void dismiss_crew(task_t *task) {
  task_crew *crew = task->crew;
  lock(task);
  crew->dismissed = true;
  unlock(task);
  for (int32_t at = 0; at < crew->started; at++) {
    pthread_cond_signal(&crew->helpers[at].called);
    pthread_join(crew->helpers[at].thread, NULL);
    pthread_cond_destroy(&crew->helpers[at].called);
  }
  pthread_cond_destroy(&crew->finished);
  pthread_mutex_destroy(&crew->lock);
  task->crew = NULL;
}

void task_release(task_t *task) {
  if (task->crew) {
    dismiss_crew(task);
  }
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
  lock(task);
  block->next = task->blocks;
  if (block->next) {
    block->next->previous = block;
  }
  task->blocks = block;
  unlock(task);
  return memory;
}

void task_free(task_t *task, void *memory) {
  if (!memory) {
    return;
  }
  const task_block *block = (task_block *)memory - 1;
  lock(task);
  if (block->previous) {
    block->previous->next = block->next;
  } else {
    task->blocks = block->next;
  }
  if (block->next) {
    block->next->previous = block->previous;
  }
  unlock(task);
  free(block->base);
}

void task_fail(task_t *task, task_status status) {
  int32_t running = TASK_OK;
  __atomic_compare_exchange_n(&task->status, &running, (int32_t)status, false,
                              __ATOMIC_RELAXED, __ATOMIC_RELAXED);
}

bool task_stopped(const task_t *task) {
  return __atomic_load_n(&task->status, __ATOMIC_RELAXED) != TASK_OK;
}

bool task_tick(task_t *task, double units) {
  if (units > 0) {
    lock(task);
    task->done += units;
    unlock(task);
  }
  const bool owner =
      !task->crew || pthread_equal(pthread_self(), task->crew->owner);
  if (task->poll && owner && !task_stopped(task) &&
      seconds_now() >= task->next_poll) {
    lock(task);
    const double share = task->total > 0 ? task->done / task->total : 0;
    unlock(task);
    if (!task->poll(task->poll_data, share < 1 ? share : 1)) {
      task_fail(task, TASK_INTERRUPTED);
    }
    task->next_poll = seconds_now() + POLL_SECONDS;
  }
  return !task_stopped(task);
}

/* Runs the next job, if there is one for this thread. The lock is held before
 * and after. */
static bool take_job(task_t *task, int32_t thread) {
  task_crew *crew = task->crew;
  if (crew->next >= crew->count || thread >= crew->count) {
    return false;
  }
  const int64_t index = crew->next++;
  crew->busy += thread > 0;
  unlock(task);
  const bool going = task_tick(task, 0);
  if (going) {
    crew->job(crew->data, index, thread);
  }
  lock(task);
  crew->busy -= thread > 0;
  crew->next = going ? crew->next : crew->count;
  return true;
}

static void *serve(void *data) {
  helper_t *helper = data;
  task_t *task = helper->task;
  task_crew *crew = task->crew;
  lock(task);
  while (!crew->dismissed) {
    if (!take_job(task, helper->number)) {
      pthread_cond_signal(&crew->finished);
      pthread_cond_wait(&helper->called, &crew->lock);
    }
  }
  unlock(task);
  return NULL;
}

/* Signals are R's, so a helper is born with all of them blocked. */
static bool start_thread(helper_t *helper) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) {
    return false;
  }
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
#ifndef _WIN32
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
#endif
  const bool started =
      pthread_create(&helper->thread, &attributes, serve, helper) == 0;
#ifndef _WIN32
  pthread_sigmask(SIG_SETMASK, &before, NULL);
#endif
  pthread_attr_destroy(&attributes);
  return started;
}

static bool form_crew(task_t *task) {
  task_crew *crew = TASK_ALLOC(task, 1, task_crew);
  helper_t *helpers = TASK_ALLOC(task, task->threads - 1, helper_t);
  if (!crew || !helpers || pthread_mutex_init(&crew->lock, NULL) != 0) {
    return false;
  }
  if (pthread_cond_init(&crew->finished, NULL) != 0) {
    pthread_mutex_destroy(&crew->lock);
    return false;
  }
  crew->owner = pthread_self();
  crew->helpers = helpers;
  task->crew = crew;
  return true;
}

/* If the system refuses a thread, the others do its share. */
static void hire_helpers(task_t *task, int32_t count) {
  task_crew *crew = task->crew;
  for (; crew->started < count; crew->started++) {
    helper_t *helper = crew->helpers + crew->started;
    helper->task = task;
    helper->number = crew->started + 1;
    if (pthread_cond_init(&helper->called, NULL) != 0) {
      return;
    }
    if (!start_thread(helper)) {
      pthread_cond_destroy(&helper->called);
      return;
    }
  }
}

/* The first thread alone can see an interrupt, so it wakes now and then. */
static void await_helpers(task_t *task) {
  task_crew *crew = task->crew;
  while (crew->busy > 0) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += WAIT_NANOSECONDS;
    until.tv_sec += until.tv_nsec / 1000000000;
    until.tv_nsec %= 1000000000;
    pthread_cond_timedwait(&crew->finished, &crew->lock, &until);
    unlock(task);
    task_tick(task, 0);
    lock(task);
  }
}

void task_loop(task_t *task, bool parallel, int64_t count, task_job_fn job,
               void *data) {
  const int32_t wanted =
      (count < task->threads ? (int32_t)count : task->threads) - 1;
  if (!parallel || wanted < 1 || !(task->crew || form_crew(task))) {
    for (int64_t index = 0; index < count && task_tick(task, 0); index++) {
      job(data, index, 0);
    }
    return;
  }
  task_crew *crew = task->crew;
  hire_helpers(task, wanted);
  lock(task);
  crew->job = job;
  crew->data = data;
  crew->next = 0;
  crew->count = count;
  unlock(task);
  for (int32_t at = 0; at < wanted && at < crew->started; at++) {
    pthread_cond_signal(&crew->helpers[at].called);
  }
  lock(task);
  while (take_job(task, 0)) {
  }
  await_helpers(task);
  unlock(task);
}
