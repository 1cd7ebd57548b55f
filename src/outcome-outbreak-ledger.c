#include "outcome-outbreak-ledger.h"

#include "outcome-outbreak-trace.h"

#include <math.h>

/* All the values add up to about this, so any sum of them is exact. */
#define VALUE_UNITS 0x1p44

/* An outbreak of every node in every sample is this many cases. There is room
 * for twice as many, as a sample may have more roots than the mean. */
#define CASE_UNITS 0x1p60

/* The samples that R compares whole answers on have lower numbers. */
#define FIRST_SAMPLE (INT64_C(1) << 40)

/* The first samples, which only tell how much work one is, take about this. */
#define PILOT_STEPS 2e5

enum { SAMPLE_STEPS = 10, JOBS_PER_PASS = 32, EVERY_ITEM = -1 };

/* Less work than this is done sooner than threads can be woken. */
#define THREADED_STEPS 1e5

struct ledger_worker {
  tracer_t *tracer;
  double unit; /* of the sample in hand, with the sign of the pass */
  int64_t cases;
  int64_t *prevented;
  int64_t pending;
};

typedef struct {
  outbreak_ledger_t *ledger;
  int32_t item; /* whose outbreaks are traced */
  double sign;
} pass_t;

static void add_outbreak(void *data, const traced_t *traced) {
  ledger_worker *worker = data;
  const double unit = worker->unit;
  worker->cases += (int64_t)(unit * traced->cases);
  for (int32_t at = 0; at < traced->count; at++) {
    worker->prevented[traced->items[at]] +=
        (int64_t)(unit * traced->prevented[at]);
  }
}

/* A thread's worker, or NULL if the task has stopped. */
static ledger_worker *worker_of(outbreak_ledger_t *ledger, int32_t thread) {
  task_t *task = ledger->model.task;
  ledger_worker *worker = ledger->workers[thread];
  if (!worker && (worker = TASK_ALLOC(task, 1, ledger_worker))) {
    const int32_t items = ledger->model.question.scenario.items;
    worker->tracer = tracer_new(&ledger->model, ledger->gone, add_outbreak);
    worker->prevented = TASK_ALLOC(task, items, int64_t);
    if (!task_stopped(task)) {
      worker->tracer->note_data = worker;
      ledger->workers[thread] = worker;
    }
  }
  return task_stopped(task) ? NULL : worker;
}

static void trace_samples(void *data, int64_t index, int32_t thread) {
  const pass_t *pass = data;
  outbreak_ledger_t *ledger = pass->ledger;
  const outbreak_t *model = &ledger->model;
  ledger_worker *worker = worker_of(ledger, thread);
  const double weights = model->question.exact ? 1 : (double)ledger->samples;
  const double unit =
      pass->sign * CASE_UNITS / (ledger->total_value * model->starts * weights);
  const int64_t end = ledger->samples * (index + 1) / JOBS_PER_PASS;
  for (int64_t at = ledger->samples * index / JOBS_PER_PASS; worker && at < end;
       at++) {
    const outbreak_sample_t sample = outbreak_sample(model, ledger->first + at);
    tracer_t *tracer = worker->tracer;
    const int64_t before = tracer->work;
    worker->unit = unit * sample.weight;
    if (pass->item == EVERY_ITEM) {
      trace_all(tracer, &sample);
    } else {
      trace_around(tracer, &sample, pass->item);
    }
    tracer->work += SAMPLE_STEPS + model->doubtful;
    if (!task_pace(model->task, &worker->pending, tracer->work - before)) {
      return;
    }
  }
}

static void run_pass(outbreak_ledger_t *ledger, int32_t item, double sign) {
  pass_t pass = {ledger, item, sign};
  const bool large =
      ledger->sample_work * (double)ledger->samples > THREADED_STEPS;
  task_loop(ledger->model.task, large, JOBS_PER_PASS, trace_samples, &pass);
}

/* Moves the workers' sums into the ledger, and returns the work they took. */
static double collect(outbreak_ledger_t *ledger) {
  const task_t *task = ledger->model.task;
  const int32_t items = ledger->model.question.scenario.items;
  int64_t work = 0;
  for (int32_t thread = 0; thread < task->threads && !task_stopped(task);
       thread++) {
    ledger_worker *worker = ledger->workers[thread];
    if (!worker) {
      continue;
    }
    for (int32_t item = 0; item < items; item++) {
      ledger->prevented[item] += worker->prevented[item];
      worker->prevented[item] = 0;
    }
    ledger->cases += worker->cases;
    work += worker->tracer->work;
    worker->cases = worker->tracer->work = 0;
  }
  ledger_charge(ledger, (double)work + items);
  return (double)work;
}

void ledger_charge(outbreak_ledger_t *ledger, double work) {
  const double room = fmax(0, ledger->allowance - ledger->work);
  ledger->work += work;
  task_tick(ledger->model.task, fmin(work, room));
}

