/* Every node's outbreak. A node that is alone adds nothing to the tally, so a
 * two-way sample costs time for its open links and not for the nodes. */
#include "spread-score.h"

#include "core-sets.h"
#include "spread-descendants.h"

/* The budget for counting exactly along the arcs of a sample. The steps for
 * each node and open arc are about what estimating would take. The others take
 * about a millisecond, and cover any network of up to 100 nodes. */
#define EXACT_STEPS_EACH 8
#define EXACT_STEPS 300000
/* The same where nothing is left to chance, so that one count serves for every
 * sample: a few seconds. */
#define CERTAIN_STEPS 1000000000
/* Added to a sample's number, for a stream other than that of its arcs. */
#define RANK_STREAMS (INT64_C(1) << 40)

typedef struct {
  spread_sample sample;
  tally_t tally;
  int32_t *rows; /* these two are for arcs alone */
  descendants_t descendants;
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

static void tally_descendants(const descendants_t *found,
                              const tally_t *tally) {
  for (int32_t node = 0; node < found->nodes; node++) {
    const uint64_t others =
        (uint64_t)found->reached[found->strong.component[node]] - 1;
    tally_add(tally, node, others, others * others);
  }
}

static void score_arcs(const score_job *job, score_worker *worker,
                       const spread_sample *sample, int64_t number) {
  const graph_t open = spread_rows(job->model, sample, worker->rows);
  const int64_t budget =
      EXACT_STEPS + EXACT_STEPS_EACH * ((int64_t)open.nodes + sample->opened);
  if (!descendants_count(job->task, &worker->descendants, &open, budget)) {
    random_t random =
        spread_stream(job->model->seed, job->use, RANK_STREAMS + number);
    descendants_estimate(job->task, &worker->descendants, &random);
  }
  tally_descendants(&worker->descendants, &worker->tally);
}

/* A thread's worker, which is equipped when it is first needed. */
static score_worker *worker_of(const score_job *job, int32_t thread) {
  const spread_model *model = job->model;
  score_worker *worker = job->workers + thread;
  if (worker->sample.sets) {
    return worker;
  }
  worker->sample = spread_sample_new(job->task, model);
  worker->tally = tally_for_thread(job->task, job->tally, thread);
  if (model->directed) {
    worker->rows =
        TASK_ALLOC(job->task, (size_t)model->nodes + 1 + model->links, int32_t);
    worker->descendants =
        descendants_new(job->task, model->nodes, model->links);
  }
  return worker;
}

/* Tallies all the samples from one exact count, if the budget allows it. */
static bool score_certain_arcs(const score_job *job) {
  score_worker *worker = worker_of(job, 0);
  if (task_stopped(job->task)) {
    return false;
  }
  spread_open(job->model, job->use, job->first, &worker->sample);
  const graph_t open = spread_rows(job->model, &worker->sample, worker->rows);
  if (!descendants_count(job->task, &worker->descendants, &open,
                         CERTAIN_STEPS)) {
    return false;
  }
  int64_t pending = 0;
  for (int64_t at = job->first;
       at < job->end && task_pace(job->task, &pending, 1 + open.nodes); at++) {
    tally_descendants(&worker->descendants, job->tally);
  }
  return true;
}

static void score_batch(void *data, int64_t index, int32_t thread) {
  const score_job *job = data;
  score_worker *worker = worker_of(job, thread);
  spread_sample sample = worker->sample;
  const int64_t begin = job->first + index * job->batch;
  for (int64_t at = begin;
       at < begin + job->batch && at < job->end && !task_stopped(job->task);
       at++) {
    spread_open(job->model, job->use, at, &sample);
    if (job->model->directed) {
      score_arcs(job, worker, &sample, at);
    } else {
      spread_join(&sample);
      tally_outbreaks(sample, worker->tally);
    }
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
                   .batch =
                       spread_batch(model, model->directed ? model->nodes : 0)};
  if (task_stopped(task) ||
      (model->directed && model->certain && score_certain_arcs(&job))) {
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
