/* The search for an order that breaks up the strongly connected components.
 *
 * It takes the best of the starts and of a greedy order (strong-greedy.c). Then
 * come rounds of parallel trials (strong-run.h). Components do not affect each
 * other, so a trial works on each as a problem of its own:
 *
 * 1. Some trials first seek a new cut (strong-bins.c) and put it at the front.
 *    It leaves either small pieces, which suits a random graph, or pieces of
 *    about half the value, which suits a lattice or communities.
 * 2. The spine is annealed (strong-anneal.c).
 * 3. The pieces that are left once the value is halved are treated likewise.
 *
 * The new order of a component is kept if its true area is no higher. Memory is
 * O(N + M) for each thread. */
#include "strong-order.h"

#include "strong-anneal.h"
#include "strong-bins.h"
#include "strong-greedy.h"

/* A component is passed over if its work would not cover this many passes,
 * which is about what it takes to set it up and measure it. */
#define FEWEST_PASSES 12

typedef enum {
  RECIPE_ANNEAL,
  RECIPE_SHATTER,
  RECIPE_BISECT,
  RECIPES
} strong_recipe_t;

typedef struct {
  strong_run_t run;
  strong_recipe_t recipe;
  double least; /* the largest component that no attack can break */
} order_trial_t;

static void improve_pieces(const strong_problem_t *problem,
                           order_trial_t *trial, double work, int32_t first,
                           strong_order_t *order);

/* Puts a new cut at the front of a settled order, and settles it again. */
static void recut(forest_t *forest, order_trial_t *trial, double work,
                  strong_order_t *order) {
  const strong_problem_t *problem = forest->problem;
  strong_run_t *run = &trial->run;
  const double draw = random_unit(&run->random);
  const double share = trial->recipe == RECIPE_BISECT
                           ? 0.5 + draw / 4
                           : halved(2 - draw * halvings(problem->nodes));
  const double limit =
      fmax(share * order->largest[0], order->largest[problem->free_items]);
  int32_t count = order_steps_to(problem, order, limit);
  int32_t *set = TASK_ALLOC(problem->task, problem->free_items, int32_t);
  if (task_stopped(problem->task)) {
    return;
  }
  memcpy(set, order->items, (size_t)count * sizeof *set);
  count = strong_bins(problem, run, work, limit, set, count);
  bool *barred = strong_flags(problem, set, count);
  if (task_stopped(problem->task)) {
    return;
  }
  for (int32_t item = 0; item < problem->scenario.items; item++) {
    barred[item] = !barred[item];
  }
  strong_greedy(problem, problem->scenario.shielded, run->tuning->refreshes,
                order->items);
  strong_promote(problem, set, count, order->items);
  strong_greedy(problem, barred, run->tuning->refreshes, order->items);
  order_settle(forest, trial->least, order);
  task_free(problem->task, set);
  task_free(problem->task, barred);
}

/* Improves the order of a strongly connected problem. */
static void improve_component(const strong_problem_t *problem,
                              order_trial_t trial, double work,
                              strong_order_t *best) {
  const strong_tuning_t *tuning = trial.run.tuning;
  forest_t forest = forest_new(problem);
  strong_order_t order = order_new(problem);
  order_settle(&forest, trial.least, best);
  if (task_stopped(problem->task)) {
    return;
  }
  order_copy(problem, best, &order);
  if (trial.recipe != RECIPE_ANNEAL) {
    recut(&forest, &trial, tuning->cut_share * work, &order);
    work *= 1 - tuning->cut_share;
  }
  if (trial.recipe == RECIPE_SHATTER) {
    trial.recipe = RECIPE_ANNEAL;
  }
  const double piece_work =
      work * (trial.recipe == RECIPE_BISECT ? 1 - tuning->piece_share
                                            : tuning->piece_share);
  strong_anneal(problem, &trial.run, work - piece_work, trial.least, &order);
  order_settle(&forest, trial.least, &order);
  if (task_stopped(problem->task)) {
    return;
  }
  const int32_t halved_at =
      order_steps_to(problem, &order, order.largest[0] / 2);
  if (halved_at > 0) {
    improve_pieces(problem, &trial, piece_work, halved_at, &order);
    order_settle(&forest, trial.least, &order);
  }
  if (!task_stopped(problem->task) && order.area <= best->area) {
    order_copy(problem, &order, best);
  }
  order_free(problem, &order);
  forest_free(&forest);
}

