/* The constants of the searches for strong components. Work is counted in nodes
 * and arcs visited. The values were chosen on random, scale-free, lattice and
 * clustered graphs, and on the networks of inst/benchmarks/strong.R. */
#ifndef EPRANK_STRONG_TUNING_H
#define EPRANK_STRONG_TUNING_H

#include "core-tuning.h"

#define STRONG_TUNING(FIELD)                                                   \
  /* The work of a search at an effort of 1: this much, and some passes. */    \
  FIELD(double, work, 6e8, 0, 1e12)                                            \
  FIELD(double, passes, 100, 0, 1e5)                                           \
  /* A search has rounds of this many trials, which run on threads. */         \
  FIELD(int32_t, trials, 2, 1, 64)                                             \
  /* A trial's passes in the first round. They double up to the second. */     \
  FIELD(double, first_passes, 100, 1, 1e5)                                     \
  FIELD(double, most_passes, 1e4, 1, 1e6)                                      \
  /* Rounds of that length that may fail in a row, at an effort of 1. */       \
  FIELD(int32_t, patience, 6, 1, 1000)                                         \
  /* How often a greedy order finds the components anew. */                    \
  FIELD(int32_t, refreshes, 8, 1, 1000)                                        \
  /* The hottest start for a spine, as a share of the giant's value. */        \
  FIELD(double, spine_heat, 0.05, 1e-6, 10)                                    \
  /* A trial starts up to this many halvings colder, and cools by so many. */  \
  FIELD(double, spine_spread, 3, 0, 32)                                        \
  FIELD(double, spine_cooling, 5, 0, 32)                                       \
  /* A spine has this many slots for each of its items. */                     \
  FIELD(int32_t, spacing, 6, 2, 16)                                            \
  /* The percentages of moves that shift, swap and drop. The rest add. */      \
  FIELD(int32_t, shifts, 30, 0, 100)                                           \
  FIELD(int32_t, swaps, 45, 0, 100)                                            \
  FIELD(int32_t, drops, 5, 0, 100)                                             \
  /* The first temperature for bins, in typical costs, and its halvings. */    \
  FIELD(double, bins_heat, 0.5, 1e-6, 10)                                      \
  FIELD(double, bins_cooling, 2, 0, 32)                                        \
  /* The percentage of moves that carry other nodes along. */                  \
  FIELD(int32_t, carries, 30, 0, 100)                                          \
  /* Heat for swaps in a set, in the mean gain of a member, and its halvings.  \
   */                                                                          \
  FIELD(double, swap_heat, 0.4, 1e-6, 10)                                      \
  FIELD(double, swap_cooling, 4, 0, 32)                                        \
  /* The share of a trial for an order that goes to a new cut, */              \
  FIELD(double, cut_share, 0.4, 0, 0.9)                                        \
  /* and the share of the rest that goes to the pieces of half the value. */   \
  FIELD(double, piece_share, 0.3, 0, 0.9)                                      \
  /* The share of the search for a set that goes to an order. */               \
  FIELD(double, order_share, 0.3, 0, 1)

DECLARE_TUNING(strong, STRONG_TUNING)

#endif
