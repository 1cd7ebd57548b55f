/* Each item is there until some last step, and so is each infection. A row
 * first holds what ends at each step, and is then summed from its end.
 *
 * For clusters, the open links come back into disjoint sets, last first (Newman
 * and Ziff 2000). Otherwise a node is infected for as long as its most lasting
 * path from the start is whole, and Dijkstra's algorithm finds that path. */
#include "outcome-outbreak-curve.h"

#include "core-heap.h"
#include "core-mean.h"
#include "core-sets.h"

#include <string.h>

#define FETCH_AHEAD 8

typedef struct {
  link_t ends;
  int32_t next; /* the following one that ends at the same step, from 1 */
} listed_link;

typedef struct {
  bool ready;
  int32_t *open;  /* the open links; or the nodes that were reached */
  int32_t *heads; /* by step: the first open link that it ends, from 1 */
  listed_link *listed;
  int32_t *sets;
  double *value; /* by root of a set */
  int32_t *rows; /* by node: the rows for which it is known to be infected */
  heap_t heap;
} outbreak_curve_worker;

typedef struct {
  const outbreak_t *model;
  spread_model draws; /* for clusters, which draw every link */
  outbreak_curve_worker *workers;
  int32_t links;
  int32_t steps;
  int32_t *node_last; /* the last step at which each is there */
  int32_t *link_last; /* the same, with both of its ends */
  double *alone;      /* by step: the value of the nodes that it ends */
} outbreak_curve_job;

static int32_t earlier(int32_t step, int32_t other) {
  return step < other ? step : other;
}

static void prepare(const outbreak_curve_job *job,
                    outbreak_curve_worker *worker) {
  const outbreak_t *model = job->model;
  task_t *task = model->task;
  const int32_t links = digraph_links(&model->question.graph);
  worker->ready = true;
  if (model->kind == OUTBREAK_CLUSTERS) {
    worker->open = TASK_ALLOC(task, links, int32_t);
    worker->heads = TASK_ALLOC(task, job->steps + 1, int32_t);
    worker->listed = TASK_ALLOC(task, links, listed_link);
    worker->sets = TASK_ALLOC(task, model->nodes, int32_t);
    worker->value = TASK_ALLOC(task, model->nodes, double);
  } else {
    worker->open = TASK_ALLOC(task, model->nodes, int32_t);
    worker->rows = TASK_ALLOC(task, model->nodes, int32_t);
    worker->heap = heap_new(task, model->nodes);
  }
}

/* Lists the open links of a sample, and returns their count. */
static int32_t open_links(const outbreak_curve_job *job, int64_t number,
                          int32_t *open) {
  const outbreak_t *model = job->model;
  if (!model->question.exact) {
    return spread_open_links(&job->draws, model->question.use, number, open);
  }
  int32_t count = 0;
  for (int32_t link = 0; link < job->links; link++) {
    open[count] = link;
    count += contact_is_open(model->by_link + link, (uint64_t)number);
  }
  return count;
}

/* Joins the clusters of a link's ends. Returns the cases that this adds, over
 * all starts: each node of either now infects the other. */
static inline double join_clusters(const outbreak_curve_worker *worker,
                                   link_t link, bool valued) {
  int32_t *sets = worker->sets;
  const int32_t one = sets_find(sets, link.from);
  const int32_t other = sets_find(sets, link.to);
  if (one == other) {
    return 0;
  }
  const double one_size = -sets[one];
  const double other_size = -sets[other];
  const int32_t root = sets_join(sets, one, other);
  if (!valued) {
    return 2 * one_size * other_size;
  }
  double *value = worker->value;
  const double added = one_size * value[other] + other_size * value[one];
  value[root] = value[one] + value[other];
  return added;
}

static void add_clusters(const outbreak_curve_job *job,
                         const outbreak_curve_worker *worker, int64_t number,
                         double *row) {
  const outbreak_t *model = job->model;
  const double *value = model->question.scenario.value;
  const int32_t opened = open_links(job, number, worker->open);
  for (int32_t at = 0; at < opened; at++) {
    int32_t *head = worker->heads + job->link_last[worker->open[at]];
    worker->listed[at] = (listed_link){model->ends[worker->open[at]], *head};
    *head = at + 1;
  }
  for (int32_t node = 0; node < model->nodes; node++) {
    worker->sets[node] = -1;
  }
  if (value) {
    memcpy(worker->value, value, (size_t)model->nodes * sizeof *value);
  }
  for (int32_t step = job->steps; step >= 0; step--) {
    double cases = job->alone[step];
    for (int32_t at = worker->heads[step]; at;
         at = worker->listed[at - 1].next) {
      cases += join_clusters(worker, worker->listed[at - 1].ends, value);
    }
    worker->heads[step] = 0;
    row[step] = cases;
  }
}

/* Notes that a node is infected until the step `last`, if that is news. */
static void offer(outbreak_curve_worker *worker, int32_t node, int32_t last) {
  if (last >= worker->rows[node]) {
    worker->rows[node] = last + 1;
    heap_set(&worker->heap, node, -last);
  }
}

/* Passes an infection that lasts until the step `last` on to a node's contacts.
 * Most stay infected just as long, which no other path can better, so they join
 * the queue and are spared the heap. Returns the queue's new length. */
