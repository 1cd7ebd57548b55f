/* Seeding and immunisation curves, each from one pass for a sample. Without
 * direction, nodes are numbered by their place in the order.
 *
 * The squares of these values outgrow a tally, so they are summed as doubles.
 * Threads fill a round of rows, and each column is then summed in the order of
 * the samples, which makes the result the same for any number of threads. */
#include "spread-curve.h"

#include "core-sets.h"

#include <math.h>

#define COLUMNS_PER_JOB 4096

typedef struct {
  spread_sample sample;
  int32_t *heads; /* by node: its first link to a later node, from 1 */
  int32_t *next;  /* by open link: the following one */
  int32_t *rows;  /* with direction: room for the open arcs */
} curve_worker;

typedef struct {
  task_t *task;
  const spread_model *model;
  curve_worker *workers;
  const int32_t *order;
  bool immune;
  int32_t steps;
  int64_t width;
  int32_t batch;
  int64_t first; /* the round's first sample */
  int64_t count;
  double *rows;
  double *origin; /* the first sample, from which the others are measured */
  double *sums;
  double *squares;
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

/* Nodes come back last first. A cluster of s nodes adds s * s to the row. */
static void immunisation_row(const curve_worker *worker, int32_t nodes,
                             int32_t steps, double *row) {
  const link_t *open = worker->sample.open;
  int32_t *sets = worker->sample.sets;
  for (int32_t at = 0; at < worker->sample.opened; at++) {
    worker->next[at] = worker->heads[open[at].from];
    worker->heads[open[at].from] = at + 1;
  }
  int64_t squares = 0;
  row[steps] = 0;
  for (int32_t node = nodes - 1; node >= 0; node--) {
    int32_t root = node;
    sets[node] = -1;
    squares++;
    for (int32_t at = worker->heads[node]; at; at = worker->next[at - 1]) {
      const int32_t other = sets_find(sets, open[at - 1].to);
      squares += other == root ? 0 : 2 * (int64_t)sets[root] * sets[other];
      root = sets_join(sets, root, other);
    }
    worker->heads[node] = 0;
    row[node < steps ? node : steps] = (double)squares;
  }
}

static void fill_rows(void *data, int64_t index, int32_t thread) {
  const curve_job *job = data;
  const spread_model *model = job->model;
  curve_worker worker = job->workers[thread];
  if (!worker.sample.sets) {
    worker.sample = spread_sample_new(job->task, model);
    if (model->directed) {
      worker.rows = TASK_ALLOC(
          job->task, (size_t)model->nodes + 1 + model->links, int32_t);
    } else {
      worker.heads = TASK_ALLOC(job->task, model->nodes, int32_t);
      worker.next = TASK_ALLOC(job->task, model->links, int32_t);
    }
  }
  for (int64_t at = index * job->batch;
       at < (index + 1) * job->batch && at < job->count &&
       !task_stopped(job->task);
       at++) {
    double *row = job->rows + at * job->width;
    spread_open(model, SPREAD_MEASURING, job->first + at, &worker.sample);
    if (model->directed) {
      seeding_row_of_arcs(job, &worker, row);
    } else if (job->immune) {
      immunisation_row(&worker, model->nodes, job->steps, row);
    } else {
      seeding_row(&worker.sample, job->steps, row);
    }
    double area = 0;
    for (int32_t step = 1; step <= job->steps; step++) {
      area += row[step];
    }
    row[job->steps + 1] = job->steps ? area / job->steps : 0;
  }
  job->workers[thread] = worker;
}

static void sum_columns(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const curve_job *job = data;
  const int64_t begin = index * COLUMNS_PER_JOB;
  const int64_t end = begin + COLUMNS_PER_JOB < job->width
                          ? begin + COLUMNS_PER_JOB
                          : job->width;
  for (int64_t column = begin; job->first == 0 && column < end; column++) {
    job->origin[column] = job->rows[column];
    job->sums[column] = job->squares[column] = 0;
  }
  for (int64_t at = 0; at < job->count; at++) {
    const double *row = job->rows + at * job->width;
    for (int64_t column = begin; column < end; column++) {
      const double change = row[column] - job->origin[column];
      job->sums[column] += change;
      job->squares[column] += change * change;
    }
  }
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
                  int32_t steps, bool immune, int32_t realizations,
                  double *mean, double *error) {
  if (!model->directed) {
    renumber(task, model, order, steps);
  }
  const int64_t width = (int64_t)steps + 2;
  const int32_t batch =
      spread_batch(model, immune || model->directed ? model->nodes : steps);
  const int64_t round = (int64_t)batch * task->threads * (steps < 1e5 ? 8 : 2);
  curve_job job = {.task = task,
                   .model = model,
                   .workers = TASK_ALLOC(task, task->threads, curve_worker),
                   .order = order,
                   .immune = immune,
                   .steps = steps,
                   .width = width,
                   .batch = batch,
                   .rows = TASK_ALLOC(task, round * width, double),
                   .origin = TASK_ALLOC(task, width, double),
                   .sums = mean,
                   .squares = error};
  task->total = realizations;
  for (; job.first < realizations && task_tick(task, (double)job.count);
       job.first += round) {
    job.count =
        realizations - job.first < round ? realizations - job.first : round;
    task_parallel(task, (job.count + batch - 1) / batch, fill_rows, &job);
    task_parallel(task, (width - 1) / COLUMNS_PER_JOB + 1, sum_columns, &job);
  }
  const double count = realizations;
  const double starts = immune ? model->nodes : 1;
  for (int64_t column = 0; column < width && !task_stopped(task); column++) {
    const double sum = mean[column];
    const double spread = fmax(0, error[column] - sum * sum / count);
    mean[column] = (job.origin[column] * count + sum) / count / starts;
    error[column] =
        count > 1 ? sqrt(spread / (count - 1) / count) / starts : NAN;
  }
}
