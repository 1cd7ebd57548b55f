/* The search for whom to immunise within a budget.
 *
 * It starts from the best of a greedy choice and of the sets that it is given.
 * Stages of swaps follow, each on new samples: first many moves on few samples,
 * which can leave a poor start, and last a few moves on many samples, which
 * undo what was only luck. If the network is so large that swaps could have too
 * few samples, their work goes to a more careful greedy choice. */
#ifndef EPRANK_OUTCOME_OUTBREAK_SET_H
#define EPRANK_OUTCOME_OUTBREAK_SET_H

#include "outcome-outbreak-ledger.h"

/* Each of `starts` is an order, of which the top that fits the budget is tried.
 * The set is left in the ledger. */
void outbreak_set(outbreak_ledger_t *ledger, double budget,
                  const item_list_t *starts, int32_t start_count);

#endif
