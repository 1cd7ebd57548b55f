/* Local search on a pin order. A few levels, at sizes that grow geometrically,
 * stand for the whole curve. Exchanging a pin with a later node changes just
 * the levels between their positions, each by one swap, so one solve in each
 * level prices the exchange with every node at once. */
#include "pin-swap.h"

#include "core-assert.h"
#include "pin-greedy.h"

#include <math.h>
#include <string.h>

typedef struct {
  chain_t *chain;
  int32_t first; /* level */
  int32_t pin;
  int32_t node;
} move_t;

static void place_levels(chain_t *chain, descent_t descent) {
  int32_t *sizes = chain->sizes;
  int32_t count = 0;
  double size = chain->problem->components;
  while (size < descent.count && count + 1 < MAX_LEVELS) {
    sizes[count++] = (int32_t)size;
    size = fmax(size + 1, floor(descent.ratio * size + 0.5));
  }
  sizes[count++] = descent.count;
  chain->level_count = count;
  for (int32_t at = 0; at < count; at++) {
    const double before = at > 0 ? (sizes[at - 1] + sizes[at]) / 2.0 : 0.5;
    const double after =
        at + 1 < count ? (sizes[at] + sizes[at + 1]) / 2.0 : sizes[at] + 0.5;
    chain->weights[at] = after - before;
  }
}

static bool start_levels(chain_t *chain, descent_t descent) {
  const pin_problem_t *problem = chain->problem;
  place_levels(chain, descent);
  for (int32_t at = 0; at < chain->level_count; at++) {
    level_t *level = &chain->levels[at];
    if (!level->whole &&
        !level_init(problem->task, &problem->block, &problem->tuning, level)) {
      return false;
    }
    level->focus = descent.focus;
    level_reset(level, chain->order, chain->sizes[at]);
  }
  return true;
}

static void refresh_job(void *data, int64_t index, int32_t thread) {
  chain_t *chain = data;
  (void)thread;
  level_refresh(chain->problem->task, &chain->levels[index]);
}

static void release_job(void *data, int64_t index, int32_t thread) {
  const move_t *move = data;
  task_t *task = move->chain->problem->task;
  level_t *level = &move->chain->levels[move->first + index];
  (void)thread;
  if (level_refresh(task, level)) {
    level_release(task, level, move->pin);
  }
}

static void column_job(void *data, int64_t index, int32_t thread) {
  const move_t *move = data;
  (void)thread;
  level_column(move->chain->problem->task,
               &move->chain->levels[move->first + index], move->node);
}

static void sort_job(void *data, int64_t index, int32_t thread) {
  chain_t *chain = data;
  (void)thread;
  greedy_sort(chain, &chain->levels[index], chain->sizes[index],
              chain->sizes[index + 1]);
}

static bool run_levels(chain_t *chain, int32_t count, task_job_fn job,
                       void *data) {
  task_t *task = chain->problem->task;
  task_loop(task, chain->parallel, count, job, data);
  double work = 0;
  for (int32_t at = 0; at < chain->level_count; at++) {
    work += chain->levels[at].work;
    chain->levels[at].work = 0;
  }
  return chain_charge(chain, work);
}

/* The first level that holds a position. */
static int32_t level_of(const chain_t *chain, int32_t position) {
  int32_t level = 0;
  while (level < chain->level_count && chain->sizes[level] <= position) {
    level++;
  }
  return level;
}

static void price_nodes(chain_t *chain, int32_t first) {
  const int32_t nodes = chain->problem->block.graph.nodes;
  double *restrict costs = chain->costs;
  memset(costs, 0, (size_t)nodes * sizeof *costs);
  for (int32_t at = first; at < chain->level_count; at++) {
    const level_t level = chain->levels[at];
    const double weight = chain->weights[at];
    for (int32_t node = 0; node < nodes; node++) {
      if (!level.pinned[node]) {
        costs[node] += weight * level_swap_cost(&level, node);
      }
    }
    chain->levels[at].work += 5.0 * nodes;
  }
}

