/* Every node's outbreak. A node that is alone adds nothing to the tally, so a
 * sample costs time for its open links and not for the nodes. */
#include "spread-score.h"

#include "core-sets.h"

typedef struct {
  spread_sample sample;
  tally_t tally;
} score_worker;

typedef struct {
  task_t *task;
  const spread_model *model;
  const tally_t *tally;
  score_worker *workers;
  spread_use use;
  int64_t first;
  int64_t end;
  int32_t batch;
} score_job;

static void tally_outbreaks(const spread_sample sample, const tally_t tally) {
  for (int32_t at = 0; at < sample.count; at++) {
    const int32_t node = sample.joined[at];
    const uint64_t others =
        (uint64_t)(-sample.sets[sets_find(sample.sets, node)] - 1);
    tally_add(&tally, node, others, others * others);
  }
}

static void score_batch(void *data, int64_t index, int32_t thread) {
  const score_job *job = data;
  score_worker *worker = job->workers + thread;
  if (!worker->sample.sets) {
    worker->sample = spread_sample_new(job->task, job->model);
    worker->tally = tally_for_thread(job->task, job->tally, thread);
  }
  spread_sample sample = worker->sample;
  const int64_t begin = job->first + index * job->batch;
  for (int64_t at = begin;
       at < begin + job->batch && at < job->end && !task_stopped(job->task);
       at++) {
    spread_open(job->model, job->use, at, &sample);
    spread_join(&sample);
    tally_outbreaks(sample, worker->tally);
  }
  worker->sample = sample;
  task_tick(job->task, 1);
}

void spread_score(task_t *task, const spread_model *model, spread_use use,
                  int32_t first, int32_t count, const tally_t *tally) {
  score_job job = {.task = task,
                   .model = model,
                   .tally = tally,
                   .workers = TASK_ALLOC(task, task->threads, score_worker),
                   .use = use,
                   .first = first,
                   .end = (int64_t)first + count,
                   .batch = spread_batch(model, 0)};
  if (task_stopped(task)) {
    return;
  }
  const int64_t jobs = ((int64_t)count + job.batch - 1) / job.batch;
  task->total = (double)jobs;
  task_parallel(task, jobs, score_batch, &job);
  for (int32_t thread = 1; thread < task->threads && task_tick(task, 0);
       thread++) {
    if (job.workers[thread].tally.entries) {
      tally_merge(tally, &job.workers[thread].tally);
    }
  }
}
