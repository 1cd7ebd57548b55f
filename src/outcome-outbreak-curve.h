/* The outbreak after each step of an order, from one pass for each sample. */
#ifndef EPRANK_OUTCOME_OUTBREAK_CURVE_H
#define EPRANK_OUTCOME_OUTBREAK_CURVE_H

#include "outcome-outbreak.h"

/* For q = 0 .. steps, the mean and standard error of the outbreak without the
 * first q items of the order. A shielded item stays. One more value follows:
 * the average over q = 1 .. steps. */
void outbreak_curve(const outbreak_t *model, const int32_t *order,
                    int32_t steps, int32_t samples, double *mean,
                    double *error);

#endif