/* The node that would gain most in that position, or -1 if none gains. */
static int32_t cheapest(const chain_t *chain, int32_t position) {
  const pin_problem_t *problem = chain->problem;
  double limit = 0;
  int32_t best = -1;
  for (int32_t node = 0; node < problem->block.graph.nodes; node++) {
    if (chain->costs[node] < limit && (position >= problem->components ||
                                       problem->component[node] == position)) {
      limit = chain->costs[node];
      best = node;
    }
  }
  return best;
}

/* Makes the move if it still gains once the node's diagonal is exact. */
static bool try_move(chain_t *chain, move_t move) {
  const int32_t end = level_of(chain, chain->position[move.node]);
  if (!run_levels(chain, end - move.first, column_job, &move)) {
    return false;
  }
  double cost = 0;
  for (int32_t at = move.first; at < end; at++) {
    cost += chain->weights[at] * level_swap_cost(&chain->levels[at], move.node);
  }
  if (!(cost < 0)) {
    return false;
  }
  for (int32_t at = move.first; at < end; at++) {
    level_swap(chain->problem->task, &chain->levels[at], move.pin, move.node);
  }
  chain_exchange(chain, chain->position[move.pin], chain->position[move.node]);
  return true;
}

static bool improve_pin(chain_t *chain, int32_t position) {
  move_t move = {chain, level_of(chain, position), chain->order[position], 0};
  if (!run_levels(chain, chain->level_count - move.first, release_job, &move)) {
    return false;
  }
  price_nodes(chain, move.first);
  move.node = cheapest(chain, position);
  return move.node >= 0 && try_move(chain, move);
}

#ifdef EPRANK_DEBUG
/* Whether the order, the positions and each level's pins all agree. */
static bool is_consistent(const chain_t *chain) {
  bool agrees = true;
  for (int32_t at = 0; at < chain->problem->block.graph.nodes; at++) {
    const int32_t node = chain->order[at];
    agrees &= chain->position[node] == at;
    for (int32_t level = 0; level < chain->level_count; level++) {
      agrees &= chain->levels[level].pinned[node] == (at < chain->sizes[level]);
    }
  }
  return agrees;
}
#endif

/* Lists the positions worth a visit, which leaves out the first pins of calm
 * components. `visits` is all zero. */
static int32_t list_visits(const chain_t *chain, int32_t count,
                           int32_t *visits) {
  const pin_problem_t *problem = chain->problem;
  const int32_t nodes = problem->block.graph.nodes;
  for (int32_t at = 0; at < chain->level_count; at++) {
    const double *response = chain->levels[at].response;
    double highest = 0;
    for (int32_t node = 0; node < nodes; node++) {
      highest = response[node] > highest ? response[node] : highest;
    }
    for (int32_t node = 0; node < nodes; node++) {
      visits[problem->component[node]] |=
          response[node] > problem->tuning.calm * highest;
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

void swap_descend(chain_t *chain, descent_t descent) {
  task_t *task = chain->problem->task;
  int32_t *visits = TASK_ALLOC(task, descent.count, int32_t);
  if (!visits || !start_levels(chain, descent) ||
      !run_levels(chain, chain->level_count, refresh_job, chain)) {
    return;
  }
  const int32_t count = list_visits(chain, descent.count, visits);
  const double until = chain->work + descent.work;
  bool moved = true;
  for (int32_t sweep = 0; sweep < chain->problem->tuning.sweeps && moved;
       sweep++) {
    moved = false;
    random_shuffle(&chain->random, visits, count);
    for (int32_t at = 0;
         at < count && chain->work < until && !task_stopped(task); at++) {
      moved |= improve_pin(chain, visits[at]);
    }
    ASSERT(is_consistent(chain));
  }
  run_levels(chain, chain->level_count - 1, sort_job, chain);
  task_free(task, visits);
}
