#ifndef EPRANK_METRIC_KENDALL_H
#define EPRANK_METRIC_KENDALL_H

#include "core-task.h"

/* The pairs i < j with order[i] > order[j], in a permutation of 0..count-1. */
int64_t count_inversions(task_t *task, const int32_t *order, int32_t count);

#endif
