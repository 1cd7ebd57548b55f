/* The search for a critical set, where there are too many sets to enumerate.
 *
 * Links and protected nodes are first recast so that only nodes are removed
 * (attack-plan.h). With N nodes and M links in that graph, a "pass" is
 * O(N + M). Work is counted in links read, so time is linear in the effort, and
 * beyond a million nodes near-linear in the size. Memory is O(N + M) for each
 * thread.
 *
 * 1. Construction (critical-plain.c). The start is the best of an attack
 * order's prefix and of four plain greedy methods. O(M log N) each.
 * 2. Independent restarts from there, in parallel. Even ones first try
 * bottom-up tree partitioning (critical-carve.c), O(M log N) for each cap
 * tried. Odd ones give their second trial to decycling (critical-decycle.c).
 * The other trials begin in turn from the best set, and afresh from the order.
 * 3. A trial has four steps.
 *    a. Simulated annealing, with the limit as a penalty (critical-anneal.c). A
 *       move takes time in one node's degree, and a search for articulation
 *       points follows every pass or two (critical-survey.c). In a dense
 * network most runs contract the k-core first (critical-core.c). b. Greedy
 * repair, to meet the limit and use it up (critical-greedy.c). c. Partition
 * crossover with the best set, in a few passes (critical-merge.c). d. Iterated
 * greedy on the best set (critical-rebuild.c), which cuts off regions found by
 * graph growing (critical-region.c). A round takes a few passes.
 *
 * The trials do not depend on the effort, which only says how many to make. The
 * constants are in critical-tuning.h. */
#include "critical-search.h"

#include "critical-anneal.h"
#include "critical-carve.h"
#include "critical-core.h"
#include "critical-decycle.h"
#include "critical-greedy.h"
#include "critical-merge.h"
#include "critical-plain.h"
#include "critical-rebuild.h"
#include "critical-survey.h"

typedef struct {
  task_t *task;
  const problem_t *problem;
  const int32_t *order;
  int32_t prefix; /* how much of the order just keeps to the limit */
  set_t start;
  double unit; /* the work of effort 1 */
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
} restart_t;

/* Anneals and repairs the loaded set, with the result in `own`. */
static void improve(restart_t *restart, state_t *state, run_t run) {
  set_t *own = &restart->own;
  own->effect = effect_none();
  anneal_set(state, run, &restart->price, own);
  state_offer(state, settle(state), own);
  state_load(state, own->nodes, own->count);
  state_offer(state, settle(state), own);
}

/* The same, by way of the problem with its core contracted. */
static void improve_rim(restart_t *restart, run_t run, const problem_t *rim) {
  state_t *state = restart->state;
  set_t *own = &restart->own;
  state_t inner;
  state_init(&inner, state->task, rim);
  if (task_stopped(state->task)) {
    return;
  }
  inner.random = random_stream(random_bits(&state->random), 0);
  inner.knee = state->knee;
  for (int32_t at = 0; at < state->count; at++) {
    own->nodes[at] = state->removed[at] + 1;
  }
  state_load(&inner, own->nodes, state->count);
  run.shifts = state->tuning.rim_shifts;
  improve(restart, &inner, run);
  for (int32_t at = 0; at < own->count; at++) {
    own->nodes[at]--;
  }
  state_load(state, own->nodes, own->count);
  own->effect = effect_none();
  state_offer(state, settle(state), own);
  state->work += inner.work;
  state->reported += inner.reported;
  state_free(&inner);
}

/* A trial from the loaded set. */
static void run_trial(restart_t *restart, double work, double heat) {
  state_t *state = restart->state;
  const run_t run = {(int64_t)work, heat,
                     state->tuning.slack * random_unit(&state->random), 0};
  if (state->problem.goal == GOAL_LARGEST) {
    state_draw_knee(state, restart->best->effect.largest);
    restart->price = 0;
  }
  problem_t rim;
  if (random_unit(&state->random) < state->tuning.core_odds &&
      core_contract(state, &rim)) {
    improve_rim(restart, run, &rim);
    core_free(state->task, &rim);
  } else {
    improve(restart, state, run);
  }
  if (task_stopped(state->task)) {
    return;
  }
  merge_sets(state, &restart->own, restart->best);
  rebuild(state, (int64_t)(state->tuning.rebuild_share * work), restart->best);
}

