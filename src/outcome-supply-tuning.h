/* The constants of the searches for supply and co-extinction. Work is counted
 * in vertices and arcs visited, and is multiplied by the effort. */
#ifndef EPRANK_OUTCOME_SUPPLY_TUNING_H
#define EPRANK_OUTCOME_SUPPLY_TUNING_H

#include "core-tuning.h"

#define SUPPLY_TUNING(FIELD)                                                   \
  /* The work of the minimum cuts that give the first answer: this much, */    \
  FIELD(double, cut_work, 1e8, 0, 1e12)                                        \
  /* and this many passes over the network. */                                 \
  FIELD(double, cut_passes, 100, 0, 1e5)                                       \
  /* The work of a greedy choice. */                                           \
  FIELD(double, fill_work, 1.5e7, 0, 1e12)                                     \
  /* The annealing chains, which are independent and run on threads. */        \
  FIELD(int32_t, chains, 4, 1, 64)                                             \
  /* The work of each chain for an order, for the order of the species in */   \
  /* all blocks, and for a set. The last two also get `passes` passes. */      \
  FIELD(double, order_work, 1.5e7, 0, 1e12)                                    \
  FIELD(double, species_work, 1.5e7, 0, 1e12)                                  \
  FIELD(double, set_work, 4e7, 0, 1e12)                                        \
  FIELD(double, passes, 10, 0, 1e5)                                            \
  /* The parts into which that work for a set is split. */                     \
  FIELD(int32_t, epochs, 4, 1, 64)                                             \
  /* A chain has at most this many runs, so that small networks end soon. */   \
  FIELD(int32_t, runs, 24, 1, 10000)                                           \
  /* A run's moves, for each vertex in an order or in a set's network. */      \
  FIELD(int32_t, order_sweeps, 12, 1, 10000)                                   \
  FIELD(int32_t, set_sweeps, 8, 1, 10000)                                      \
  /* Runs take turns at this many first temperatures, coldest first, */        \
  FIELD(int32_t, heats, 6, 1, 64)                                              \
  /* each this many halvings from the next. */                                 \
  FIELD(double, heat_step, 2, 0, 8)                                            \
  /* The halvings by which a run cools. */                                     \
  FIELD(double, cooling, 5, 0, 64)                                             \
  /* The first temperature for species, in mean value times mean cost. */      \
  FIELD(double, species_heat, 1, 1e-3, 1e3)                                    \
  /* The most moves for each pair of species in a block. */                    \
  FIELD(double, species_sweeps, 100, 0, 1e5)                                   \
  /* The farthest that one move takes a species. */                            \
  FIELD(int32_t, species_reach, 48, 1, 10000)                                  \
  /* The share of a set's annealing that goes to minimum cuts. */              \
  FIELD(double, cut_share, 0.5, 0, 0.9)

DECLARE_TUNING(supply, SUPPLY_TUNING)

/* What the stages of one search share. */
typedef struct {
  task_t *task;
  supply_tuning_t tuning;
  double effort;
  uint64_t seed;
} supply_search_t;

/* An allowance of work: a fixed amount, and some passes over `size` steps. */
static inline int64_t supply_work(const supply_search_t *search, double fixed,
                                  double passes, int64_t size) {
  const double work = search->effort * (fixed + passes * (double)size);
  return (int64_t)(work < 0x1p60 ? work : 0x1p60);
}

#endif
