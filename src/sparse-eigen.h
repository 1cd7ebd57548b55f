/* The lowest nonzero eigenvalue of a connected block. */
#ifndef EPRANK_SPARSE_EIGEN_H
#define EPRANK_SPARSE_EIGEN_H

#include "sparse-block.h"

typedef struct {
  double lower;
  double upper;
} bounds_t;

typedef struct {
  double floor;     /* a known lower bound, or 0 */
  double ceiling;   /* a lower bound this high is answer enough */
  double precision; /* so are bounds this close, relative to the lower */
  bool hopeful;     /* whether the ceiling is likely to be reached */
} eigen_goal_t;

/* For a block with a grounded node: proven bounds. Adds the multiplications
 * that it took to `work`. The task fails if they cannot be had. */
bounds_t lowest_eigenvalue(task_t *task, const block_t *block,
                           eigen_goal_t question, double *work);

/* For a block of two nodes or more with none grounded: its Fiedler value. */
double fiedler_value(task_t *task, const block_t *block);

#endif
