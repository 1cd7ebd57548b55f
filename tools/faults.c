/* Linked into the sanitizer build in front of four library functions (with ld's
 * --wrap), so that faults.R can fail any allocation, interrupt at any poll, and
 * count the blocks that are still allocated. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L /* NOLINT: asks for clock_gettime() */
#endif

#include <Rinternals.h>
#include <stdint.h>
#include <stdlib.h>
#include <time.h>

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker fixes these names. */
void *__real_calloc(size_t count, size_t size);
void __real_free(void *memory);
int __real_clock_gettime(clockid_t clock, struct timespec *now);
void __real_R_CheckUserInterrupt(void);

static int32_t allocations_left; /* the one that brings this to 0 fails */
static int32_t polls_left;       /* likewise */
static int32_t live_blocks;
static int64_t clock_reads;

static int32_t add(int32_t *counter, int32_t amount) { /* NOLINT: written to */
  return __atomic_add_fetch(counter, amount, __ATOMIC_RELAXED);
}

/* A task asks for bytes. The recounts of a debug build, which ask for larger
 * elements, are no part of the product and are not made to fail. */
void *__wrap_calloc(size_t count, size_t size) {
  if (size == 1 && add(&allocations_left, 0) > 0 &&
      add(&allocations_left, -1) == 0) {
    return NULL;
  }
  void *memory = __real_calloc(count, size);
  add(&live_blocks, memory != NULL);
  return memory;
}

void __wrap_free(void *memory) {
  add(&live_blocks, -(memory != NULL));
  __real_free(memory);
}

/* While an interrupt is set, time flies, so that every tick polls. */
int __wrap_clock_gettime(clockid_t clock, struct timespec *now) {
  const int status = __real_clock_gettime(clock, now);
  if (clock == CLOCK_MONOTONIC) {
    now->tv_sec += __atomic_add_fetch(&clock_reads, add(&polls_left, 0) > 0,
                                      __ATOMIC_RELAXED);
  }
  return status;
}

void __wrap_R_CheckUserInterrupt(void) {
  if (add(&polls_left, 0) > 0 && add(&polls_left, -1) == 0) {
    Rf_error("injected interrupt");
  }
  __real_R_CheckUserInterrupt();
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* Sets both countdowns. Returns their old values, and the live blocks. */
void swap_faults(int32_t *values) {
  const int32_t old[3] = {allocations_left, polls_left, live_blocks};
  allocations_left = values[0];
  polls_left = values[1];
  for (int32_t at = 0; at < 3; at++) {
    values[at] = old[at];
  }
}
