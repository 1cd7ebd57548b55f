/* What the annealing of orders and that of sets have in common. A chain is a
 * series of runs, each from the best answer so far and at its own heat. */
#ifndef EPRANK_OUTCOME_SUPPLY_CHAIN_H
#define EPRANK_OUTCOME_SUPPLY_CHAIN_H

#include "attack-schedule.h"
#include "outcome-supply-tuning.h"
#include "outcome-supply.h"

/* An order with its area, or a set with the value that it leaves. */
typedef struct {
  supply_list_t list;
  double score;
} supply_answer_t;

/* Sorts a few answers, the best first. Ties keep their order. */
static inline void rank_answers(supply_answer_t *answers, int32_t count) {
  for (int32_t next = 1; next < count; next++) {
    const supply_answer_t answer = answers[next];
    int32_t at = next;
    for (; at > 0 && answers[at - 1].score > answer.score; at--) {
      answers[at] = answers[at - 1];
    }
    answers[at] = answer;
  }
}

/* Which of the ranked starts a chain takes: every other one takes the best. */
static inline int32_t chain_start(int64_t chain, int32_t starts) {
  return chain % 2 == 0 ? 0 : (int32_t)((chain + 1) / 2 % starts);
}

static inline int64_t chain_runs(const supply_search_t *search) {
  return (int64_t)ceil(search->effort * search->tuning.runs);
}

/* The temperature of a run that is partly `done`, as a share of the highest. */
static inline double chain_heat(const supply_tuning_t *tuning, int64_t run,
                                double done) {
  const int64_t colder = tuning->heats - 1 - run % tuning->heats;
  return halved((double)colder * tuning->heat_step + tuning->cooling * done);
}

/* How much worse a move may be at a temperature: a random amount. */
static inline double chain_slack(random_t *random, double temperature) {
  return temperature * halvings(1 - random_unit(random));
}

#endif
