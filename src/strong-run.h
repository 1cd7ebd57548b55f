/* What the searches for an order and for a set share: rounds of trials. */
#ifndef EPRANK_STRONG_RUN_H
#define EPRANK_STRONG_RUN_H

#include "attack-schedule.h"
#include "strong-problem.h"
#include "strong-tuning.h"

typedef struct {
  strong_tuning_t tuning;
  double effort;
  uint64_t seed;
} strong_search_t;

/* One trial's own state. */
typedef struct {
  const strong_tuning_t *tuning;
  random_t random;
} strong_run_t;

/* Trials start from the best answer so far, and grow longer from round to
 * round. Effort only decides when the rounds end, so more of it never hurts. */
typedef struct {
  int32_t round;    /* from 1 */
  double work;      /* of each trial of this round */
  double spent;     /* by the earlier rounds */
  int32_t failures; /* in a row */
} strong_rounds_t;

static inline double strong_allowance(const strong_search_t *search,
                                      const strong_problem_t *problem) {
  return search->effort *
         (search->tuning.work + search->tuning.passes * strong_pass(problem));
}

/* Moves on to the next round, and returns whether there is one. `gained` tells
 * whether the last one found a better answer. */
static inline bool strong_next_round(const strong_search_t *search,
                                     const strong_problem_t *problem,
                                     bool gained, strong_rounds_t *rounds) {
  const strong_tuning_t *tuning = &search->tuning;
  const double pass = strong_pass(problem);
  const double longest = tuning->most_passes * pass;
  const double last = rounds->work * tuning->trials;
  rounds->spent += last;
  rounds->failures = gained ? 0 : rounds->failures + (rounds->work >= longest);
  rounds->work = fmin(longest, rounds->round++ ? 2 * rounds->work
                                               : tuning->first_passes * pass);
  /* The round may end past the allowance, by at most half of its length. */
  return task_tick(problem->task, last) &&
         rounds->failures < tuning->patience * search->effort &&
         rounds->spent + rounds->work * tuning->trials / 2 <=
             strong_allowance(search, problem);
}

static inline strong_run_t strong_run(const strong_search_t *search,
                                      int32_t round, int64_t trial) {
  const uint64_t stream = (uint64_t)round << 32 | (uint64_t)trial;
  return (strong_run_t){&search->tuning, random_stream(search->seed, stream)};
}

static inline bool strong_chance(strong_run_t *run, int32_t percent) {
  return random_below(&run->random, 100) < percent;
}

/* How much worse a move may be at a temperature: a random amount. */
static inline double strong_slack(strong_run_t *run, double temperature) {
  return temperature * halvings(1 - random_unit(&run->random));
}

/* The geometric mean of some items' costs, which sets temperatures. */
static inline double strong_typical_cost(const strong_problem_t *problem,
                                         const int32_t *items, int32_t count) {
  double sum = 0;
  for (int32_t at = 0; at < count; at++) {
    sum += halvings(strong_cost(problem, items[at]));
  }
  return halved(count > 0 ? sum / count : 0);
}

#endif
