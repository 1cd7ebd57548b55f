/* The mean of a row of numbers over many samples, with its standard error.
 *
 * Threads fill a round of rows, and each column is then summed in the order of
 * the samples. So the result is the same for any number of threads, and the
 * memory does not grow with the samples. */
#ifndef EPRANK_CORE_MEAN_H
#define EPRANK_CORE_MEAN_H

#include "core-task.h"

/* Fills the whole row of one sample, and returns that sample's weight. */
typedef double (*mean_row_fn)(void *data, int64_t sample, int32_t thread,
                              double *row);

typedef struct {
  mean_row_fn fill;
  void *data;
  int64_t samples;
  int64_t width;
  int32_t batch;  /* the samples that are worth one job */
  double divisor; /* of every result */
} mean_rows_t;

/* `error` means something only if every weight is 1. It is NaN for one sample.
 */
void mean_of_rows(task_t *task, const mean_rows_t *rows, double *mean,
                  double *error);

#endif
