/* Sparse LDL' of a shifted block, A - shift I, whole or in part. */
#ifndef EPRANK_SPARSE_LDL_H
#define EPRANK_SPARSE_LDL_H

#include "sparse-block.h"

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
} ldl_t;

/* Finds the pattern. Returns false, holding no memory, if the cost would pass
 * `most` or the task has stopped. */
bool ldl_symbolic(task_t *task, const block_t *block, int32_t columns,
                  double most, ldl_t *factor);
void ldl_free(task_t *task, ldl_t *factor);

/* Returns whether every pivot is positive. If one is not, and the task has not
 * stopped, the lowest eigenvalue is at most `shift`. */
bool ldl_numeric(task_t *task, ldl_t *factor, double shift);

/* The two halves of a solve, in place. Between them, the core's part of the
 * vector must be solved for. */
void ldl_forward(const ldl_t *factor, double *vector);
void ldl_backward(const ldl_t *factor, double *vector);

#endif
