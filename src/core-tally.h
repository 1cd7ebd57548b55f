/* Exact sums of a count for each node, and of its squares. They are integers,
 * so any split of the realizations adds up to the same tally. */
#ifndef EPRANK_CORE_TALLY_H
#define EPRANK_CORE_TALLY_H

#include "core-task.h"

/* Counts and realizations are below 2^31, so a sum takes 62 bits and a sum of
 * squares 93. The 29 bits that do not fit are kept apart, as `carries`, and
 * only for runs that are long enough to need them. */
typedef struct {
  uint64_t sum;
  uint64_t squares;
} tally_entry;

typedef struct {
  int32_t nodes;
  tally_entry *entries;
  uint32_t *carries; /* NULL unless tally_needs_carries() */
} tally_t;

bool tally_needs_carries(int32_t nodes, int32_t realizations);

/* The tally itself for the first thread, and an empty one for any other. */
tally_t tally_for_thread(task_t *task, const tally_t *tally, int32_t thread);

static inline void tally_add(const tally_t *tally, int32_t node, uint64_t sum,
                             uint64_t squares) {
  tally_entry *entry = tally->entries + node;
  entry->sum += sum;
  entry->squares += squares;
  if (entry->squares < squares && tally->carries) {
    tally->carries[node]++;
  }
}

/* Node order[i], numbered from 1, was activated at step nodes - i. */
void tally_record(const tally_t *tally, const uint32_t *order, int32_t count);

/* Both tallies have carries, or neither has. */
void tally_merge(const tally_t *into, const tally_t *from);

/* Whether the tally holds just `realizations` runs over `ranked` nodes. */
bool tally_is_whole(const tally_t *tally, int32_t ranked, int32_t realizations);

/* The mean and its standard error, which is NaN for one realization. */
void tally_moments(const tally_t *tally, int32_t realizations, double *mean,
                   double *error);

#endif
