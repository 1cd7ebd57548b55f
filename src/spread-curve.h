#ifndef EPRANK_SPREAD_CURVE_H
#define EPRANK_SPREAD_CURVE_H

#include "spread-sample.h"

/* For q = 0 .. steps, the mean and standard error of the nodes reached from the
 * first q of the order together. The model's links are renumbered, so it is of
 * no further use. */
void spread_curve(task_t *task, const spread_model *model, const int32_t *order,
                  int32_t steps, int32_t realizations, double *mean,
                  double *error);

#endif
