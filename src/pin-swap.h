#ifndef EPRANK_PIN_SWAP_H
#define EPRANK_PIN_SWAP_H

#include "pin-chain.h"

typedef struct {
  int32_t count; /* the pins to improve */
  focus_t focus;
  double spacing; /* the ratio between the sizes of levels */
  int32_t sweeps; /* at most */
  double work;    /* at most, on the sweeps */
  int32_t spared; /* a node to leave in place in the first sweep, or -1 */
} descent_t;

/* Swaps pins with later nodes while the levels say that it lowers the sum. */
void swap_descend(chain_t *chain, descent_t descent);

#endif
