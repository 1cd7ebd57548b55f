/* The constants of the search for pins. A share in a comment is the change in
 * P, in the geometric mean of a few networks, when that field alone changed.
 * Another seed changes it by about 0.1%. inst/benchmarks/tuning.R varies them.
 */
#ifndef EPRANK_PIN_TUNING_H
#define EPRANK_PIN_TUNING_H

#include "core-tuning.h"

#define PIN_TUNING(FIELD)                                                      \
  /* Whether the plain orders are measured too. Off only in tests. */          \
  FIELD(bool, floor, true, 0, 1)                                               \
  /* Scales the work of an effort of 1; see size_up(). */                      \
  FIELD(double, work, 1, 1e-4, 100)                                            \
  /* A small network stops at the work of this many descents. Twice as many    \
   * gained under 0.2%, in 1.7 times the time. */                              \
  FIELD(double, ample_descents, 20, 1, 1000)                                   \
  /* A stage is shared among chains, for the sake of threads, if each can      \
   * make this many descents. One chain alone is as good. */                   \
  FIELD(double, chain_descents, 7, 1, 1000)                                    \
  /* The fewest pins that a first stage has. 2 and 10 do as well. */           \
  FIELD(int32_t, first_stage, 5, 1, 1000000)                                   \
  /* The share of the work that may go on proving that an order is as bad      \
   * as it looks. It bounds the floor's time. */                               \
  FIELD(double, doubt_share, 0.1, 0, 1)                                        \
  /* The sharpness of the two greedy orders. A blunt focus weighs many         \
   * modes, which is a way of looking ahead. Where dangling chains give        \
   * hundreds of modes a little above the lowest, a sharp one does better.     \
   * Either alone lost up to 1% on a network; halving or doubling them         \
   * changed under 0.2%. */                                                    \
  FIELD(double, blunt, 8, 1, 1000)                                             \
  FIELD(double, sharp, 64, 1, 1000)                                            \
  /* The greedy orders' power of the diagonal, in quarters. 2 lost 3% in       \
   * batches; 4 does as well. */                                               \
  FIELD(int32_t, quarters, 3, 0, 8)                                            \
  /* The most that a batch adds, as a share of the pins so far. Half of it     \
   * gained 2% in 1.5 times the time; twice lost 5%. */                        \
  FIELD(double, max_growth, 0.3, 0.01, 1)                                      \
  /* Batches that grow no faster than this make both greedy orders. One        \
   * alone lost 5% on a large network. */                                      \
  FIELD(double, coarse_growth, 0.15, 0, 1)                                     \
  /* Faster ones make one order, at this sharpness. 2 lost 0.8%, and 4 lost    \
   * 3%. */                                                                    \
  FIELD(double, batch_sharpness, 1, 0.5, 1000)                                 \
  /* A pin of a batch keeps the others out of this many pins' shares of the    \
   * links. 1 lost 5%, 2 lost 1%. */                                           \
  FIELD(double, ball, 3, 0, 100)                                               \
  /* In a small world a pin's effect fades within a link or two, and a node    \
   * above the degree `hub` hardly feels it. Without that distinction one      \
   * network lost 11%, and without `hub` 0.5%. */                              \
  FIELD(double, small_ball, 0.3, 0, 100)                                       \
  FIELD(int32_t, hub, 32, 0, 1000000)                                          \
  /* There, a batch adds at least as much as if this share of all the pins     \
   * were placed, since so few rows hardly count in P. It only saves           \
   * batches. */                                                               \
  FIELD(double, head_share, 0.001, 0, 1)                                       \
  /* A descent's sharpness. From 4 to 32, or drawn at random, it changed       \
   * under 0.2%. */                                                            \
  FIELD(double, descent_sharpness, 12, 1, 1000)                                \
  /* A descent's levels grow by a ratio drawn from 1 + `spacing` to 1 +        \
   * twice that. From 0.15 to 0.6 it changed about 0.2%. */                    \
  FIELD(double, spacing, 0.3, 0.05, 10)                                        \
  /* A descent's most sweeps over the pins. 1 lost 0.2% against 4. */          \
  FIELD(int32_t, sweeps, 3, 1, 100)                                            \
  /* A descent leaves the first pin of a component alone if its response is    \
   * under this share of the highest. Thousands of small components would      \
   * otherwise use up the work. */                                             \
  FIELD(double, calm, 0.1, 0, 1)                                               \
  /* The relative error of the curves by which a chain steers. Exact curves    \
   * did no better. */                                                         \
  FIELD(double, tolerance, 0.005, 0, 0.5)                                      \
  /* The factor by which a level's sharpness may miss its target. 1.4 took     \
   * a tenth longer, for no gain. */                                           \
  FIELD(double, slack, 2, 1.2, 16)                                             \
  /* The factor by which its energy may move before a refresh. With no         \
   * limit, P rose by 0.8%. */                                                 \
  FIELD(double, drift, 5, 1, 1e9)                                              \
  /* Where columns are wanted, a factorisation is worth this many solves. 2    \
   * lost 0.2%. */                                                             \
  FIELD(double, reuse, 8, 0.01, 1000)                                          \
  /* The highest cost of a factor, per link, at which a rough level has an     \
   * exact diagonal. With estimates alone, P rose by 12%. */                   \
  FIELD(double, exact_cost, 100, 0, 1e9)                                       \
  /* The relative errors of iterative solves: in a rough level, in the         \
   * search for any other's shift (0.25 lost 0.6%), and in its columns         \
   * (0.001 did no better). */                                                 \
  FIELD(double, rough_error, 0.25, 0.001, 0.5)                                 \
  FIELD(double, shift_error, 0.1, 0.001, 0.5)                                  \
  FIELD(double, column_error, 0.01, 1e-6, 0.5)

DECLARE_TUNING(pin, PIN_TUNING)

#endif
