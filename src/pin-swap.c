/* Local search on a pin order. A few levels, at sizes that grow geometrically,
 * stand for the whole curve. Exchanging a pin with a later node changes just
 * the levels between their positions, each by one swap, so one solve in each
 * level prices the exchange with every node at once. */
#include "pin-search.h"

#include <math.h>
#include <string.h>

/* An exchange must gain this share of a row. */
#define LEAST_GAIN 1e-3
/* Candidates that are checked with an exact column before a pin is left. */
#define TRIES 2
/* A component whose response is under this share of the highest is calm. */
#define CALM 0.1

typedef struct {
  search_t *search;
  int32_t first; /* level */
  int32_t pin;
  int32_t node;
} move_t;

static void place_levels(search_t *search, descent_t descent) {
  int32_t *sizes = search->sizes;
  int32_t count = 0;
  double size = search->problem->components;
  while (size < descent.count && count + 1 < MAX_LEVELS) {
    sizes[count++] = (int32_t)size;
    const double stride = (descent.spacing - 1) * size;
    size = floor(
        size +
        fmax(1, stride * (0.75 + random_unit(&search->random) / 2) + 0.5));
  }
  sizes[count++] = descent.count;
  search->level_count = count;
  for (int32_t at = 0; at < count; at++) {
    const double before = at > 0 ? (sizes[at - 1] + sizes[at]) / 2.0 : 0.5;
    const double after =
        at + 1 < count ? (sizes[at] + sizes[at + 1]) / 2.0 : sizes[at] + 0.5;
    search->weights[at] = after - before;
  }
}

static bool start_levels(search_t *search, descent_t descent) {
  const problem_t *problem = search->problem;
  int32_t old_sizes[MAX_LEVELS] = {0};
  double old_shifts[MAX_LEVELS] = {0};
  const int32_t old_count = search->level_count;
  for (int32_t at = 0; at < old_count; at++) {
    old_sizes[at] = search->sizes[at];
    old_shifts[at] = search->levels[at].shift;
  }
  place_levels(search, descent);
  for (int32_t at = 0, old = 0; at < search->level_count; at++) {
    level_t *level = &search->levels[at];
    if (!level->whole && !level_init(problem->task, &problem->block, level)) {
      return false;
    }
    while (old + 1 < old_count && old_sizes[old + 1] < search->sizes[at]) {
      old++;
    }
    level->shift = old_shifts[old];
    level->focus = descent.focus;
    level_reset(level, search->order, search->sizes[at]);
  }
  return true;
}

static void refresh_job(void *data, int64_t index, int32_t thread) {
  search_t *search = data;
  (void)thread;
  level_refresh(search->problem->task, &search->levels[index]);
}

static void release_job(void *data, int64_t index, int32_t thread) {
  const move_t *move = data;
  task_t *task = move->search->problem->task;
  level_t *level = &move->search->levels[move->first + index];
  (void)thread;
  if (level_refresh(task, level)) {
    level_release(task, level, move->pin);
  }
}

static void column_job(void *data, int64_t index, int32_t thread) {
  const move_t *move = data;
  (void)thread;
  level_column(move->search->problem->task,
               &move->search->levels[move->first + index], move->node);
}

static void sort_job(void *data, int64_t index, int32_t thread) {
  search_t *search = data;
  (void)thread;
  greedy_sort(search, &search->levels[index], search->sizes[index],
              search->sizes[index + 1]);
}

static bool run_levels(search_t *search, int32_t count, task_job_fn job,
                       void *data) {
  task_t *task = search->problem->task;
  run_jobs(task, search->parallel, count, job, data);
  double work = 0;
  for (int32_t at = 0; at < search->level_count; at++) {
    work += search->levels[at].work;
    search->levels[at].work = 0;
  }
  return search_charge(search, work);
}

/* The first level that holds a position. */
static int32_t level_of(const search_t *search, int32_t position) {
  int32_t level = 0;
  while (level < search->level_count && search->sizes[level] <= position) {
    level++;
  }
  return level;
}

