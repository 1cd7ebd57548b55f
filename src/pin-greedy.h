#ifndef EPRANK_PIN_GREEDY_H
#define EPRANK_PIN_GREEDY_H

#include "pin-chain.h"

/* Chooses the pins from position `first` to before `end`, each the one that
 * gains most. A `growth` above 0 takes them in batches, each that share of the
 * pins before it. */
void greedy_extend(chain_t *chain, int32_t first, int32_t end, double growth);

/* Models the first pins once, to set `small_world`. Returns the work that it
 * took, by which other work is foreseen. */
double greedy_survey(pin_problem_t *problem, const int32_t *pins, bool rough);

/* How often a count can be halved before nothing is left. */
static inline int32_t bit_length(int32_t count) {
  int32_t times = 0;
  for (; count > 0; count /= 2) {
    times++;
  }
  return times;
}

/* Puts the pins from `first` to before `end` in greedy order. The level holds
 * the pins before them, and is spent. */
void greedy_sort(chain_t *chain, level_t *level, int32_t first, int32_t end);

#endif
