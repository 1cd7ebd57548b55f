/* The constants of the search for pins. */
#ifndef EPRANK_PIN_TUNING_H
#define EPRANK_PIN_TUNING_H

#include "core-tuning.h"

#define PIN_TUNING(FIELD)                                                      \
  /* The most pins that one greedy batch adds, as a share of those so far. */  \
  FIELD(double, max_growth, 0.3, 0.01, 1)                                      \
  /* The fewest pins that the first stage has. */                              \
  FIELD(int32_t, first_stage, 5, 1, 100)

DECLARE_TUNING(pin, PIN_TUNING)

#endif
