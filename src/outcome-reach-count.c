#include "outcome-reach-count.h"

#include <string.h>

/* The steps of a source, a component and an arc in a batch, from profiles. */
#define SOURCE_WORK 20
#define PART_WORK 16
#define ARC_WORK 2
#define PILOT_BATCHES 8

reach_counter_t reach_counter_new(const distances_t *problem) {
  task_t *task = problem->task;
  const int32_t nodes = problem->graph->nodes;
  const int32_t lanes = nodes < BATCH ? nodes : BATCH;
  return (reach_counter_t){
      .parts = reach_parts_new(problem),
      .value = TASK_ALLOC(task, nodes, double),
      .reached = TASK_ALLOC(task, nodes, source_bits_t),
      .pending = TASK_ALLOC(task, nodes / 64 + 1, uint64_t),
      .sources = TASK_ALLOC(task, nodes, int32_t),
      .tables = TASK_ALLOC(task, 256 * (lanes / 8 + 1), double)};
}

void reach_counter_free(const reach_counter_t *counter) {
  task_t *task = counter->parts.problem->task;
  reach_parts_free(&counter->parts);
  task_free(task, counter->value);
  task_free(task, counter->reached);
  task_free(task, counter->pending);
  task_free(task, counter->sources);
  task_free(task, counter->tables);
}

/* Finds the components, their values and the sources among them. Returns the
 * pairs that lie within one component. */
static double begin_count(reach_counter_t *counter, const int32_t *standing) {
  reach_parts_t *parts = &counter->parts;
  const strong_t *strong = &parts->strong;
  const double *value = parts->problem->scenario->value;
  reach_parts_find(parts, standing, 0);
  reach_parts_condense(parts);
  counter->source_count = 0;
  double pairs = 0;
  for (int32_t part = strong->count - 1; part >= 0; part--) {
    double total = 0;
    for (int32_t at = strong->starts[part]; at < strong->starts[part + 1];
         at++) {
      const double own = amount_of(value, strong->members[at]);
      pairs += own * total;
      total += own;
    }
    counter->value[part] = total;
    if (total > 0 && parts->offsets[part + 1] > parts->offsets[part]) {
      counter->sources[counter->source_count++] = part;
    }
  }
  return 2 * pairs;
}

static inline void set_bit(uint64_t *words, int32_t place) {
  words[(uint32_t)place / 64] |= UINT64_C(1) << ((uint32_t)place % 64);
}

static inline void pass_on(reach_counter_t *counter, int32_t part,
                           source_bits_t bits) {
  reach_parts_t *parts = &counter->parts;
  const int32_t end = parts->offsets[part + 1];
  for (int32_t at = parts->offsets[part]; at < end; at++) {
    add_sources(counter->reached + parts->heads[at], &bits);
    set_bit(counter->pending, parts->heads[at]);
  }
  parts->work += PART_WORK + (int64_t)ARC_WORK * (end - parts->offsets[part]);
}

/* The pairs from the batch that starts at this place among the sources. Arcs
 * lead to lower numbers, so the highest pending component has all its bits. */
static double count_batch(reach_counter_t *counter, int32_t first) {
  const int32_t *sources = counter->sources + first;
  const int32_t rest = counter->source_count - first;
  const int32_t lanes = rest < BATCH ? rest : BATCH;
  uint64_t *pending = counter->pending;
  for (int32_t lane = 0; lane < lanes; lane++) {
    tabulate_source(counter->tables, lane, counter->value[sources[lane]]);
    set_bit(pending, sources[lane]);
  }
  double pairs = 0;
  int32_t lane = 0;
  for (int32_t word = sources[0] / 64; word >= 0; word--) {
    while (pending[word]) {
      const int32_t bit = 63 - __builtin_clzll(pending[word]);
      const int32_t part = 64 * word + bit;
      source_bits_t bits = counter->reached[part];
      pending[word] ^= UINT64_C(1) << bit;
      memset(counter->reached + part, 0, sizeof bits);
      pairs += counter->value[part] * value_of_sources(&bits, counter->tables);
      if (lane < lanes && part == sources[lane]) {
        set_bit(bits.word, lane++);
      }
      pass_on(counter, part, bits);
    }
  }
  counter->parts.work += SOURCE_WORK * lanes + sources[0] / 64;
  return pairs;
}

double reach_count(reach_counter_t *counter, const int32_t *standing) {
  task_t *task = counter->parts.problem->task;
  if (task_stopped(task)) {
    return 0;
  }
  double pairs = begin_count(counter, standing);
  int64_t unpolled = 0;
  for (int64_t first = 0; first < counter->source_count; first += BATCH) {
    const int64_t before = counter->parts.work;
    pairs += count_batch(counter, (int32_t)first);
    if (!task_pace(task, &unpolled, counter->parts.work - before)) {
      break;
    }
  }
  return pairs;
}

double reach_count_work(reach_counter_t *counter, const int32_t *standing) {
  task_t *task = counter->parts.problem->task;
  if (task_stopped(task)) {
    return 0;
  }
  const int64_t before = counter->parts.work;
  begin_count(counter, standing);
  const int64_t begun = counter->parts.work;
  const int64_t stride = 1 + counter->source_count / (BATCH * PILOT_BATCHES);
  for (int64_t first = stride / 2 * BATCH;
       first < counter->source_count && task_tick(task, 0);
       first += stride * BATCH) {
    count_batch(counter, (int32_t)first);
  }
  return (double)(begun - before + stride * (counter->parts.work - begun));
}
