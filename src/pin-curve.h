#ifndef EPRANK_PIN_CURVE_H
#define EPRANK_PIN_CURVE_H

#include "core-graph.h"

/* One value for each number of pins, from 1 up. */
typedef struct {
  double *lower;         /* bounds on the lowest nonzero eigenvalue, */
  double *upper;         /* which are infinite if there is none */
  int32_t *uncontrolled; /* nodes in components with no pin */
} pin_curve_t;

typedef struct {
  double tolerance;
  bool parallel; /* false inside a parallel loop */
  bool reports;  /* whether the task's progress is this curve's */
} pin_options_t;

/* With a tolerance of 0, each row's bounds agree to PIN_EXACT. Otherwise the
 * sum of the midpoints of their inverses has at most that relative error.
 * Returns the multiplications that it took, roughly. */
double pinning_curve(task_t *task, const graph_t *graph, const int32_t *pins,
                     int32_t count, pin_options_t options, pin_curve_t curve);

#endif