static int32_t pass_on(const outbreak_curve_job *job,
                       outbreak_curve_worker *worker, uint64_t multiplier,
                       int32_t node, int32_t length) {
  const outbreak_t *model = job->model;
  const bool links = model->question.scenario.links;
  const int32_t *item_last = links ? job->link_last : job->node_last;
  const int32_t *row = model->question.graph.out.offsets + node;
  const int32_t last = worker->rows[node] - 1;
  const contact_t *end = model->out + row[1];
  for (const contact_t *at = model->out + row[0]; at < end; at++) {
    if (!contact_is_open(at, multiplier) || worker->rows[at->other] > last) {
      continue;
    }
    const int32_t lasts = earlier(last, item_last[contact_item(at, links)]);
    if (lasts == last && worker->rows[at->other] == 0) {
      worker->rows[at->other] = last + 1;
      worker->open[length++] = at->other;
    } else {
      offer(worker, at->other, lasts);
    }
  }
  return length;
}

/* Adds the outbreak from the nodes that have been offered. */
static void add_outbreak(const outbreak_curve_job *job,
                         outbreak_curve_worker *worker, uint64_t multiplier,
                         double *row) {
  const outbreak_t *model = job->model;
  int32_t *queue = worker->open;
  int32_t length = 0;
  for (int32_t at = 0; at < length || worker->heap.count > 0; at++) {
    if (at == length) {
      queue[length++] = heap_pop(&worker->heap);
    }
    if (at + FETCH_AHEAD < length) {
      outbreak_fetch(model, queue[at + FETCH_AHEAD]);
    }
    row[worker->rows[queue[at]] - 1] +=
        amount_of(model->question.scenario.value, queue[at]);
    length = pass_on(job, worker, multiplier, queue[at], length);
  }
  while (length > 0) {
    worker->rows[queue[--length]] = 0;
  }
}

static void add_outbreaks(const outbreak_curve_job *job,
                          outbreak_curve_worker *worker,
                          const outbreak_sample_t *sample, double *row) {
  const outbreak_t *model = job->model;
  memset(row, 0, ((size_t)job->steps + 1) * sizeof *row);
  if (model->kind == OUTBREAK_SOURCES) {
    for (int32_t at = 0; at < model->question.source_count; at++) {
      offer(worker, model->question.sources[at], job->steps);
    }
    add_outbreak(job, worker, sample->multiplier, row);
    return;
  }
  int64_t pending = 0;
  for (int64_t root = sample->first_root;
       root < model->nodes && task_pace(model->task, &pending, 1000);
       root += model->stride) {
    offer(worker, (int32_t)root, job->node_last[root]);
    add_outbreak(job, worker, sample->multiplier, row);
  }
}

static double fill_row(void *data, int64_t number, int32_t thread,
                       double *row) {
  const outbreak_curve_job *job = data;
  outbreak_curve_worker worker = job->workers[thread];
  if (!worker.ready) {
    prepare(job, &worker);
    job->workers[thread] = worker;
  }
  if (task_stopped(job->model->task)) {
    return 0;
  }
  const outbreak_sample_t sample = outbreak_sample(job->model, number);
  if (job->model->kind == OUTBREAK_CLUSTERS) {
    add_clusters(job, &worker, number, row);
  } else {
    add_outbreaks(job, &worker, &sample, row);
  }
  for (int32_t step = job->steps; step > 0; step--) {
    row[step - 1] += row[step];
  }
  double area = 0;
  for (int32_t step = 1; step <= job->steps; step++) {
    area += row[step];
  }
  row[job->steps + 1] = job->steps ? area / job->steps : 0;
  return sample.weight;
}

static void find_last_steps(const outbreak_curve_job *job,
                            const int32_t *order) {
  const outbreak_t *model = job->model;
  const scenario_t *scenario = &model->question.scenario;
  for (int32_t node = 0; node < model->nodes; node++) {
    job->node_last[node] = job->steps;
  }
  for (int32_t link = 0; link < job->links; link++) {
    job->link_last[link] = job->steps;
  }
  int32_t *item_last = scenario->links ? job->link_last : job->node_last;
  for (int32_t step = 0; step < job->steps; step++) {
    if (!scenario->shielded[order[step]]) {
      item_last[order[step]] = step;
    }
  }
  for (int32_t link = 0; !scenario->links && link < job->links; link++) {
    job->link_last[link] = earlier(job->node_last[model->ends[link].from],
                                   job->node_last[model->ends[link].to]);
  }
  for (int32_t node = 0; node < model->nodes; node++) {
    job->alone[job->node_last[node]] += amount_of(scenario->value, node);
  }
}

void outbreak_curve(const outbreak_t *model, const int32_t *order,
                    int32_t steps, int32_t samples, double *mean,
                    double *error) {
  task_t *task = model->task;
  const outbreak_question_t *question = &model->question;
  outbreak_curve_job job = {
      .model = model,
      .links = digraph_links(&question->graph),
      .workers = TASK_ALLOC(task, task->threads, outbreak_curve_worker),
      .steps = steps,
      .node_last = TASK_ALLOC(task, model->nodes, int32_t),
      .link_last = TASK_ALLOC(task, digraph_links(&question->graph), int32_t),
      .alone = TASK_ALLOC(task, steps + 1, double)};
  if (model->kind == OUTBREAK_CLUSTERS) {
    job.draws =
        spread_model_new(task, &question->graph.out, question->probability,
                         question->alike, question->seed);
  }
  if (task_stopped(task)) {
    return;
  }
  find_last_steps(&job, order);
  const mean_rows_t rows = {
      .fill = fill_row,
      .data = &job,
      .samples = outbreak_samples(model, samples),
      .width = (int64_t)steps + 2,
      .batch = outbreak_batch((double)model->nodes + job.links),
      .divisor = model->starts};
  mean_of_rows(task, &rows, mean, error);
}
