/* The search for a set that leaves small strongly connected components.
 *
 * It takes the best of the tops of the starts, the top of an annealed order
 * (strong-order.c), and greedy damage. Then come rounds of parallel trials
 * (strong-run.h) of two kinds. Swaps (strong-swap.c) suit a set that leaves one
 * giant component, and bins (strong-bins.c) one that leaves many of a size. */
#include "strong-set.h"

#include "strong-bins.h"
#include "strong-damage.h"
#include "strong-swap.h"

/* A trial with bins tries this many limits for a budget. */
#define LIMITS_PER_TRIAL 2

typedef struct {
  const strong_problem_t *problem;
  const strong_search_t *search;
  strong_goal_t goal;
  strong_rounds_t rounds;
  bool swaps_gained; /* whether the last trial that gained was of that kind */
  int32_t *order;
  strong_set_t best;
  strong_set_t *found; /* by trial */
} strong_set_search_t;

/* The steps of an order that leave at most a limit, or -1 if none do. */
static int32_t steps_to(const strong_problem_t *problem, int32_t *items,
                        double limit) {
  forest_t forest = forest_new(problem);
  const strong_order_t order = {
      .items = items,
      .largest =
          TASK_ALLOC(problem->task, (size_t)problem->free_items + 1, double)};
  if (task_stopped(problem->task)) {
    return -1;
  }
  forest_curve(&forest, items, problem->free_items, order.largest);
  const int32_t steps = order_steps_to(problem, &order, limit);
  forest_free(&forest);
  task_free(problem->task, order.largest);
  return steps;
}

/* Offers the top of an order. For a budget, it passes over what does not fit.
 */
static void offer_top(strong_set_search_t *state, const int32_t *order,
                      int32_t *scratch) {
  const strong_problem_t *problem = state->problem;
  int32_t count = 0;
  double cost = 0;
  for (int32_t step = 0; step < problem->free_items; step++) {
    if (cost + strong_cost(problem, order[step]) <= state->goal.budget) {
      cost += strong_cost(problem, order[step]);
      scratch[count++] = order[step];
    }
  }
  if (state->goal.limit < INFINITY) {
    count = steps_to(problem, scratch, state->goal.limit);
  }
  if (count >= 0) {
    strong_set_offer(problem, state->goal, scratch, count, &state->best);
  }
}

/* Adds to a set, again and again, what does most damage for its cost. It goes
 * on while the goal asks for more and the work lasts, and returns the new
 * count. */
static int32_t add_by_damage(const strong_problem_t *problem,
                             strong_goal_t goal, double work, int32_t *set,
                             int32_t count) {
  bool *gone = strong_flags(problem, set, count);
  double *without = TASK_ALLOC(problem->task, problem->scenario.items, double);
  double left = strong_set_left(problem, set, count);
  double cost = strong_set_cost(problem, set, count);
  while (work > 0 && cost < goal.budget &&
         (left > goal.limit || goal.limit == INFINITY) &&
         task_tick(problem->task, 0)) {
    work -= strong_damage(problem, gone, without);
    int32_t best = -1;
    double most = 0;
    for (int32_t item = 0; item < problem->scenario.items; item++) {
      const double gain = (left - without[item]) / strong_cost(problem, item);
      if (gain > most && !gone[item] && !problem->scenario.shielded[item] &&
          cost + strong_cost(problem, item) <= goal.budget) {
        best = item;
        most = gain;
      }
    }
    if (best < 0) {
      break;
    }
    gone[best] = true;
    set[count++] = best;
    cost += strong_cost(problem, best);
    left = without[best];
  }
  task_free(problem->task, gone);
  task_free(problem->task, without);
  return count;
}

/* Anneals the bins for the target, or for limits below what the best set
 * leaves. Each run starts from that set and as much of the order as its limit
 * needs. */
