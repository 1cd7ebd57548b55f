/* The greedy choice: again and again, the item that prevents the most cases for
 * its cost. If there is not the work to update the ledger after each, it takes
 * several at a time, and draws new samples in between. */
#ifndef EPRANK_OUTCOME_OUTBREAK_GREEDY_H
#define EPRANK_OUTCOME_OUTBREAK_GREEDY_H

#include "outcome-outbreak-ledger.h"

/* Starts from nothing, and leaves its items in the ledger, in the order in
 * which they were taken. It ends when nothing within the budget prevents a
 * case. With an infinite budget that is an order, whose top gets most of the
 * work. */
void outbreak_greedy(outbreak_ledger_t *ledger, double budget, double work);

#endif
