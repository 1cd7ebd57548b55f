#include "core-mean.h"

#include <math.h>

#define COLUMNS_PER_JOB 4096

/* A round has fewer jobs for each thread if rows are at least this wide. */
#define WIDE_ROW 100000

typedef struct {
  task_t *task;
  const mean_rows_t *plan;
  int64_t first; /* the round's first sample */
  int64_t count;
  double *rows;
  double *weights;
  double *origin; /* the first sample, from which the others are measured */
  double *sums;
  double *squares;
} mean_round_t;

static void fill_rows(void *data, int64_t index, int32_t thread) {
  const mean_round_t *round = data;
  const mean_rows_t *plan = round->plan;
  for (int64_t at = index * plan->batch;
       at < (index + 1) * plan->batch && at < round->count &&
       !task_stopped(round->task);
       at++) {
    round->weights[at] = plan->fill(plan->data, round->first + at, thread,
                                    round->rows + at * plan->width);
  }
}

static void sum_columns(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const mean_round_t *round = data;
  const int64_t width = round->plan->width;
  const int64_t begin = index * COLUMNS_PER_JOB;
  const int64_t end =
      begin + COLUMNS_PER_JOB < width ? begin + COLUMNS_PER_JOB : width;
  for (int64_t column = begin; round->first == 0 && column < end; column++) {
    round->origin[column] = round->rows[column];
    round->sums[column] = round->squares[column] = 0;
  }
  for (int64_t at = 0; at < round->count; at++) {
    const double *row = round->rows + at * width;
    const double weight = round->weights[at];
    for (int64_t column = begin; column < end; column++) {
      const double change = row[column] - round->origin[column];
      round->sums[column] += weight * change;
      round->squares[column] += change * change;
    }
  }
}

void mean_of_rows(task_t *task, const mean_rows_t *rows, double *mean,
                  double *error) {
  const int64_t width = rows->width;
  const int64_t most =
      (int64_t)rows->batch * task->threads * (width < WIDE_ROW ? 8 : 2);
  const int64_t room = most < rows->samples ? most : rows->samples;
  mean_round_t round = {.task = task,
                        .plan = rows,
                        .rows = TASK_ALLOC(task, room * width, double),
                        .weights = TASK_ALLOC(task, room, double),
                        .origin = TASK_ALLOC(task, width, double),
                        .sums = mean,
                        .squares = error};
  double weight = 0;
  task->total = (double)rows->samples;
  for (; round.first < rows->samples && task_tick(task, (double)round.count);
       round.first += room) {
    const int64_t rest = rows->samples - round.first;
    round.count = rest < room ? rest : room;
    task_parallel(task, (round.count - 1) / rows->batch + 1, fill_rows, &round);
    task_parallel(task, (width - 1) / COLUMNS_PER_JOB + 1, sum_columns, &round);
    for (int64_t at = 0; at < round.count; at++) {
      weight += round.weights[at];
    }
  }
  const double count = (double)rows->samples;
  for (int64_t column = 0; column < width && !task_stopped(task); column++) {
    const double sum = mean[column];
    const double spread = fmax(0, error[column] - sum * sum / count);
    mean[column] =
        (round.origin[column] * weight + sum) / weight / rows->divisor;
    error[column] =
        count > 1 ? sqrt(spread / (count - 1) / count) / rows->divisor : NAN;
  }
  task_free(task, round.rows);
  task_free(task, round.weights);
  task_free(task, round.origin);
}
