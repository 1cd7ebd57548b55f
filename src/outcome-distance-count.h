/* The sum over the pairs, for one set of removed items.
 *
 * Where distance counts links and paths are short, a breadth-first search runs
 * from 256 sources at once, with one bit for each. Otherwise there is a walk
 * from each source that is near what has changed since an earlier count. Where
 * any path will do, outcome-reach-count.h has a quicker way. */
#ifndef EPRANK_OUTCOME_DISTANCE_COUNT_H
#define EPRANK_OUTCOME_DISTANCE_COUNT_H

#include "outcome-distance-near.h"
#include "outcome-reach-count.h"

/* What a count by walks found. */
typedef struct {
  int32_t *standing;
  double *parts; /* by source */
} past_count_t;

typedef struct {
  walker_t walker;
  int32_t *standing;      /* by item: 1, or 0 if it is removed */
  reach_counter_t *reach; /* NULL if distance matters */
  /* For bits; NULL if there is a walk from each source. */
  source_bits_t *reached; /* by node */
  source_bits_t *next;
  double *byte_values; /* the value of each subset of each 8 sources */
  /* For walks. A count starts from the more alike of the last two, so a move
   * that a search rejects costs nothing to undo. */
  change_finder_t finder;
  past_count_t past[2];
  int32_t past_counts;
} counter_t;

/* Starts with the intact network. */
counter_t counter_new(const distances_t *problem);
void counter_free(const counter_t *counter);

/* The sum for what stands. Its work is added to that of the walker. */
double counter_sum(counter_t *counter);

/* The sum that is left without each of some sets. */
void distance_evaluate(const distances_t *problem, const item_list_t *sets,
                       int32_t count, double *left);

#endif