/* The components that are left after the first steps of a settled order. */
typedef struct {
  bool *gone;
  strong_t pieces;
  int32_t *step;  /* by item */
  int32_t *local; /* scratch */
  double *weight; /* by piece: about its area */
  double total;
} remains_t;

static remains_t find_remains(const strong_problem_t *problem,
                              const strong_order_t *order, int32_t first,
                              double least) {
  task_t *task = problem->task;
  remains_t remains = {.gone = strong_flags(problem, order->items, first),
                       .pieces = strong_new(task, problem->nodes),
                       .step =
                           TASK_ALLOC(task, problem->scenario.items, int32_t),
                       .local = TASK_ALLOC(task, problem->nodes, int32_t),
                       .weight = TASK_ALLOC(task, problem->nodes, double)};
  if (task_stopped(task)) {
    return remains;
  }
  strong_split(problem, remains.gone, &remains.pieces);
  for (int32_t step = first; step < problem->free_items; step++) {
    const int32_t item = order->items[step];
    const int32_t node =
        problem->scenario.links ? problem->graph.out.neighbors[item] : item;
    const double area =
        strong_cost(problem, item) * fmax(0, order->largest[step] - least);
    remains.step[item] = step;
    remains.weight[remains.pieces.component[node]] += area;
    remains.total += area;
  }
  return remains;
}

/* Reorders the items of a part among the steps that they hold. */
static void improve_part(const strong_part_t *part, const int32_t *step,
                         order_trial_t *trial, double work, int32_t *items) {
  const strong_problem_t *problem = &part->problem;
  uint64_t *keys = TASK_ALLOC(problem->task, problem->free_items, uint64_t);
  strong_order_t order = order_new(problem);
  if (task_stopped(problem->task)) {
    return;
  }
  int32_t count = 0;
  for (int32_t item = 0; item < problem->scenario.items; item++) {
    if (!problem->scenario.shielded[item]) {
      keys[count++] = (uint64_t)step[part->item[item]] << 32 | (uint32_t)item;
    }
  }
  sort_keys(keys, count);
  for (int32_t at = 0; at < count; at++) {
    order.items[at] = (int32_t)(uint32_t)keys[at];
  }
  order_trial_t own = *trial;
  own.run.random = random_stream(random_bits(&trial->run.random), 0);
  improve_component(problem, own, work, &order);
  for (int32_t at = 0; at < count; at++) {
    items[keys[at] >> 32] = part->item[order.items[at]];
  }
  order_free(problem, &order);
  task_free(problem->task, keys);
}

/* Shares work among the components that are left after the `first` steps of a
 * settled order, which must then be settled again. */
static void improve_pieces(const strong_problem_t *problem,
                           order_trial_t *trial, double work, int32_t first,
                           strong_order_t *order) {
  task_t *task = problem->task;
  const remains_t remains = find_remains(problem, order, first, trial->least);
  const strong_t *pieces = &remains.pieces;
  for (int32_t piece = 0; piece < pieces->count && !task_stopped(task);
       piece++) {
    if (pieces->starts[piece + 1] - pieces->starts[piece] < 2 ||
        remains.weight[piece] == 0) {
      continue;
    }
    const strong_part_t part =
        strong_part(problem, remains.gone, pieces, piece, remains.local);
    const double pass = strong_pass(&part.problem);
    const double share = fmin(work * (remains.weight[piece] / remains.total),
                              trial->run.tuning->most_passes * pass);
    if (part.problem.free_items > 1 && share >= FEWEST_PASSES * pass) {
      improve_part(&part, remains.step, trial, share, order->items);
    }
    strong_part_free(&part);
  }
  task_free(task, remains.gone);
  strong_free(task, pieces);
  task_free(task, remains.step);
  task_free(task, remains.local);
  task_free(task, remains.weight);
}

typedef struct {
  const strong_problem_t *problem;
  const strong_search_t *search;
  strong_starts_t starts;
  strong_rounds_t rounds;
  strong_recipe_t favourite; /* that of the last trial that gained */
  strong_order_t settled;    /* the best */
  strong_order_t *found;     /* by trial */
  double *given;             /* by start: its area as it was given */
} order_search_t;

