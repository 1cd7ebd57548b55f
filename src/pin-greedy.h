#ifndef EPRANK_PIN_GREEDY_H
#define EPRANK_PIN_GREEDY_H

#include "pin-chain.h"

/* A blunt focus weighs many modes, which is a way of looking ahead. Where
 * dangling chains and stars give hundreds of modes a little above the lowest,
 * they drown it, and a sharp focus does better. */
#define BLUNT_FOCUS ((focus_t){4, 3})
#define SHARP_FOCUS ((focus_t){64, 4})
/* Batches that grow faster than this have a focus of their own. */
#define COARSE_GROWTH 0.1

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
