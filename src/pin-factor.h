/* Sparse LDL' of a shifted block, A - shift I, whole or in part. */
#ifndef EPRANK_PIN_FACTOR_H
#define EPRANK_PIN_FACTOR_H

#include "pin-block.h"

/* The first `columns` nodes are eliminated; the others are the core. Column j
 * of -L has `values` (all positive) in `rows`, from starts[j] on. */
typedef struct {
  const block_t *block;
  int32_t columns;
  int64_t entries;
  double cost; /* multiplications in one factorisation */
  int64_t *starts;
  int32_t *rows;
  double *values;
  double *pivots;
  double *excess;  /* each row's sum when it is eliminated, or in the core */
  uint8_t *places; /* how many columns before it share a column's panel */
  /* Workspace. */
  double *dense;
  int32_t *waiting;
  int32_t *next;
  int64_t *cursors;
} factor_t;

/* Finds the pattern. Returns false, holding no memory, if the cost would pass
 * `most` or the task has stopped. */
bool factor_analyse(task_t *task, const block_t *block, int32_t columns,
                    double most, factor_t *factor);
void factor_free(task_t *task, factor_t *factor);

/* Returns whether every pivot is positive. If one is not, and the task has not
 * stopped, the lowest eigenvalue is at most `shift`. */
bool factor_compute(task_t *task, factor_t *factor, double shift);

/* The two halves of a solve, in place. Between them, the core's part of the
 * vector must be solved for. */
void factor_forward(const factor_t *factor, double *vector);
void factor_backward(const factor_t *factor, double *vector);

#endif
