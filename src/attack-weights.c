#include "attack-weights.h"

#include <math.h>

#define TOTAL_WEIGHT 0x1p29

int32_t *whole_weights(task_t *task, const double *amounts, int32_t count,
                       int32_t typical, int32_t *unit) {
  int32_t *weights = TASK_ALLOC(task, count, int32_t);
  if (!weights) {
    return NULL;
  }
  double total = 0;
  for (int32_t at = 0; at < count; at++) {
    total += amounts[at];
  }
  int64_t sum = 0;
  for (int32_t at = 0; at < count; at++) {
    const double weight = total > 0 ? amounts[at] / total * TOTAL_WEIGHT : 1;
    weights[at] = (int32_t)fmax(1, weight);
    sum += weights[at];
  }
  *unit = 1 + (int32_t)(sum / (typical + 1));
  return weights;
}
