#ifndef EPRANK_PIN_SEARCH_H
#define EPRANK_PIN_SEARCH_H

#include "pin-chain.h"

/* Improves the first `count` pins by descents from random changes, until the
 * work is spent. Returns the sum of their rows. */
double search_iterate(chain_t *chain, int32_t count, double work);

#endif
