/* An attack, as the curves take it. They run it backwards, since distances are
 * easier to lower than to raise. */
#ifndef EPRANK_OUTCOME_DISTANCE_ATTACK_H
#define EPRANK_OUTCOME_DISTANCE_ATTACK_H

#include "outcome-distance.h"

typedef struct {
  const distances_t *problem;
  int32_t steps;
  const int32_t *until; /* by item: the step, from 1, that removes it, or else
                           steps + 1 */
  bool parallel;
  bool reports; /* whether it reports progress, of one unit in all */
} timed_attack_t;

/* Sums over pairs, each weighted by value(u) x value(v). */
typedef struct {
  double worth;
  double distance; /* of the pairs that are connected; only for efficiency */
} pair_sums_t;

#endif
