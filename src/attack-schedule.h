/* How a run of annealing cools. All of it is in integers, or in floating point
 * that IEEE 754 fixes to the bit, so a seed gives one answer anywhere. */
#ifndef EPRANK_ATTACK_SCHEDULE_H
#define EPRANK_ATTACK_SCHEDULE_H

#include "attack-tuning.h"
#include "core-random.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
  int64_t work;
  double heat;  /* the first temperature, as a share of the giant's size */
  bool explore; /* whether to give up the tree that it starts from */
  /* If above 0, the run is a melt: side clusters are capped, at first at this
   * share of the part's mass. */
  double first_cap;
} schedule_t;

/* About -log2(x), for x in (0, 1]: exact at powers of two, linear between. */
static inline double halvings(double x) {
  int exponent = 0;
  const double mantissa = frexp(x, &exponent);
  return 2 * (1 - mantissa) - exponent;
}

/* The inverse of halvings(). */
static inline double halved(double times) {
  const double whole = floor(times);
  return ldexp(1 - (times - whole) / 2, -(int)whole);
}

/* The heat once some of the work is spent. */
static inline double schedule_heat(const schedule_t *schedule,
                                   const attack_tuning_t *tuning,
                                   int64_t spent) {
  const double share = (double)spent / (double)schedule->work;
  const double span = halvings(tuning->last_heat / schedule->heat);
  const double quench = share < 1 - 1 / tuning->quench ? 1
                        : share < 1 ? tuning->quench * (1 - share)
                                    : 0;
  return schedule->heat * halved(span * share) * quench * quench;
}

/* How much worse a move may be at a temperature: a random amount. */
static inline int64_t random_slack(random_t *random, double temperature) {
  const double slack = temperature * halvings(1 - random_unit(random));
  return (int64_t)(slack < 0x1p60 ? slack : 0x1p60);
}

/* A whole number from 1 to `most`, about as often in each doubling. */
static inline int32_t random_magnitude(random_t *random, int32_t most) {
  const double doublings = halvings(1 / (most + 1.0));
  const double drawn = (most + 1.0) * halved(doublings * random_unit(random));
  return drawn < 1 ? 1 : drawn < most ? (int32_t)drawn : most;
}

#endif
