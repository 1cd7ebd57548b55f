/* The explosive-percolation ranking of Qiu, Fan, Li and Lu (2021), section 2.1:
 * spreads independent realizations over threads and adds up their steps.
 * Realization i draws from the stream (seed, i), whoever runs it. */
#include "ep-rank.h"

#include "ep-general.h"
#include "ep-process.h"

/* A job is at least this many steps, so that tiny graphs do not spend their
 * time on fetching jobs. */
#define STEPS_PER_JOB 2048

typedef struct {
  ep_process *process; /* for nodes with no values */
  ep_general *general; /* for any other scenario */
  tally_t tally;
} ep_worker;

typedef struct {
  task_t *task;
  const graph_t *graph;
  const link_t *links;
  const ep_network *network; /* NULL for the general process */
  const ep_settings *settings;
  const tally_t *tally;
  ep_worker *workers;
  int32_t batch;
} ep_job;

/* Each thread allocates for itself, so its pages lie near its core. */
static void start_worker(const ep_job *job, int32_t thread) {
  ep_worker *worker = job->workers + thread;
  const scenario_t *scenario = &job->settings->scenario;
  if (job->network) {
    worker->process =
        ep_process_new(job->task, job->network, scenario->shielded);
  } else {
    worker->general =
        ep_general_new(job->task, job->graph, scenario, job->links);
  }
  worker->tally = tally_for_thread(job->task, job->tally, thread);
}

static void run_batch(void *data, int64_t index, int32_t thread) {
  const ep_job *job = data;
  const ep_settings *settings = job->settings;
  const ep_worker *worker = job->workers + thread;
  if (!worker->process && !worker->general) {
    start_worker(job, thread);
  }
  const int64_t begin = index * job->batch;
  for (int64_t at = begin; at < begin + job->batch && at < settings->count &&
                           !task_stopped(job->task);
       at++) {
    int32_t count = 0;
    const random_t random =
        random_stream(settings->seed, (uint64_t)(settings->first + at));
    const uint32_t *order =
        worker->process
            ? ep_realize(worker->process, random, settings->candidates, &count)
            : ep_general_realize(worker->general, random, settings->candidates,
                                 &count);
    tally_record(&worker->tally, order, count);
  }
  task_tick(job->task, 1);
}

void ep_run(task_t *task, const graph_t *graph, const ep_settings *settings,
            const tally_t *tally) {
  const scenario_t *scenario = &settings->scenario;
  const bool plain = !scenario->links && !scenario->value;
  const ep_network network =
      plain ? ep_network_new(task, graph) : (ep_network){0};
  ep_job job = {.task = task,
                .graph = graph,
                .links = scenario->links ? graph_links(task, graph) : NULL,
                .network = plain ? &network : NULL,
                .settings = settings,
                .tally = tally,
                .workers = TASK_ALLOC(task, task->threads, ep_worker),
                .batch = 1 + STEPS_PER_JOB / (scenario->items + 1)};
  if (task_stopped(task)) {
    return;
  }
  const int64_t jobs = ((int64_t)settings->count + job.batch - 1) / job.batch;
  task->total = (double)jobs;
  task_parallel(task, jobs, run_batch, &job);
  for (int32_t thread = 1; thread < task->threads && task_tick(task, 0);
       thread++) {
    if (job.workers[thread].tally.entries) {
      tally_merge(tally, &job.workers[thread].tally);
    }
  }
}
