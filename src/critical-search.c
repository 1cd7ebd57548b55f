/* The search for a critical set: independent restarts, each a series of
 * annealing runs that grow longer, and whose results are merged into its best
 * set. The runs do not depend on the effort, which only says how many to make.
 */
#include "critical-search.h"

#include "critical-anneal.h"
#include "critical-decycle.h"
#include "critical-greedy.h"
#include "critical-merge.h"
#include "critical-survey.h"

/* The work of a restart at effort 1 is a base, which small problems get a part
 * of, plus some passes over the problem. A large, dense one gets a smaller
 * base, since its attack order has had more work. */
#define BASE_WORK 260000000
#define DENSE_WORK 170000000
#define BASE_PASSES 33000
#define RUN_PASSES 100
/* On a huge problem those passes give way to fewer. */
#define RUN_WORK 60000000
#define FEWEST_PASSES 22
#define WARM 0.25
#define HOT 0.5
#define MOST_SLACK 0.3

typedef struct {
  task_t *task;
  const problem_t *problem;
  const int32_t *order;
  int32_t prefix;
  int64_t unit; /* the work of effort 1 */
  double effort;
  uint64_t seed;
  int32_t first;
  state_t *states;
  set_t *sets;
} restarts_t;

typedef struct {
  const restarts_t *all;
  state_t *state;
  set_t *best;
  set_t own; /* the best of the run in hand */
  double price;
  double warmth; /* the heat that the best set can stand */
} restart_t;

/* Anneals the loaded set and merges the result into the best. Returns the
 * result's score over the best score before it. */
static double run_trial(restart_t *restart, run_t run) {
  state_t *state = restart->state;
  const problem_t *problem = &state->problem;
  set_t *own = &restart->own;
  if (problem->goal == GOAL_LARGEST) {
    /* Only the clusters near the largest count. */
    const double share = random_unit(&state->random);
    state->knee = restart->best->effect.largest * (1 - share * share);
    restart->price = 0;
  }
  own->effect = effect_none();
  anneal_set(state, run, &restart->price, own);
  state_offer(state, settle(state), own);
  state_load(state, own->nodes, own->count);
  state_offer(state, settle(state), own);
  const double ratio = effect_score(problem, own->effect) /
                       effect_score(problem, restart->best->effect);
  merge_sets(state, own, restart->best);
  return ratio;
}

/* Reheats the best set: less next time if that spoils it, and else more. */
static void try_again(restart_t *restart, run_t run) {
  state_t *state = restart->state;
  state_load(state, restart->best->nodes, restart->best->count);
  run.heat = restart->warmth * (0.5 + random_unit(&state->random));
  run.slack *= fmin(1, restart->warmth / WARM);
  const bool spoilt = !(run_trial(restart, run) < 1.02);
  restart->warmth = spoilt ? fmax(restart->warmth * 0.6, WARM / 32)
                           : fmin(restart->warmth * 1.25, WARM * 1.3);
}

/* Starts from a longer prefix of the order, brought back within the limit. */
static void try_afresh(restart_t *restart, run_t run) {
  state_t *state = restart->state;
  const restarts_t *all = restart->all;
  const int32_t free = all->problem->graph.nodes - all->problem->anchors;
  const double depth = random_unit(&state->random);
  const double count = all->prefix * (1 + 2 * depth * depth);
  state_load(state, all->order, count < free ? (int32_t)count : free);
  settle(state);
  run.heat = WARM + (HOT - WARM) * random_unit(&state->random);
  run_trial(restart, run);
}

/* Where a quick attempt shows that breaking every cycle costs about what the
 * best set does, a long run goes on that. */
