/* The constants of the searches for distance outcomes. Work is in the steps of
 * outcome-distance.h, for an effort of 1. */
#ifndef EPRANK_OUTCOME_DISTANCE_TUNING_H
#define EPRANK_OUTCOME_DISTANCE_TUNING_H

#include "core-tuning.h"

#define DISTANCE_TUNING(FIELD)                                                 \
  /* The work of a search: a few seconds. Beyond `plain_nodes` it grows with   \
   */                                                                          \
  /* the square of the nodes, as a pass of damage does, up to `most_growth`.   \
   */                                                                          \
  FIELD(double, work, 2.5e9, 0, 1e12)                                          \
  FIELD(double, plain_nodes, 1500, 1, 1e9)                                     \
  FIELD(double, most_growth, 4, 1, 1e3)                                        \
  /* The most of it for a greedy start, and for the last descent of a set. */  \
  FIELD(double, greedy_share, 0.25, 0, 1)                                      \
  FIELD(double, descent_share, 0.4, 0, 1)                                      \
  /* A small network stops after this many passes of damage for each item */   \
  /* and member of the set, or this many rounds of sifting. */                 \
  FIELD(double, set_passes, 15, 0, 1e4)                                        \
  FIELD(double, order_rounds, 100, 0, 1e4)                                     \
  /* The passes for each member that a run of annealing needs. With more */    \
  /* work than that there are more runs, up to `most_runs`. */                 \
  FIELD(double, run_passes, 12, 1, 1e4)                                        \
  FIELD(int32_t, most_runs, 16, 1, 64)                                         \
  /* The first temperature, as a share of the mean damage of a member. It */   \
  /* falls to 0 with the square of the work that is left. */                   \
  FIELD(double, heat, 0.15, 0, 10)                                             \
  /* The most members that one move takes out and replaces greedily. */        \
  FIELD(int32_t, most_ruined, 4, 1, 64)                                        \
  /* A pass is as useful as this many swaps. The two kinds of move share a */  \
  /* run in proportion to their use for their work. */                         \
  FIELD(double, pass_swaps, 60, 1e-3, 1e9)                                     \
  /* For ordered pairs, some starts spend this many budgets before items */    \
  /* are put back. Each of those steps has this share of the work. */          \
  FIELD(double, overshoot, 3, 1, 100)                                          \
  FIELD(double, overshoot_share, 0.04, 0, 1)                                   \
  /* This share of a run then goes to moves that overshoot, each of which */   \
  /* takes its items in this many passes. */                                   \
  FIELD(double, overshoot_moves, 0.6, 0, 1)                                    \
  FIELD(int32_t, overshoot_passes, 2, 1, 64)                                   \
  /* A guided greedy order chooses among this share of the guide's items. */   \
  FIELD(double, window, 0.15, 0.001, 1)                                        \
  /* The most of an order's work that goes to exchanging neighbours. */        \
  FIELD(double, bubble_share, 0.8, 0, 1)                                       \
  /* The most items in a row that one kick moves in an order. */               \
  FIELD(int32_t, most_kicked, 6, 1, 64)

DECLARE_TUNING(distance, DISTANCE_TUNING)

#endif
