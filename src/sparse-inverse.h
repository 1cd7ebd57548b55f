/* The diagonal of G, the inverse of a positive definite A - shift I. Each
 * function returns the multiplications that it took, roughly. */
#ifndef EPRANK_SPARSE_INVERSE_H
#define EPRANK_SPARSE_INVERSE_H

#include "sparse-ldl.h"

/* Exact, from a whole factorisation, at a few times its cost (Takahashi's
 * recurrence). */
double selected_inversion(task_t *task, const ldl_t *factor, double *diagonal);

/* An estimate in linear time. `response` is G times a vector of ones. */
double estimate_inverse(task_t *task, const block_t *block, double shift,
                        const double *response, double *diagonal);

#endif