static void price_nodes(search_t *search, int32_t first) {
  const int32_t nodes = search->problem->block.graph.nodes;
  double *restrict costs = search->costs;
  memset(costs, 0, (size_t)nodes * sizeof *costs);
  for (int32_t at = first; at < search->level_count; at++) {
    const level_t level = search->levels[at];
    const double weight = search->weights[at];
    for (int32_t node = 0; node < nodes; node++) {
      if (!level.pinned[node]) {
        costs[node] += weight * level_swap_cost(&level, node);
      }
    }
    search->levels[at].work += 5.0 * nodes;
  }
}

/* The node with the lowest cost below `limit`, or -1. */
static int32_t cheapest(const search_t *search, int32_t position,
                        double limit) {
  const problem_t *problem = search->problem;
  int32_t best = -1;
  for (int32_t node = 0; node < problem->block.graph.nodes; node++) {
    if (search->costs[node] < limit && (position >= problem->components ||
                                        problem->component[node] == position)) {
      limit = search->costs[node];
      best = node;
    }
  }
  return best;
}

/* Makes the move if it still gains once the node's diagonal is exact. */
static bool try_move(search_t *search, move_t move, double limit) {
  const int32_t end = level_of(search, search->position[move.node]);
  if (!run_levels(search, end - move.first, column_job, &move)) {
    return false;
  }
  double cost = 0;
  for (int32_t at = move.first; at < end; at++) {
    cost +=
        search->weights[at] * level_swap_cost(&search->levels[at], move.node);
  }
  if (!(cost < limit)) {
    return false;
  }
  for (int32_t at = move.first; at < end; at++) {
    level_swap(search->problem->task, &search->levels[at], move.pin, move.node);
  }
  search_exchange(search, search->position[move.pin],
                  search->position[move.node]);
  return true;
}

static bool improve_pin(search_t *search, int32_t position) {
  move_t move = {search, level_of(search, position), search->order[position],
                 0};
  if (!run_levels(search, search->level_count - move.first, release_job,
                  &move)) {
    return false;
  }
  price_nodes(search, move.first);
  const double limit = -LEAST_GAIN / search->levels[move.first].shift;
  for (int32_t tries = 0; tries < TRIES; tries++) {
    move.node = cheapest(search, position, limit);
    if (move.node < 0) {
      return false;
    }
    if (try_move(search, move, limit)) {
      return true;
    }
    search->costs[move.node] = 0;
  }
  return false;
}

/* Lists the positions worth a visit, which leaves out the first pins of calm
 * components. `visits` is all zero. */
static int32_t list_visits(const search_t *search, int32_t count,
                           int32_t *visits) {
  const problem_t *problem = search->problem;
  const int32_t nodes = problem->block.graph.nodes;
  for (int32_t at = 0; at < search->level_count; at++) {
    const double *response = search->levels[at].response;
    double highest = 0;
    for (int32_t node = 0; node < nodes; node++) {
      highest = response[node] > highest ? response[node] : highest;
    }
    for (int32_t node = 0; node < nodes; node++) {
      visits[problem->component[node]] |= response[node] > CALM * highest;
    }
  }
  int32_t listed = 0;
  for (int32_t position = 0; position < count; position++) {
    if (position >= problem->components || visits[position]) {
      visits[listed++] = position;
    }
  }
  return listed;
}

void swap_descend(search_t *search, descent_t descent) {
  task_t *task = search->problem->task;
  int32_t *visits = TASK_ALLOC(task, descent.count, int32_t);
  if (!visits || !start_levels(search, descent) ||
      !run_levels(search, search->level_count, refresh_job, search)) {
    return;
  }
  const int32_t count = list_visits(search, descent.count, visits);
  const double until = search->work + descent.work;
  bool moved = true;
  for (int32_t sweep = 0; sweep < descent.sweeps && moved; sweep++) {
    moved = descent.spared >= 0;
    random_shuffle(&search->random, visits, count);
    for (int32_t at = 0;
         at < count && search->work < until && !task_stopped(task); at++) {
      if (search->order[visits[at]] != descent.spared) {
        moved |= improve_pin(search, visits[at]);
      }
    }
    descent.spared = -1;
  }
  run_levels(search, search->level_count - 1, sort_job, search);
  task_free(task, visits);
}