/* Reheats the best set. */
static void try_again(restart_t *restart, double work) {
  state_t *state = restart->state;
  state_load(state, restart->best->nodes, restart->best->count);
  run_trial(restart, work,
            state->tuning.heat * (0.5 + random_unit(&state->random)));
}

/* Starts hotter, from a longer prefix of the order that is brought back within
 * the limit. */
static void try_afresh(restart_t *restart, double work) {
  state_t *state = restart->state;
  const restarts_t *all = restart->all;
  const int32_t free = all->problem->graph.nodes - all->problem->anchors;
  const double drawn = random_unit(&state->random);
  const double count = all->prefix * (1 + state->tuning.depth * drawn * drawn);
  state_load(state, all->order, count < free ? (int32_t)count : free);
  settle(state);
  run_trial(restart, work,
            state->tuning.heat * (1 + random_unit(&state->random)));
}

/* Where a probe shows that breaking every cycle costs about what the best set
 * does, a long run goes on that. Its result is not reheated. */
static void try_forest(restart_t *restart) {
  state_t *state = restart->state;
  const critical_tuning_t *tuning = &state->tuning;
  const double work = restart->all->unit;
  const double cost = restart->best->effect.cost;
  if (state->problem.anchors > 0 || restart->best->count == 0) {
    return;
  }
  const double unit = cost / restart->best->count;
  decycle(state, (int64_t)(tuning->probe_work * work), unit);
  const double ratio = survey(state).cost / cost;
  if (ratio > tuning->probe_low && ratio < tuning->probe_high) {
    decycle(state, (int64_t)(tuning->forest_work * work), unit);
    settle(state);
    run_trial(restart, tuning->run_share * work, tuning->final_heat);
  }
}

static void run_restart(void *data, int64_t index, int32_t thread) {
  const restarts_t *all = data;
  state_t *state = all->states + thread;
  if (!state->task) {
    state_init(state, all->task, all->problem);
  }
  restart_t restart = {all, state, all->sets + index,
                       set_new(all->task, all->problem), 0};
  if (task_stopped(all->task)) {
    return;
  }
  const int64_t number = all->first + index;
  const int64_t start = state->work;
  const double first_run = state->tuning.run_share * all->unit;
  state->random = random_stream(all->seed, (uint64_t)number);
  state->knee = all->problem->goal == GOAL_COST ? all->problem->limit : 0;
  state_load(state, all->start.nodes, all->start.count);
  state_offer(state, all->start.effect, restart.best);
  if (number % 2 == 0) {
    carve(state, (int64_t)first_run, restart.best);
  }
  for (int64_t trial = 0; state_going(state); trial++) {
    const double spent = (double)(state->work - start);
    const double work = (first_run + state->tuning.run_growth * spent) *
                        (number % 4 == 2 ? state->tuning.short_runs : 1);
    if (spent + work / 2 > all->effort * all->unit) {
      break;
    }
    if (trial == 1 && number % 2 == 1) {
      try_forest(&restart);
    } else {
      (trial % 2 ? try_afresh : try_again)(&restart, work);
    }
  }
  task_free(all->task, restart.own.nodes);
}

static double unit_work(const problem_t *problem, critical_tuning_t tuning) {
  const double pass = (double)problem_pass(problem);
  return fmax(fmin(tuning.work, tuning.most_passes * pass),
              tuning.fewest_passes * pass);
}

void critical_search(task_t *task, const problem_t *problem,
                     const int32_t *order, double effort, uint64_t seed,
                     int32_t first, int32_t count, set_t *sets) {
  restarts_t all = {.task = task,
                    .problem = problem,
                    .order = order,
                    .start = set_new(task, problem),
                    .unit = unit_work(problem, critical_tuning(task)),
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
  if (task_stopped(task)) {
    return;
  }
  task->total = effort * all.unit * count;
  all.prefix = offer_prefix(all.states, order, &all.start);
  if (all.states->tuning.floor) {
    offer_plain_sets(all.states, &all.start);
  }
  task_parallel(task, count, run_restart, &all);
}
