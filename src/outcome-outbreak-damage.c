#include "outcome-outbreak-damage.h"

#include "core-mean.h"
#include "outcome-outbreak-trace.h"

#include <string.h>

typedef struct {
  const outbreak_t *model;
  const bool *none_gone;
  tracer_t **tracers; /* by thread */
} damage_job;

typedef struct {
  double *prevented; /* by item */
  double *cases;
} damage_row;

static void add_to_row(void *data, const traced_t *traced) {
  const damage_row *row = data;
  *row->cases += traced->cases;
  for (int32_t at = 0; at < traced->count; at++) {
    row->prevented[traced->items[at]] += traced->prevented[at];
  }
}

static double fill_row(void *data, int64_t number, int32_t thread,
                       double *row) {
  const damage_job *job = data;
  const outbreak_t *model = job->model;
  const outbreak_question_t *question = &model->question;
  if (!job->tracers[thread]) {
    job->tracers[thread] = tracer_new(model, job->none_gone, add_to_row);
  }
  if (task_stopped(model->task)) {
    return 0;
  }
  const outbreak_sample_t sample = outbreak_sample(model, number);
  damage_row sums = {row, row + question->scenario.items};
  memset(row, 0, ((size_t)question->scenario.items + 1) * sizeof *row);
  job->tracers[thread]->note_data = &sums;
  trace_all(job->tracers[thread], &sample);
  job->tracers[thread]->note_data = NULL;
  for (int32_t at = 0; !question->scenario.links && at < question->source_count;
       at++) {
    row[question->sources[at]] = 0;
  }
  return sample.weight;
}

void outbreak_damage(const outbreak_t *model, int32_t samples, double *mean,
                     double *error) {
  task_t *task = model->task;
  const int32_t items = model->question.scenario.items;
  damage_job job = {model, TASK_ALLOC(task, items, bool),
                    TASK_ALLOC(task, task->threads, tracer_t *)};
  const mean_rows_t rows = {.fill = fill_row,
                            .data = &job,
                            .samples = outbreak_samples(model, samples),
                            .width = (int64_t)items + 1,
                            .batch =
                                outbreak_batch((double)model->nodes + items),
                            .divisor = model->starts};
  mean_of_rows(task, &rows, mean, error);
}
