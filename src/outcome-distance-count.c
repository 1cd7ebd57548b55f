#include "outcome-distance-count.h"

#include <math.h>
#include <string.h>

#define PILOT_SOURCES 8
/* The steps that a node takes in one level of a batch, from profiles. */
#define LEVEL_WORK 6
/* Beyond this, the tables of values would take over 64 MB on each thread. */
#define MAX_VALUED_NODES 262144

/* Compares the work of the two ways, from a few evenly spaced sources. */
static bool bits_are_quicker(walker_t *walker) {
  const distances_t *problem = walker->problem;
  const graph_t *graph = problem->graph;
  if (problem->length || graph->nodes == 0 ||
      (problem->scenario->value && graph->nodes > MAX_VALUED_NODES)) {
    return false;
  }
  const int64_t before = walker->work;
  double levels = 1;
  for (int64_t pilot = 0; pilot < PILOT_SOURCES; pilot++) {
    walker_offer(walker, (int32_t)(pilot * graph->nodes / PILOT_SOURCES), 0);
    const int32_t count = walker_spread(walker);
    levels = fmax(levels, walker->distance[walker->settled[count - 1]]);
    walker_clear(walker, count);
  }
  const double walk = (double)(walker->work - before) / PILOT_SOURCES;
  const double level =
      graph->offsets[graph->nodes] + (double)LEVEL_WORK * graph->nodes;
  return levels * level < walk * fmin(BATCH, graph->nodes);
}

static double *tabulate_values(const distances_t *problem) {
  const int32_t nodes = problem->graph->nodes;
  double *table = TASK_ALLOC(problem->task, 256 * (nodes / 8 + 1), double);
  for (int32_t node = 0; table && node < nodes; node++) {
    tabulate_source(table, node, problem->scenario->value[node]);
  }
  return table;
}

counter_t counter_new(const distances_t *problem) {
  task_t *task = problem->task;
  int32_t *standing = all_standing(problem);
  counter_t counter = {.walker = walker_new(problem, standing),
                       .standing = standing,
                       .finder = finder_new(problem)};
  for (int32_t at = 0; at < 2; at++) {
    counter.past[at] = (past_count_t){
        all_standing(problem), TASK_ALLOC(task, problem->graph->nodes, double)};
  }
  counter.reach = problem->reach ? TASK_ALLOC(task, 1, reach_counter_t) : NULL;
  if (counter.reach) {
    *counter.reach = reach_counter_new(problem);
  } else if (!task_stopped(task) && bits_are_quicker(&counter.walker)) {
    counter.reached = TASK_ALLOC(task, problem->graph->nodes, source_bits_t);
    counter.next = TASK_ALLOC(task, problem->graph->nodes, source_bits_t);
    if (problem->scenario->value) {
      counter.byte_values = tabulate_values(problem);
    }
  }
  return counter;
}

void counter_free(const counter_t *counter) {
  task_t *task = counter->walker.problem->task;
  walker_free(&counter->walker);
  task_free(task, counter->standing);
  if (counter->reach) {
    reach_counter_free(counter->reach);
  }
  task_free(task, counter->reach);
  task_free(task, counter->reached);
  task_free(task, counter->next);
  task_free(task, counter->byte_values);
  finder_free(&counter->finder);
  for (int32_t at = 0; at < 2; at++) {
    task_free(task, counter->past[at].standing);
    task_free(task, counter->past[at].parts);
  }
}

