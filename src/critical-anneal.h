#ifndef EPRANK_CRITICAL_ANNEAL_H
#define EPRANK_CRITICAL_ANNEAL_H

#include "critical-state.h"

typedef struct {
  int64_t work;
  double heat;  /* the first temperature, in prices of a mean removed node */
  double slack; /* how far the limit gives at first, from 0 to 1 */
  /* Above 0, a removed node's turn tries so many shifts for each of its links,
   * even while it sleeps. */
  double shifts;
} run_t;

/* Anneals the state's set, and offers `best` those that it passes through.
 * `price` is the energy that a unit of cost is worth: a guess, or 0 for none,
 * which the run improves. */
void anneal_set(state_t *state, run_t run, double *price, set_t *best);

#endif
