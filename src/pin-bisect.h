/* The lowest eigenvalue of one connected graph after each of its pins. */
#ifndef EPRANK_PIN_BISECT_H
#define EPRANK_PIN_BISECT_H

#include "sparse-eigen.h"

/* Bounds this close, relative to the lower, count as exact: a little inside
 * the 1e-8 that ?pinning_curve promises. */
#define PIN_EXACT 8e-9

typedef struct {
  const block_t *block; /* from block_reorder(), with no node grounded */
  const int32_t *pins;
  int32_t count;
  /* Each row's bounds end within this ratio, less 1: PIN_EXACT or more. */
  double row_error;
  /* Or, if this is above 0, the weighted sum of inverses is within this
   * relative error when each is taken midway between its bounds. */
  double sum_error;
  const int32_t *weights; /* of each row, or NULL for 1 */
  double progress;        /* to report for each row */
  bool parallel;          /* false inside a parallel loop */
} pinning_t;

/* rows[i] bounds the eigenvalue with pins 0..i, and is infinite when no node
 * is left. Returns the multiplications that it took, roughly. */
double bisect_rows(task_t *task, const pinning_t *pinning, bounds_t *rows);

#endif