static void settle_alone(const strong_problem_t *problem, strong_order_t *order,
                         double *before) {
  forest_t forest = forest_new(problem);
  const double area = order_settle(&forest, 0, order);
  if (before) {
    *before = area;
  }
  forest_free(&forest);
}

/* Measures a start, or after the last of them, the greedy order. */
static void measure_start(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const order_search_t *state = data;
  const strong_problem_t *problem = state->problem;
  strong_order_t *order = state->found + index;
  const bool greedy = index == state->starts.count;
  *order = order_new(problem);
  if (task_stopped(problem->task)) {
    return;
  }
  memcpy(order->items, state->starts.orders[greedy ? 0 : index],
         (size_t)problem->free_items * sizeof(int32_t));
  if (greedy) {
    strong_greedy(problem, problem->scenario.shielded,
                  state->search->tuning.refreshes, order->items);
  }
  settle_alone(problem, order, state->given + index);
}

/* Half of the trials follow the favourite, and the others take turns. */
static strong_recipe_t recipe_of(const order_search_t *state, int64_t index) {
  return index % 2 == 0
             ? state->favourite
             : (strong_recipe_t)((state->rounds.round + index / 2) % RECIPES);
}

static void run_trial(void *data, int64_t index, int32_t thread) {
  (void)thread;
  const order_search_t *state = data;
  const strong_problem_t *problem = state->problem;
  strong_order_t *order = state->found + index;
  order_trial_t trial = {strong_run(state->search, state->rounds.round, index),
                         recipe_of(state, index),
                         state->settled.largest[problem->free_items]};
  *order = order_new(problem);
  if (task_stopped(problem->task)) {
    return;
  }
  order_copy(problem, &state->settled, order);
  improve_pieces(problem, &trial, state->rounds.work, 0, order);
  settle_alone(problem, order, NULL);
}

/* Keeps the best of some orders that were found, and frees them. Returns its
 * index, or -1 if it is no better than the last. */
static int32_t keep_best(order_search_t *state, int32_t count) {
  int32_t best = -1;
  for (int32_t at = 0; at < count && !task_stopped(state->problem->task);
       at++) {
    best = state->found[at].area < state->settled.area ? at : best;
    if (state->found[at].area <= state->settled.area) {
      order_copy(state->problem, state->found + at, &state->settled);
    }
    order_free(state->problem, state->found + at);
  }
  return best;
}

/* Replaces `items`, whose area is given, if the best order does better. */
static void publish(const order_search_t *state, int32_t *items, double *area) {
  const strong_problem_t *problem = state->problem;
  int32_t *delayed = TASK_ALLOC(problem->task, problem->free_items, int32_t);
  const double own = order_delay(problem, &state->settled, delayed);
  if (own < *area) {
    *area = own;
    memcpy(items, delayed, (size_t)problem->free_items * sizeof *items);
  }
  task_free(problem->task, delayed);
}

void strong_order(const strong_problem_t *problem,
                  const strong_search_t *search, strong_starts_t starts,
                  int32_t *items) {
  task_t *task = problem->task;
  const int32_t trials = search->tuning.trials;
  order_search_t state = {
      .problem = problem,
      .search = search,
      .starts = starts,
      .settled = order_new(problem),
      .found = TASK_ALLOC(task, (size_t)starts.count + 1 + (size_t)trials,
                          strong_order_t),
      .given = TASK_ALLOC(task, (size_t)starts.count + 1, double)};
  task_parallel(task, (int64_t)starts.count + 1, measure_start, &state);
  keep_best(&state, starts.count + 1);
  double area = INFINITY;
  for (int32_t at = 0; at < starts.count && !task_stopped(task); at++) {
    if (at == 0 || state.given[at] < area) {
      area = state.given[at];
      memcpy(items, starts.orders[at],
             (size_t)problem->free_items * sizeof *items);
    }
  }
  publish(&state, items, &area);
  bool gained = true;
  while (strong_next_round(search, problem, gained, &state.rounds)) {
    task_parallel(task, trials, run_trial, &state);
    const int32_t best = keep_best(&state, trials);
    gained = best >= 0;
    if (gained) {
      state.favourite = recipe_of(&state, best);
      publish(&state, items, &area);
    }
  }
  order_free(problem, &state.settled);
  task_free(task, state.found);
  task_free(task, state.given);
}
