/* The state of a search: the items that are taken, the cases that are left on
 * some samples, and the cases that each other item would prevent.
 *
 * When an item is taken or put back, only the outbreaks around it are traced
 * again: once to subtract them as they were, and once to add them as they are.
 * Cases are whole numbers of a tiny unit, so those cancel exactly, and the sums
 * are the same on any number of threads. */
#ifndef EPRANK_OUTCOME_OUTBREAK_LEDGER_H
#define EPRANK_OUTCOME_OUTBREAK_LEDGER_H

#include "core-scenario.h"
#include "outcome-outbreak-tuning.h"
#include "outcome-outbreak.h"

typedef struct ledger_worker ledger_worker;

typedef struct {
  outbreak_t model; /* with values that are whole numbers */
  outbreak_tuning_t tuning;
  double allowance; /* the work of the whole search */
  double work;      /* so far */
  double most_samples;

  bool *gone; /* by item */
  item_list_t taken;
  int64_t cases;
  int64_t *prevented; /* by item; 0 for one that is taken */

  int64_t first; /* the samples in use */
  int64_t samples;
  double sample_work; /* of tracing one whole, when that was last done */
  double total_value;
  ledger_worker **workers;
} outbreak_ledger_t;

/* A ledger with nothing taken, on a few samples. NULL if the task stops. */
outbreak_ledger_t *ledger_new(const outbreak_t *model, double effort);

static inline double ledger_cost(const outbreak_ledger_t *ledger,
                                 int32_t item) {
  return amount_of(ledger->model.question.scenario.cost, item);
}

/* The least cost of an item that is not shielded. */
double ledger_cheapest(const outbreak_ledger_t *ledger);

/* The cost of the items that are taken. */
double ledger_spent(const outbreak_ledger_t *ledger);

/* Whether an item can be taken, for at most `room`, and would prevent a case.
 */
static inline bool ledger_helps(const outbreak_ledger_t *ledger, int32_t item,
                                double room) {
  return ledger->prevented[item] > 0 && ledger_cost(ledger, item) <= room &&
         !ledger->model.question.scenario.shielded[item];
}

static inline double ledger_yield(const outbreak_ledger_t *ledger,
                                  int32_t item) {
  return (double)ledger->prevented[item] / ledger_cost(ledger, item);
}

/* Counts some work that was done outside the ledger. */
void ledger_charge(outbreak_ledger_t *ledger, double work);

/* These change what is taken, and leave the sums out of date. */
void ledger_mark(outbreak_ledger_t *ledger, int32_t item);
void ledger_assign(outbreak_ledger_t *ledger, const item_list_t *set);

/* Moves on to about so many new samples, and leaves the sums out of date. */
void ledger_draw(outbreak_ledger_t *ledger, double samples);

/* Brings the sums up to date, by tracing every outbreak. */
void ledger_recount(outbreak_ledger_t *ledger);

/* Takes an item, or puts it back, and keeps the sums up to date. */
void ledger_flip(outbreak_ledger_t *ledger, int32_t item);

void item_list_copy(item_list_t *into, const item_list_t *from);

#endif
