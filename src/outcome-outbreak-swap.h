/* Local search for a set, on the ledger's samples. A move puts a member back,
 * or forces another item in and puts back what no longer fits. It then spends
 * what is left of the budget greedily. */
#ifndef EPRANK_OUTCOME_OUTBREAK_SWAP_H
#define EPRANK_OUTCOME_OUTBREAK_SWAP_H

#include "outcome-outbreak-ledger.h"

typedef struct {
  double budget;
  double work;
  double moves; /* the most to try */
  /* Whether to accept some moves for the worse, ever fewer as the work runs out
   * (threshold accepting; Dueck and Scheuer 1990). If not, the search ends once
   * no member can be bettered. */
  bool exploring;
} swap_plan_t;

/* The ledger must be up to date. `best` gets the best set that was seen. */
void outbreak_swap(outbreak_ledger_t *ledger, const swap_plan_t *plan,
                   random_t *random, item_list_t *best);

#endif
