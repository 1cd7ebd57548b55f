/* Greedy steps that fit a set of removals to a budget. */
#ifndef EPRANK_OUTCOME_SUPPLY_FIT_H
#define EPRANK_OUTCOME_SUPPLY_FIT_H

#include "core-random.h"
#include "outcome-supply-state.h"
#include "outcome-supply-tuning.h"

/* How members are chosen to be dropped. */
typedef struct {
  random_t *random;
  int32_t draws;          /* the random members that are compared each time */
  const bool *pinned;     /* by vertex: those that must stay; or NULL */
  supply_list_t *fence;   /* room to judge whole fences; NULL for one member */
  supply_list_t *dropped; /* gets the members that go; or NULL */
} supply_dropper_t;

/* Drops the drawn member that gives back the least value for the excess cost
 * that it saves, and returns that value. If each gives back more than `limit`,
 * it drops none and returns infinity. */
double fit_drop(supply_state_t *state, const supply_dropper_t *dropper,
                double budget, double limit);

/* Drops weak fences until the set is within the budget. */
void fit_shrink(const supply_search_t *search, supply_state_t *state,
                random_t *random, double budget);

/* How often fit_fill() can afford to work out the damage afresh. */
int32_t fit_rounds(const supply_search_t *search, const supply_t *network);

/* Spends the rest of the budget on the most damage for the cost. The new
 * members follow the old, in the order in which they were chosen. */
void fit_fill(const supply_search_t *search, supply_state_t *state,
              double budget);

/* Drops the members that make no difference. */
void fit_prune(task_t *task, supply_state_t *state);

#endif
