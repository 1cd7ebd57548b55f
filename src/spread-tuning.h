/* The constants of the search for seeds. A share in a comment is the change in
 * reach, in the geometric mean of a few networks, when that field alone
 * changed. Another seed changes it by about 0.1%. inst/benchmarks/tuning.R
 * varies them. */
#ifndef EPRANK_SPREAD_TUNING_H
#define EPRANK_SPREAD_TUNING_H

#include "core-tuning.h"

#define SEEDING_TUNING(FIELD)                                                  \
  /* Whether the plain teams are measured too. Off only in tests. */           \
  FIELD(bool, floor, true, 0, 1)                                               \
  /* At an effort of 1, the last round draws the samples that `steps` pay      \
   * for, within these bounds. They are a choice of running time: half as      \
   * many samples lost under 0.1%. */                                          \
  FIELD(double, steps, 4e8, 1, 1e12)                                           \
  FIELD(double, few_samples, 1000, 1, 1e6)                                     \
  FIELD(double, many_samples, 5e4, 1, 1e7)                                     \
  /* With direction, the last round takes `reverse_steps`, or so many for      \
   * each node if that is more, and at most `many_samples` sets for each.      \
   * They are a choice of running time: a quarter of the steps lost under      \
   * 0.1%. */                                                                  \
  FIELD(double, reverse_steps, 1.5e7, 1, 1e12)                                 \
  FIELD(double, reverse_steps_per_node, 50, 0, 1e6)                            \
  /* A reverse-reachable set is safe from roulette for at least `safe_work`    \
   * steps; 4 did as well. It is safe for longer while the sets cost at most   \
   * `safe_cost` times as much, which gained 1% to 6% where many arcs lead to  \
   * a few nodes. */                                                           \
  FIELD(int32_t, safe_work, 16, 1, 1e9)                                        \
  FIELD(double, safe_cost, 2.5, 1, 100)                                        \
  /* With direction and up to `few_seeds` seeds, the last round has at most    \
   * `finalists` candidates for each, and earlier rounds keep one in           \
   * `few_thinning`. Among all nodes, luck cost two seeds up to 1%. */         \
  FIELD(double, finalists, 16, 1, 1e9)                                         \
  FIELD(double, few_thinning, 16, 1.5, 100)                                    \
  /* A round stores `words` of 4 bytes, or `words_per_node` if that is         \
   * more. They are a choice of memory: half or twice as much changed under    \
   * 0.1%. */                                                                  \
  FIELD(double, words, 8e6, 1, 4e8)                                            \
  FIELD(double, words_per_node, 80, 0, 1e4)                                    \
  /* A round has fewer samples if its candidates outnumber a sample's steps    \
   * by more than this. It bounds the time where most nodes have no link. */   \
  FIELD(double, candidates_per_step, 8, 0.01, 1e9)                             \
  /* Each round keeps one candidate in this many. 2 and 8 do as well. */       \
  FIELD(double, thinning, 4, 1.5, 100)                                         \
  /* The fewest candidates for each seed. 3 leaves room for the seeds and      \
   * both plain teams; 6 does as well. */                                      \
  FIELD(double, per_seed, 4, 3, 100)                                           \
  /* Up to `few_seeds` seeds get this many starts. With 1, a small network     \
   * lost up to 2%, and with 2, 0.7%. On 50 seeds, further starts gained       \
   * nothing. */                                                               \
  FIELD(int32_t, starts, 4, 1, 100)                                            \
  FIELD(int32_t, few_seeds, 12, 0, 1000000)

DECLARE_TUNING(seeding, SEEDING_TUNING)

#endif
