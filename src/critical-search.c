#include "critical-search.h"

#include "critical-anneal.h"
#include "critical-decycle.h"
#include "critical-greedy.h"
#include "critical-survey.h"
#include "critical-merge.h"

#include <stdlib.h>
#include <stdio.h>
static double P(const char *n, double d) { const char *s = getenv(n); return s ? atof(s) : d; }

#define BASE_WORK 400000000
#define BASE_PASSES 30000
#define RUN_PASSES 100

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

static void run_restart(void *data, int64_t index, int32_t thread) {
  const restarts_t *all = data;
  const problem_t *problem = all->problem;
  state_t *state = all->states + thread;
  if (!state->task) {
    state_init(state, all->task, problem);
  }
  set_t *best = all->sets + index;
  set_t own = set_new(all->task, problem);
  if (task_stopped(all->task)) {
    return;
  }
  const int32_t free = problem->graph.nodes - problem->anchors;
  const int64_t start = state->work;
  state->random = random_stream(all->seed, (uint64_t)(all->first + index));
  state_load(state, all->order, all->prefix);
  state_offer(state, survey(state), best);
  state_offer(state, settle(state), best);
  double price = 0;
  const double hot=P("HOT",0.35), warm=P("WARM",0.2), verbose=P("V",0), frac=P("FRAC",0.12), deep=P("DEEP",1), sl=P("SLACK",0.3);
  for (int32_t trial = 0; (double)(state->work - start) < all->effort * (double)all->unit && state_going(state); trial++) {
    const int64_t spent = state->work - start;
    run_t run = {(int64_t)(frac*(all->unit + 2*spent)), 0, sl*(P("FIX",0) ? 1 : random_unit(&state->random))};
    const bool fresh = trial % 2 == 1;
    const double u = random_unit(&state->random);
    double depth=0;
    if (P("DEC",0) && trial == 0) {
      decycle(state, P("DEC",0)*all->unit, 1);
      if (verbose) printf("fvs %d", state->count);
      settle(state);
      if (verbose) printf(" settled %d\n", state->count);
      run.heat = 0.05; run.slack = 0.05;
    } else if (fresh) {
      depth = random_unit(&state->random);
      const double count = all->prefix * (1 + deep * 2*depth * depth);
      state_load(state, all->order, count < free ? (int32_t)count : free);
      settle(state);
      run.heat = warm + (hot*1.5 - warm) * u;
    } else {
      state_load(state, best->nodes, best->count);
      run.heat = warm * (0.5 + u);
    }
    own.outcome = outcome_none();
    anneal_set(state, run, &price, &own);
    state_offer(state, settle(state), &own);
    state_load(state, own.nodes, own.count);
    outcome_t o = settle(state);
    state_offer(state, o, &own);
    double was = outcome_score(problem, best->outcome);
    merge_sets(state, &own, best);
    if (verbose) printf("%d t%d fresh %d depth %.2f heat %.2f slack %.2f price %.1f: %.0f (was %.0f now %.0f)\n", (int)index, trial, fresh, depth, run.heat, run.slack, price, outcome_score(problem, o), was, outcome_score(problem, best->outcome));
  }
  task_free(all->task, own.nodes);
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

void critical_search(task_t *task, const problem_t *problem,
                     const int32_t *order, double effort, uint64_t seed,
                     int32_t first, int32_t count, set_t *sets) {
  const int64_t pass = problem_pass(problem);
  const int64_t base = BASE_PASSES * pass;
  restarts_t all = {.task = task, .problem = problem, .order = order,
      .unit = (base < BASE_WORK ? base : BASE_WORK) + RUN_PASSES * pass,
      .effort = effort, .seed = seed, .first = first,
      .states = TASK_ALLOC(task, count, state_t), .sets = sets};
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
