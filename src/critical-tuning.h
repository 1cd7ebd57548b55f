/* The constants of the search for a critical set. The figures are changes in
 * the mean score of four restarts, from inst/benchmarks/critical-tuning.R or on
 * the networks named. "Flat" means that a change by a factor of 2 or 3 was lost
 * in the noise between seeds, which is about 0.5% over those cases. */
#ifndef EPRANK_CRITICAL_TUNING_H
#define EPRANK_CRITICAL_TUNING_H

#include "core-tuning.h"

#define CRITICAL_TUNING(FIELD)                                                 \
  /* The work of a restart at effort 1, chosen to take about a second. */      \
  FIELD(double, work, 2.5e8, 1, 1e12)                                          \
  /* A small problem gets at most so many passes, to answer sooner. */         \
  FIELD(double, most_passes, 33000, 1, 1e6)                                    \
  /* A huge one gets at least so many, which is enough for a first trial. */   \
  FIELD(double, fewest_passes, 22, 1, 1e6)                                     \
  /* Whether to start from the plain methods too. It is a guarantee. */        \
  FIELD(bool, floor, 1, 0, 1)                                                  \
  /* The work for which an adaptive plain method stays exact: 1% of that of    \
   * four restarts. */                                                         \
  FIELD(double, floor_work, 1e7, 0, 1e12)                                      \
  /* The first run's share of a restart's work. Flat. */                       \
  FIELD(double, run_share, 0.125, 0.001, 1)                                    \
  /* A run also gets this share of the work so far, so that a high effort      \
   * makes longer runs and not only more. Flat at effort 1. */                 \
  FIELD(double, run_growth, 0.25, 0, 1)                                        \
  /* One restart in four makes runs this much as long. The mean is flat, but   \
   * on facebook and small-world graphs that restart is often the best. */     \
  FIELD(double, short_runs, 0.25, 0.01, 1)                                     \
  /* A fresh start takes up to 1 + depth times the order's prefix. Flat. */    \
  FIELD(double, depth, 2, 0, 8)                                                \
  /* The first temperature, in prices of a mean removed node. Twice this is 1% \
   * worse. */                                                                 \
  FIELD(double, heat, 0.25, 0.01, 8)                                           \
  /* The temperature to which a run cools. Flat. */                            \
  FIELD(double, final_heat, 0.06, 0.001, 1)                                    \
  /* The last share of a run, which cools to 0 and makes a cap firm. Flat. */  \
  FIELD(double, quench, 0.1, 0.001, 1)                                         \
  /* A cap starts soft by a random share of it, up to this. That helps only    \
   * where values are heavy-tailed. */                                         \
  FIELD(double, slack, 0.3, 0, 1)                                              \
  /* A budget starts larger by this share of that slack, which lets a giant    \
   * break. With none, facebook is 2% worse. */                                \
  FIELD(double, generosity, 0.3, 0, 4)                                         \
  /* The price doubles once the budget is passed by `give` nodes and by this   \
   * share of the set. Both are flat, but with no share hepth is 2% worse. */  \
  FIELD(double, give, 3, 0.1, 100)                                             \
  FIELD(double, give_share, 0.05, 0, 1)                                        \
  /* The most that the price drifts after a batch of moves. Flat. */           \
  FIELD(double, price_drift, 0.03, 0, 0.5)                                     \
  /* The passes of moves between two surveys. Flat. */                         \
  FIELD(double, epoch, 1.5, 0.1, 100)                                          \
  /* The share of moves that put a node back; the rest shift one. Flat. */     \
  FIELD(double, restores, 0.7, 0, 1)                                           \
  /* The turns that a node sleeps for each of its prices by which it failed to \
   * come back. Flat, but letting shifts go on meanwhile makes condmat 25%     \
   * worse. */                                                                 \
  FIELD(double, nap, 4, 0, 64)                                                 \
  /* A node of higher degree is shifted less often, in proportion, so that a   \
   * shift takes constant time on average. */                                  \
  FIELD(int32_t, busy_degree, 16, 1, 1e9)                                      \
  /* The share of runs that contract a dense core. That and its shifts gain 1% \
   * on EU_flights and 3% on polblogs. The other runs can split the core. */   \
  FIELD(double, core_odds, 0.7, 0, 1)                                          \
  /* The core is a k-core, with k drawn from this up to twice this. */         \
  FIELD(int32_t, core_links, 3, 2, 100)                                        \
  /* It must leave out this share of its cluster. A small-world graph is all   \
   * core, and contracting that cost 5%. */                                    \
  FIELD(double, rim_share, 0.15, 0, 1)                                         \
  /* Contraction must drop this share of the links, to be worth its risk. */   \
  FIELD(double, core_saving, 0.4, 0, 1)                                        \
  /* Shifts for each link of a removed node, in a turn on the rim. A third of  \
   * this is 0.3% worse on dense networks. */                                  \
  FIELD(double, rim_shifts, 0.3, 0, 1)                                         \
  /* The work of iterated greedy after each run, as a share of the run's. Flat \
   * on the node benchmarks; it is there for cuts of many links. */            \
  FIELD(double, rebuild_share, 0.1, 0, 8)                                      \
  /* Its ruin puts back up to so many nodes. Flat. */                          \
  FIELD(int32_t, ruin, 3, 0, 64)                                               \
  /* One survey serves for cuts that gain this share of the best. Flat. */     \
  FIELD(double, stale_share, 0.7, 0, 0.99)                                     \
  /* The most surveys that settling spends on cuts. 200 gained nothing. */     \
  FIELD(int32_t, surveys, 25, 1, 10000)                                        \
  /* A key may be out by this share. Otherwise all would be stale whenever a   \
   * giant grew, which takes quadratic time. */                                \
  FIELD(double, key_error, 0.02, 0, 1)                                         \
  /* The work of a long decycling run, in restarts at effort 1. Without it,    \
   * gnutella needs 2% more nodes for a target. */                             \
  FIELD(double, forest_work, 1.625, 0, 100)                                    \
  /* It is made if a probe with this work costs between these multiples of the \
   * best set. This and the temperatures were not varied. */                   \
  FIELD(double, probe_work, 0.02, 0, 1)                                        \
  FIELD(double, probe_low, 0.85, 0, 1)                                         \
  FIELD(double, probe_high, 1.1, 1, 10)                                        \
  /* Its first and last temperatures, in costs of a mean removed node. */      \
  FIELD(double, forest_heat, 0.5, 0.01, 4)                                     \
  FIELD(double, forest_final_heat, 0.15, 0.01, 4)

DECLARE_TUNING(critical, CRITICAL_TUNING)

#endif
