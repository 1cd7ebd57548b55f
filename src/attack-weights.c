#include "attack-weights.h"

#include <math.h>
#include <stdlib.h>

/* Sums of weights, and the slots that are added to them, stay within 31 bits.
 */
#define TOTAL_WEIGHT 0x1p29

static int compare_amounts(const void *left, const void *right) {
  const double one = *(const double *)left;
  const double two = *(const double *)right;
  return (one > two) - (one < two);
}

/* An amount that dwarfs all smaller ones together would round them all to 1,
 * though they decide the result once it is out of the way. Returns the least
 * such amount, or infinity. `factor` gets what it and those above it are to be
 * multiplied by. Only a gap in the upper half counts. */
static double find_gap(task_t *task, const double *amounts, int32_t count,
                       double widest, double *factor) {
  double *sorted = TASK_ALLOC(task, count, double);
  if (!sorted) {
    return INFINITY;
  }
  int32_t positive = 0;
  for (int32_t at = 0; at < count; at++) {
    sorted[positive] = amounts[at];
    positive += amounts[at] > 0;
  }
  qsort(sorted, (size_t)positive, sizeof *sorted, compare_amounts);
  double gap = INFINITY;
  double below = 0;
  for (int32_t at = 0; at < positive && gap == INFINITY; at++) {
    if (2 * at > positive && sorted[at] > widest * below) {
      gap = sorted[at];
      *factor = widest * below / gap;
    }
    below += sorted[at];
  }
  task_free(task, sorted);
  return gap;
}

int32_t *whole_weights(task_t *task, const double *amounts, int32_t count,
                       int32_t typical, double widest, int32_t *unit) {
  double factor = 1;
  const double gap = find_gap(task, amounts, count, widest, &factor);
  int32_t *weights = TASK_ALLOC(task, count, int32_t);
  if (!weights) {
    return NULL;
  }
  double total = 0;
  for (int32_t at = 0; at < count; at++) {
    total += amounts[at] * (amounts[at] < gap ? 1 : factor);
  }
  int64_t sum = 0;
  for (int32_t at = 0; at < count; at++) {
    const double amount = amounts[at] * (amounts[at] < gap ? 1 : factor);
    const double weight = total > 0 ? amount / total * TOTAL_WEIGHT : 1;
    weights[at] = (int32_t)fmax(1, weight);
    sum += weights[at];
  }
  *unit = 1 + (int32_t)(sum / (typical + 1));
  return weights;
}