/* Adds bits in ever wider fields, since not every processor can count them. */
static inline int32_t count_sources(const source_bits_t *bits) {
  uint64_t bytes = 0;
  for (int32_t at = 0; at < BATCH_WORDS; at++) {
    uint64_t word = bits->word[at];
    word -= (word >> 1) & UINT64_C(0x5555555555555555);
    word = (word & UINT64_C(0x3333333333333333)) +
           ((word >> 2) & UINT64_C(0x3333333333333333));
    bytes += (word + (word >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
  }
  const uint64_t shorts = (bytes + (bytes >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
  return (int32_t)((shorts * UINT64_C(0x0001000100010001)) >> 48);
}

/* The value of the pairs that `after` has and `before` has not. */
static double new_pairs(const counter_t *counter, int32_t first,
                        const source_bits_t *before,
                        const source_bits_t *after) {
  const distances_t *problem = counter->walker.problem;
  const double *value = problem->scenario->value;
  double sum = 0;
  for (int32_t node = 0; node < problem->graph->nodes; node++) {
    source_bits_t fresh;
    for (int32_t at = 0; at < BATCH_WORDS; at++) {
      fresh.word[at] = after[node].word[at] & ~before[node].word[at];
    }
    sum += value ? value[node] * value_of_sources(&fresh, counter->byte_values +
                                                              256 * (first / 8))
                 : count_sources(&fresh);
  }
  return sum;
}

/* One level of the search. A removed node is reached by no source, so only
 * links need a test. A node takes the bits of its row, so with direction the
 * search runs against the arcs, which gives the same sum over all batches.
 * Returns whether anything new was reached. */
static bool reach_further(const counter_t *counter,
                          const source_bits_t *restrict reached,
                          source_bits_t *restrict next) {
  const distances_t *problem = counter->walker.problem;
  const graph_t *graph = problem->graph;
  const int32_t *standing = counter->standing;
  for (int32_t node = 0; node < graph->nodes; node++) {
    source_bits_t bits = reached[node];
    const int32_t end = graph->offsets[node + 1];
    if (problem->scenario->links) {
      for (int32_t at = graph->offsets[node]; at < end; at++) {
        if (standing[problem->item[at]]) {
          add_sources(&bits, reached + graph->neighbors[at]);
        }
      }
    } else if (standing[node]) {
      for (int32_t at = graph->offsets[node]; at < end; at++) {
        add_sources(&bits, reached + graph->neighbors[at]);
      }
    }
    next[node] = bits;
  }
  return memcmp(reached, next, (size_t)graph->nodes * sizeof *next) != 0;
}

/* Clears the bits, and lets each source of a batch reach itself. */
static void start_batch(const counter_t *counter, int32_t first,
                        source_bits_t *bits) {
  const int32_t nodes = counter->walker.problem->graph->nodes;
  memset(bits, 0, (size_t)nodes * sizeof *bits);
  for (int32_t lane = 0; lane < BATCH && lane < nodes - first; lane++) {
    if (walker_has_node(&counter->walker, first + lane)) {
      bits[first + lane].word[lane / 64] = UINT64_C(1) << (lane % 64);
    }
  }
}

/* Efficiency needs the new pairs of each level, and a limit only the total. */
static double sum_batch(counter_t *counter, int32_t first) {
  const distances_t *problem = counter->walker.problem;
  const graph_t *graph = problem->graph;
  const int64_t level_work =
      graph->offsets[graph->nodes] / 2 + (int64_t)LEVEL_WORK * graph->nodes;
  source_bits_t *reached = counter->reached;
  source_bits_t *next = counter->next;
  start_batch(counter, first, reached);
  double sum = 0;
  for (int32_t level = 1; level < problem->beyond; level++) {
    counter->walker.work += level_work;
    if (!reach_further(counter, reached, next) ||
        !walker_pace(&counter->walker)) {
      break;
    }
    if (problem->efficiency) {
      sum += new_pairs(counter, first, reached, next) / level;
      counter->walker.work += (int64_t)LEVEL_WORK * graph->nodes;
    }
    source_bits_t *spare = reached;
    reached = next;
    next = spare;
  }
  if (problem->efficiency) {
    return sum;
  }
  start_batch(counter, first, next);
  return new_pairs(counter, first, next, reached);
}

static double sum_by_bits(counter_t *counter) {
  const int32_t nodes = counter->walker.problem->graph->nodes;
  double sum = 0;
  for (int64_t first = 0; first < nodes && walker_pace(&counter->walker);
       first += BATCH) {
    sum += sum_batch(counter, (int32_t)first);
  }
  return sum;
}

static double source_part(walker_t *walker, int32_t source) {
  const double value = amount_of(walker->problem->scenario->value, source);
  return value > 0 && walker_pace(walker) ? value * walker_sum(walker, source)
                                          : 0;
}

/* Which of the past counts has the fewer items that differ from now. */
static int32_t more_alike(const counter_t *counter) {
  const int32_t items = counter->walker.problem->scenario->items;
  int32_t lead = 0;
  for (int32_t item = 0; item < items; item++) {
    lead += (counter->past[0].standing[item] ^ counter->standing[item]) -
            (counter->past[1].standing[item] ^ counter->standing[item]);
  }
  return counter->past_counts > 1 && lead > 0;
}

/* Each source's part is walked afresh or copied, and never corrected, so the
 * sum does not depend on earlier counts. */
static double sum_by_walks(counter_t *counter) {
  walker_t *walker = &counter->walker;
  const int32_t nodes = walker->problem->graph->nodes;
  const int32_t items = walker->problem->scenario->items;
  const past_count_t *fresh = counter->past;
  if (counter->past_counts == 0) {
    for (int32_t source = 0; source < nodes; source++) {
      fresh->parts[source] = source_part(walker, source);
    }
  } else {
    const int32_t alike = more_alike(counter);
    const past_count_t *base = counter->past + alike;
    const item_list_t near = sources_near_changes(
        &counter->finder, base->standing, counter->standing);
    fresh += 1 - alike;
    memcpy(fresh->parts, base->parts, (size_t)nodes * sizeof *fresh->parts);
    for (int32_t at = 0; at < near.count; at++) {
      fresh->parts[near.items[at]] = source_part(walker, near.items[at]);
    }
  }
  memcpy(fresh->standing, counter->standing,
         (size_t)items * sizeof *fresh->standing);
  counter->past_counts += counter->past_counts < 2;
  walker->work += 2 * (int64_t)items + nodes;
  double sum = 0;
  for (int32_t source = 0; source < nodes; source++) {
    sum += fresh->parts[source];
  }
  return sum;
}

static double sum_by_components(counter_t *counter) {
  const int64_t before = counter->reach->parts.work;
  const double sum = reach_count(counter->reach, counter->standing);
  counter->walker.work += counter->reach->parts.work - before;
  return sum;
}

double counter_sum(counter_t *counter) {
  if (counter->reach) {
    return sum_by_components(counter);
  }
  return source_share(counter->walker.problem) *
         (counter->reached ? sum_by_bits(counter) : sum_by_walks(counter));
}

typedef struct {
  const item_list_t *sets;
  counter_t *counters; /* by thread */
  double *left;
} evaluation_t;

static void evaluate_set(void *data, int64_t index, int32_t thread) {
  const evaluation_t *evaluation = data;
  const item_list_t *set = evaluation->sets + index;
  counter_t *counter = evaluation->counters + thread;
  for (int32_t at = 0; at < set->count; at++) {
    counter->standing[set->items[at]] = 0;
  }
  evaluation->left[index] = counter_sum(counter);
  for (int32_t at = 0; at < set->count; at++) {
    counter->standing[set->items[at]] = 1;
  }
}

void distance_evaluate(const distances_t *problem, const item_list_t *sets,
                       int32_t count, double *left) {
  task_t *task = problem->task;
  const int32_t threads = count < task->threads ? count : task->threads;
  evaluation_t evaluation = {sets, TASK_ALLOC(task, threads, counter_t), NULL};
  evaluation.left = left;
  for (int32_t thread = 0; thread < threads && !task_stopped(task); thread++) {
    evaluation.counters[thread] = counter_new(problem);
  }
  task_parallel(task, count, evaluate_set, &evaluation);
}