static void try_bins(const strong_set_search_t *state, strong_run_t *run,
                     strong_set_t *best) {
  const strong_problem_t *problem = state->problem;
  const bool target = state->goal.limit < INFINITY;
  const int32_t runs = target ? 1 : LIMITS_PER_TRIAL;
  const double work = state->rounds.work / runs;
  int32_t *set = TASK_ALLOC(problem->task, problem->free_items, int32_t);
  /* The first step down is long, to find a cut through the middle, or short. */
  const double draw = random_unit(&run->random);
  double step =
      strong_chance(run, 40) ? 0.2 + 0.4 * draw : halved(2 + 6 * draw);
  for (int32_t at = 0; at < runs && !task_stopped(problem->task); at++) {
    const double limit = target ? state->goal.limit : best->left * (1 - step);
    memcpy(set, state->order, (size_t)problem->free_items * sizeof *set);
    strong_promote(problem, best->items, best->count, set);
    int32_t count = steps_to(problem, set, limit);
    bool gained = false;
    if (count >= 0) {
      count = strong_bins(problem, run, work, limit, set, count);
      count = add_by_damage(problem, state->goal, work / 8, set, count);
      gained = strong_set_offer(problem, state->goal, set, count, best);
    }
    step *= gained ? 0.5 : 0.125;
  }
  task_free(problem->task, set);
}

/* One trial in four is not of the kind that last gained. */
static bool is_swaps(const strong_set_search_t *state, int64_t index) {
  return state->swaps_gained !=
         (index % 2 == 1 && state->rounds.round % 2 == 1);
}

static void run_trial(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const strong_set_search_t *state = data;
  strong_run_t run = strong_run(state->search, -state->rounds.round, index);
  strong_set_t *best = state->found + index;
  strong_set_keep(state->goal, &state->best, best);
  if (is_swaps(state, index)) {
    strong_swap(state->problem, &run, state->rounds.work, state->goal, best);
  } else {
    try_bins(state, &run, best);
  }
}

/* Leaves out the members that make no difference, while the work lasts. */
static void prune(strong_set_search_t *state, double work, int32_t *scratch) {
  strong_set_t *best = &state->best;
  for (int32_t at = best->count - 1;
       at >= 0 && work > 0 && task_tick(state->problem->task, 0); at--) {
    memcpy(scratch, best->items, (size_t)best->count * sizeof *scratch);
    scratch[at] = scratch[best->count - 1];
    strong_set_offer(state->problem, state->goal, scratch, best->count - 1,
                     best);
    work -= strong_pass(state->problem);
  }
}

static void run_rounds(strong_set_search_t *state) {
  const strong_problem_t *problem = state->problem;
  const int32_t trials = state->search->tuning.trials;
  const double least =
      strong_set_left(problem, state->order, problem->free_items);
  state->found = TASK_ALLOC(problem->task, trials, strong_set_t);
  for (int32_t at = 0; state->found && at < trials; at++) {
    state->found[at] = strong_set_new(problem);
  }
  bool gained = true;
  while ((state->goal.limit < INFINITY ? state->best.cost > 0
                                       : state->best.left > least) &&
         strong_next_round(state->search, problem, gained, &state->rounds)) {
    task_parallel(problem->task, trials, run_trial, state);
    int32_t winner = -1;
    for (int32_t at = 0; at < trials; at++) {
      winner = strong_set_keep(state->goal, state->found + at, &state->best)
                   ? at
                   : winner;
    }
    gained = winner >= 0;
    state->swaps_gained =
        gained ? is_swaps(state, winner) : !state->swaps_gained;
  }
}

strong_set_t strong_set(const strong_problem_t *problem,
                        const strong_search_t *search, strong_starts_t starts,
                        strong_goal_t goal) {
  task_t *task = problem->task;
  strong_set_search_t state = {
      .problem = problem,
      .search = search,
      .goal = goal,
      .order = TASK_ALLOC(task, problem->free_items, int32_t),
      .best = strong_set_new(problem)};
  int32_t *scratch = TASK_ALLOC(task, problem->free_items, int32_t);
  for (int32_t at = 0; at < starts.count && !task_stopped(task); at++) {
    offer_top(&state, starts.orders[at], scratch);
  }
  if (state.best.cost == INFINITY) {
    return state.best;
  }
  strong_search_t shorter = *search;
  shorter.effort *= search->tuning.order_share;
  strong_order(problem, &shorter, starts, state.order);
  if (task_stopped(task)) {
    return state.best;
  }
  offer_top(&state, state.order, scratch);
  const double side_work = strong_allowance(&shorter, problem) / 2;
  const int32_t count = add_by_damage(problem, goal, side_work, scratch, 0);
  strong_set_offer(problem, goal, scratch, count, &state.best);
  run_rounds(&state);
  prune(&state, fmax(side_work, search->tuning.work), scratch);
  return state.best;
}
