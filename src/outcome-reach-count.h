/* The ordered pairs that a path joins, for one set of removed items.
 *
 * A strong component holds all of its own pairs. Those between components come
 * from passing bits down the condensation in topological order, for a batch of
 * 256 components at a time. The time is O(N + M + C x A / 256) for C components
 * with A arcs between them, and less where each reaches few others. */
#ifndef EPRANK_OUTCOME_REACH_COUNT_H
#define EPRANK_OUTCOME_REACH_COUNT_H

#include "outcome-distance-bits.h"
#include "outcome-reach-parts.h"

typedef struct {
  reach_parts_t parts;    /* its `work` is that of all counts so far */
  double *value;          /* by component */
  source_bits_t *reached; /* by component: the sources that reach it */
  uint64_t *pending;      /* a bit for each component that has yet to pass on */
  int32_t *sources;       /* the components with value and arcs, descending */
  int32_t source_count;
  double *tables; /* of the batch's values */
} reach_counter_t;

reach_counter_t reach_counter_new(const distances_t *problem);
void reach_counter_free(const reach_counter_t *counter);

/* `standing` is a flag for each item. */
double reach_count(reach_counter_t *counter, const int32_t *standing);

/* The work of that count, estimated from a few batches. */
double reach_count_work(reach_counter_t *counter, const int32_t *standing);

#endif
