/* The ordered pairs that a path joins, after each step of an attack.
 *
 * A path lasts until its first item goes, and a pair lasts as long as its most
 * lasting path. Dijkstra's algorithm finds those (widest paths). Two such
 * searches, to and from a pivot, tell how long every pair lasts by way of the
 * pivot. The search from each source then visits only the nodes that it reaches
 * for longer than that (as in pruned landmark labelling; Akiba, Iwata and
 * Yoshida 2013).
 *
 * A pair that lasts until step t is a gain at t - 1, when the attack is run
 * backwards. */
#ifndef EPRANK_OUTCOME_REACH_CURVE_H
#define EPRANK_OUTCOME_REACH_CURVE_H

#include "core-heap.h"
#include "outcome-distance-attack.h"

/* The step that parts each node from the pivot, or 0 if they are apart after
 * the `first` steps, before which nothing is counted. */
typedef struct {
  const timed_attack_t *attack;
  int32_t first;
  int32_t *to_pivot;
  int32_t *from_pivot;
  double work;
} timed_pivot_t;

timed_pivot_t timed_pivot_new(const timed_attack_t *attack, int32_t first);
void timed_pivot_free(const timed_pivot_t *pivot);

/* Adds the pairs that are joined by way of the pivot to each step's worth. */
void add_pivot_pairs(const timed_pivot_t *pivot, pair_sums_t *sums);

typedef struct {
  const timed_pivot_t *pivot;
  int32_t *lasts;   /* by node: the step that parts it from the source, or 0 */
  int32_t *reached; /* the nodes that have one */
  int32_t *stack;   /* those that last as long as the latest to be settled */
  heap_t heap;      /* the others that wait, keyed by -lasts */
  int64_t work;
  int64_t unpolled;
} lasting_search_t;

lasting_search_t lasting_search_new(const timed_pivot_t *pivot);
void lasting_search_free(const lasting_search_t *search);

/* Moves the gain of each pair from a source that outlasts its way through the
 * pivot to its true step. The gain of step t is gains[stride x t], and a pair's
 * is `weight` x the value of its second node. */
void add_lasting_pairs(lasting_search_t *search, int32_t source, double weight,
                       double *gains, size_t stride);

#endif
