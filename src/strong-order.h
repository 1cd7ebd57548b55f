#ifndef EPRANK_STRONG_ORDER_H
#define EPRANK_STRONG_ORDER_H

#include "strong-area.h"
#include "strong-run.h"

/* Some orders of all the free items. */
typedef struct {
  const int32_t *const *orders;
  int32_t count;
} strong_starts_t;

/* Writes the free items in an order with a low area: no more than that of any
 * of the starts. */
void strong_order(const strong_problem_t *problem,
                  const strong_search_t *search, strong_starts_t starts,
                  int32_t *items);

#endif
