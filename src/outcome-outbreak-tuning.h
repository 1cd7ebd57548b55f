/* The constants of the searches for whom to immunise. Work is in steps of about
 * a nanosecond, and is multiplied by the effort. A step takes several times as
 * long once a network has outgrown the cache, so work hardly grows with
 * its size. */
#ifndef EPRANK_OUTCOME_OUTBREAK_TUNING_H
#define EPRANK_OUTCOME_OUTBREAK_TUNING_H

#include "core-tuning.h"

#define OUTBREAK_TUNING(FIELD)                                                 \
  /* A search's work: this much, and this much for each node and contact. */   \
  FIELD(double, work, 3e9, 0, 1e13)                                            \
  FIELD(double, passes, 400, 0, 1e8)                                           \
  /* The most samples at once, so that small networks end soon. */             \
  FIELD(double, most_samples, 3e4, 1, 1e9)                                     \
  /* With fewer than this, swaps would follow the noise. */                    \
  FIELD(double, least_samples, 200, 1, 1e9)                                    \
  /* A greedy choice can pay for at least this many rounds of new samples. */  \
  FIELD(double, rounds, 12, 1, 1e4)                                            \
  /* The shares of a set's work for that, and for comparing the starts. */     \
  FIELD(double, greedy_share, 0.15, 0.01, 0.5)                                 \
  FIELD(double, choice_share, 0.05, 0.01, 0.4)                                 \
  /* The stages of swaps. The last tries each member so many times, */         \
  FIELD(int32_t, stages, 3, 0, 8)                                              \
  FIELD(double, sweeps, 2, 0.1, 1e3)                                           \
  /* and each has this many times the samples of the one before. */            \
  FIELD(double, growth, 4, 1, 64)                                              \
  /* The most by which an early swap may raise the cases, as a share */        \
  /* of what the member that it drops had prevented. */                        \
  FIELD(double, heat, 0.3, 0, 10)                                              \
  /* The share of early moves that begin by forcing an item in. */             \
  FIELD(double, forced_share, 0.3, 0, 1)

DECLARE_TUNING(outbreak, OUTBREAK_TUNING)

#endif
