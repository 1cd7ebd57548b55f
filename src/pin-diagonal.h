/* The diagonal of G, the inverse of a positive definite A - shift I. Each
 * function returns the multiplications that it took, roughly. */
#ifndef EPRANK_PIN_DIAGONAL_H
#define EPRANK_PIN_DIAGONAL_H

#include "pin-factor.h"

/* Exact, from a whole factorisation, at a few times its cost. */
double diagonal_exact(task_t *task, const factor_t *factor, double *diagonal);

/* An estimate in linear time. `response` is G times a vector of ones. */
double diagonal_estimate(task_t *task, const block_t *block, double shift,
                         const double *response, double *diagonal);

#endif