static void try_forest(restart_t *restart) {
  state_t *state = restart->state;
  const int64_t work = restart->all->unit;
  const double cost = restart->best->effect.cost;
  if (state->problem.anchors > 0 || restart->best->count == 0) {
    return;
  }
  const double unit = cost / restart->best->count;
  decycle(state, work / 50, unit);
  const double ratio = survey(state).cost / cost;
  if (ratio > 0.85 && ratio < 1.1) {
    decycle(state, work + work / 8 * 5, unit);
    settle(state);
    run_trial(restart, (run_t){work / 8, 0.05, 0.05});
  }
}

static void run_restart(void *data, int64_t index, int32_t thread) {
  const restarts_t *all = data;
  state_t *state = all->states + thread;
  if (!state->task) {
    state_init(state, all->task, all->problem);
  }
  restart_t restart = {
      all, state, all->sets + index, set_new(all->task, all->problem), 0, WARM};
  if (task_stopped(all->task)) {
    return;
  }
  const int64_t number = all->first + index;
  const int64_t start = state->work;
  state->random = random_stream(all->seed, (uint64_t)number);
  state->knee = all->problem->goal == GOAL_COST ? all->problem->limit : 0;
  state_load(state, all->order, all->prefix);
  state_offer(state, survey(state), restart.best);
  state_offer(state, settle(state), restart.best);
  for (int64_t trial = 0; state_going(state); trial++) {
    const int64_t spent = state->work - start;
    const int64_t full = (all->unit + 2 * spent) / 8;
    /* Some restarts make many short runs, and the others few long ones. */
    const run_t run = {number % 4 == 2 ? full / 4 : full, 0,
                       MOST_SLACK * random_unit(&state->random)};
    if ((double)spent + (double)run.work / 2 >
        all->effort * (double)all->unit) {
      break;
    }
    if (trial == 1 && number % 2 == 1) {
      try_forest(&restart);
    } else {
      (trial % 2 ? try_afresh : try_again)(&restart, run);
    }
  }
  task_free(all->task, restart.own.nodes);
}

/* The length of the order's best prefix that is within the limit. */
static int32_t best_prefix(state_t *state, const int32_t *order) {
  const problem_t *problem = &state->problem;
  int32_t count = problem->graph.nodes - problem->anchors;
  if (problem->goal != GOAL_COST) {
    double cost = 0;
    for (int32_t at = 0; at < count; at++) {
      cost += problem->cost[order[at]];
      count = cost > problem->limit ? at : count;
    }
    return count;
  }
  state_load(state, order, count);
  survey(state);
  for (; count > 0; count--) {
    const int32_t node = order[count - 1];
    state_restore(state, node, state_sides(state, node));
    if (state->groups[state_group(state, node)].mass > problem->limit) {
      break;
    }
  }
  return count;
}

static int64_t unit_work(const problem_t *problem) {
  const int64_t pass = problem_pass(problem);
  const bool dense = pass > 100000 && pass > (int64_t)10 * problem->graph.nodes;
  const int64_t most = dense ? DENSE_WORK : BASE_WORK;
  const int64_t base = BASE_PASSES * pass;
  const int64_t run = RUN_PASSES * pass;
  const int64_t work =
      (base < most ? base : most) + (run < RUN_WORK ? run : RUN_WORK);
  return work > FEWEST_PASSES * pass ? work : FEWEST_PASSES * pass;
}

void critical_search(task_t *task, const problem_t *problem,
                     const int32_t *order, double effort, uint64_t seed,
                     int32_t first, int32_t count, set_t *sets) {
  restarts_t all = {.task = task,
                    .problem = problem,
                    .order = order,
                    .unit = unit_work(problem),
                    .effort = effort,
                    .seed = seed,
                    .first = first,
                    .states = TASK_ALLOC(task, count, state_t),
                    .sets = sets};
  for (int32_t at = 0; at < count; at++) {
    sets[at] = set_new(task, problem);
  }
  if (!task_stopped(task)) {
    state_init(all.states, task, problem);
  }
  if (!task_stopped(task)) {
    all.prefix = best_prefix(all.states, order);
    task->total = effort * (double)all.unit * count;
    task_parallel(task, count, run_restart, &all);
  }
}
