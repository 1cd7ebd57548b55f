#ifndef EPRANK_STRONG_ANNEAL_H
#define EPRANK_STRONG_ANNEAL_H

#include "strong-area.h"
#include "strong-run.h"

/* Anneals the spine of a settled order of a strongly connected problem, and
 * moves it to the front. The order must then be settled again. */
void strong_anneal(const strong_problem_t *problem, strong_run_t *run,
                   double work, double least, strong_order_t *order);

#endif
