#ifndef EPRANK_PIN_SWAP_H
#define EPRANK_PIN_SWAP_H

#include "pin-chain.h"

typedef struct {
  int32_t count; /* the pins to improve */
  focus_t focus;
  double ratio; /* between the sizes of levels */
  double work;  /* at most, on the sweeps */
} descent_t;

/* Swaps pins with later nodes while the levels say that it lowers the sum. */
void swap_descend(chain_t *chain, descent_t descent);

#endif
