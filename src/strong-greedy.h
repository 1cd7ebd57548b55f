#ifndef EPRANK_STRONG_GREEDY_H
#define EPRANK_STRONG_GREEDY_H

#include "strong-problem.h"

/* Moves a greedy choice of items to the front of an order, in the order of
 * choice. It chooses among the items that are not `barred`, until no cycle
 * that it can break is left. It finds the components anew `refreshes` times. */
void strong_greedy(const strong_problem_t *problem, const bool *barred,
                   int32_t refreshes, int32_t *order);

#endif
