/* Simulated annealing of a set of removals within a budget. */
#ifndef EPRANK_OUTCOME_SUPPLY_SWAP_H
#define EPRANK_OUTCOME_SUPPLY_SWAP_H

#include "core-random.h"
#include "outcome-supply-state.h"
#include "outcome-supply-tuning.h"

/* Runs one chain from the state's set, and leaves the best that it finds. */
void supply_swap(const supply_search_t *search, supply_state_t *state,
                 random_t *random, double budget, int64_t work);

#endif
