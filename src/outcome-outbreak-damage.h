/* The cases that one dose prevents. */
#ifndef EPRANK_OUTCOME_OUTBREAK_DAMAGE_H
#define EPRANK_OUTCOME_OUTBREAK_DAMAGE_H

#include "outcome-outbreak.h"

/* For each item, the mean and standard error of the fall in the outbreak when
 * it alone goes. That is 0 for a source. One more value follows: the outbreak
 * itself, on the same samples. */
void outbreak_damage(const outbreak_t *model, int32_t samples, double *mean,
                     double *error);

#endif