void ledger_recount(outbreak_ledger_t *ledger) {
  const size_t items = (size_t)ledger->model.question.scenario.items;
  memset(ledger->prevented, 0, items * sizeof *ledger->prevented);
  ledger->cases = 0;
  run_pass(ledger, EVERY_ITEM, 1);
  ledger->sample_work = fmax(1, collect(ledger) / (double)ledger->samples);
}

void ledger_mark(outbreak_ledger_t *ledger, int32_t item) {
  item_list_t *taken = &ledger->taken;
  ledger->gone[item] = !ledger->gone[item];
  if (ledger->gone[item]) {
    taken->items[taken->count++] = item;
    return;
  }
  int32_t at = 0;
  while (taken->items[at] != item) {
    at++;
  }
  taken->items[at] = taken->items[--taken->count];
}

void ledger_flip(outbreak_ledger_t *ledger, int32_t item) {
  if (ledger->model.kind == OUTBREAK_SOURCES) {
    ledger_mark(ledger, item);
    ledger_recount(ledger);
    return;
  }
  run_pass(ledger, item, -1);
  ledger_mark(ledger, item);
  run_pass(ledger, item, 1);
  collect(ledger);
}

void item_list_copy(item_list_t *into, const item_list_t *from) {
  into->count = from->count;
  memcpy(into->items, from->items, (size_t)from->count * sizeof *from->items);
}

void ledger_assign(outbreak_ledger_t *ledger, const item_list_t *set) {
  for (int32_t at = 0; at < ledger->taken.count; at++) {
    ledger->gone[ledger->taken.items[at]] = false;
  }
  item_list_copy(&ledger->taken, set);
  for (int32_t at = 0; at < set->count; at++) {
    ledger->gone[set->items[at]] = true;
  }
}

double ledger_cheapest(const outbreak_ledger_t *ledger) {
  const scenario_t *scenario = &ledger->model.question.scenario;
  double cheapest = INFINITY;
  for (int32_t item = 0; item < scenario->items; item++) {
    if (!scenario->shielded[item]) {
      cheapest = fmin(cheapest, ledger_cost(ledger, item));
    }
  }
  return cheapest;
}

double ledger_spent(const outbreak_ledger_t *ledger) {
  double spent = 0;
  for (int32_t at = 0; at < ledger->taken.count; at++) {
    spent += ledger_cost(ledger, ledger->taken.items[at]);
  }
  return spent;
}

void ledger_draw(outbreak_ledger_t *ledger, double samples) {
  const outbreak_t *model = &ledger->model;
  ledger->first = model->question.exact ? 0 : ledger->first + ledger->samples;
  ledger->samples = outbreak_samples(
      model, (int64_t)fmax(1, fmin(samples, ledger->most_samples)));
}

/* Gives the ledger's model values that are whole numbers. */
static void round_values(outbreak_ledger_t *ledger) {
  scenario_t *scenario = &ledger->model.question.scenario;
  const int32_t nodes = ledger->model.nodes;
  ledger->total_value = nodes;
  double *whole =
      scenario->value ? TASK_ALLOC(ledger->model.task, nodes, double) : NULL;
  if (!whole) {
    return;
  }
  double total = 0;
  for (int32_t node = 0; node < nodes; node++) {
    total += scenario->value[node];
  }
  for (int32_t node = 0; node < nodes && total > 0; node++) {
    whole[node] = ceil(scenario->value[node] / total * VALUE_UNITS);
  }
  scenario->value = whole;
  ledger->total_value = VALUE_UNITS;
}

outbreak_ledger_t *ledger_new(const outbreak_t *model, double effort) {
  task_t *task = model->task;
  outbreak_ledger_t *ledger = TASK_ALLOC(task, 1, outbreak_ledger_t);
  if (task_stopped(task)) {
    return NULL;
  }
  const int32_t items = model->question.scenario.items;
  const outbreak_tuning_t tuning = outbreak_tuning(task);
  const double size =
      model->nodes + (double)model->question.graph.out.offsets[model->nodes];
  *ledger = (outbreak_ledger_t){
      .model = *model,
      .tuning = tuning,
      .allowance = effort * (tuning.work + tuning.passes * size),
      .most_samples = fmin(effort * tuning.most_samples, INT32_MAX),
      .gone = TASK_ALLOC(task, items, bool),
      .taken = {TASK_ALLOC(task, items, int32_t), 0},
      .prevented = TASK_ALLOC(task, items, int64_t),
      .first = FIRST_SAMPLE,
      .sample_work = size,
      .workers = TASK_ALLOC(task, task->threads, ledger_worker *)};
  round_values(ledger);
  if (task_stopped(task)) {
    return NULL;
  }
  task->total = fmax(1, ledger->allowance);
  /* An outbreak from a source may die out early, so one sample tells little. */
  ledger_draw(ledger,
              (model->kind == OUTBREAK_CLUSTERS ? 2 : 32) + PILOT_STEPS / size);
  ledger_recount(ledger);
  return task_stopped(task) ? NULL : ledger;
}
