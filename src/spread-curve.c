/* The seeding curve, from one pass for a sample. Without direction, nodes are
 * numbered by their place in the order. */
#include "spread-curve.h"

#include "core-mean.h"
#include "core-sets.h"

typedef struct {
  spread_sample sample;
  int32_t *rows; /* with direction: room for the open arcs */
} curve_worker;

typedef struct {
  task_t *task;
  const spread_model *model;
  curve_worker *workers;
  const int32_t *order;
  int32_t steps;
} curve_job;

static void seeding_row(spread_sample *sample, int32_t steps, double *row) {
  spread_join(sample);
  int32_t *sets = sample->sets;
  int32_t reach = 0;
  row[0] = 0;
  for (int32_t node = 0; node < steps; node++) {
    const int32_t root = sets_find(sets, node);
    const int32_t size = sets[root] == SET_ABSENT ? 0 : -sets[root];
    sets[root] = size == 1 ? -1 : SET_ABSENT;
    reach += size;
    row[node + 1] = reach;
  }
}

/* One breadth-first search, which each seed takes up where the last one ended.
 * A node that was reached has a set of SET_ABSENT until the search is over. */
static void seeding_row_of_arcs(const curve_job *job,
                                const curve_worker *worker, double *row) {
  const graph_t open = spread_rows(job->model, &worker->sample, worker->rows);
  int32_t *sets = worker->sample.sets;
  int32_t *queue = worker->sample.joined;
  int32_t reach = 0;
  row[0] = 0;
  for (int32_t step = 0, at = 0; step < job->steps; step++) {
    queue[reach] = job->order[step];
    reach += sets[job->order[step]] != SET_ABSENT;
    sets[job->order[step]] = SET_ABSENT;
    for (; at < reach; at++) {
      graph_fetch_ahead(&open, queue, at, reach, sets);
      const int32_t *arcs = open.offsets + queue[at];
      for (int32_t arc = arcs[0]; arc < arcs[1]; arc++) {
        const int32_t head = open.neighbors[arc];
        queue[reach] = head;
        reach += sets[head] != SET_ABSENT;
        sets[head] = SET_ABSENT;
      }
    }
    row[step + 1] = reach;
  }
  while (reach > 0) {
    sets[queue[--reach]] = -1;
  }
}

static double fill_row(void *data, int64_t number, int32_t thread,
                       double *row) {
  const curve_job *job = data;
  const spread_model *model = job->model;
  curve_worker worker = job->workers[thread];
  if (!worker.sample.sets) {
    worker.sample = spread_sample_new(job->task, model);
    if (model->directed) {
      worker.rows = TASK_ALLOC(
          job->task, (size_t)model->nodes + 1 + model->links, int32_t);
    }
  }
  if (task_stopped(job->task)) {
    return 0;
  }
  spread_open(model, SPREAD_MEASURING, number, &worker.sample);
  if (model->directed) {
    seeding_row_of_arcs(job, &worker, row);
  } else {
    seeding_row(&worker.sample, job->steps, row);
  }
  job->workers[thread] = worker;
  return 1;
}

/* Each link gets the places of its ends, the earlier one first. */
static void renumber(task_t *task, const spread_model *model,
                     const int32_t *order, int32_t steps) {
  int32_t *places = TASK_ALLOC(task, model->nodes, int32_t);
  if (task_stopped(task)) {
    return;
  }
  for (int32_t step = 0; step < steps; step++) {
    places[order[step]] = step + 1;
  }
  for (int32_t node = 0, last = steps; node < model->nodes; node++) {
    places[node] = places[node] ? places[node] - 1 : last++;
  }
  for (int32_t link = 0; link < model->links; link++) {
    const int32_t from = places[model->ends[link].from];
    const int32_t to = places[model->ends[link].to];
    model->ends[link] = from < to ? (link_t){from, to} : (link_t){to, from};
  }
  task_free(task, places);
}

void spread_curve(task_t *task, const spread_model *model, const int32_t *order,
                  int32_t steps, int32_t realizations, double *mean,
                  double *error) {
  if (!model->directed) {
    renumber(task, model, order, steps);
  }
  curve_job job = {task, model, TASK_ALLOC(task, task->threads, curve_worker),
                   order, steps};
  const mean_rows_t rows = {
      .fill = fill_row,
      .data = &job,
      .samples = realizations,
      .width = (int64_t)steps + 1,
      .batch = spread_batch(model, model->directed ? model->nodes : steps),
      .divisor = 1};
  mean_of_rows(task, &rows, mean, error);
}
