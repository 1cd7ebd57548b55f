#include "outcome-distance-set.h"

#include "core-assert.h"
#include "outcome-distance-moves.h"

#include <math.h>
#include <string.h>

/* The starts, and then the descent, each count as this share of the progress.
 */
#define STAGE_SHARE 0.2

/* Besides the given ones, there are greedy starts by damage and by load. */
static int32_t count_plain_starts(const distance_search_t *search) {
  return search->start_count + 2;
}

/* Where any path will do, each has a twin that overshoots the budget. */
static int32_t count_starts(const distance_search_t *search) {
  return count_plain_starts(search) * (search->problem->reach ? 2 : 1);
}

/* What fits the budget from the top of an order. */
static void take_top(const distance_search_t *search, const int32_t *order,
                     double budget, removal_t *set) {
  for (int32_t at = 0; at < search->free_items; at++) {
    const double cost = amount_of(search->problem->scenario->cost, order[at]);
    if (cost <= budget) {
      budget -= cost;
      set->items[set->count++] = order[at];
    }
  }
}

/* Where any path will do, there are more starts, and greedy ones gain less. */
static double greedy_work(const distance_search_t *search) {
  const distance_tuning_t *tuning = &search->tuning;
  return search_work(search) * (search->problem->reach ? tuning->overshoot_share
                                                       : tuning->greedy_share);
}

static void load_start(mover_t *mover, int32_t start, removal_t *set) {
  const distance_search_t *search = mover->search;
  const distance_tuning_t *tuning = &search->tuning;
  const bool overshoots = start >= count_plain_starts(search);
  const int32_t kind = start % count_plain_starts(search);
  const double budget = mover->budget * (overshoots ? tuning->overshoot : 1);
  if (kind < search->start_count) {
    take_top(search, search->starts[kind].items, budget, set);
  } else {
    const greedy_plan_t plan = {search->starts->items, search->free_items,
                                budget, greedy_work(search),
                                kind > search->start_count};
    set->count = remove_greedily(search, plan, set->items);
  }
  if (overshoots) {
    mover_load_trimmed(mover, set);
  } else {
    mover_load(mover, set);
  }
}

/* The starts, the best first. */
static removal_t *make_starts(mover_t *mover) {
  const distance_search_t *search = mover->search;
  task_t *task = search->problem->task;
  removal_t *starts = TASK_ALLOC(task, count_starts(search), removal_t);
  for (int32_t at = 0; starts && at < count_starts(search); at++) {
    removal_t set = removal_new(search);
    if (task_stopped(task)) {
      break;
    }
    load_start(mover, at, &set);
    set.left = counter_sum(&mover->counter);
    int32_t place = at;
    for (; place > 0 && set.left < starts[place - 1].left; place--) {
      starts[place] = starts[place - 1];
    }
    starts[place] = set;
  }
  return starts;
}

typedef struct {
  const distance_search_t *search;
  double budget;
  const removal_t *starts;
  int32_t runs;
  double work; /* of each run */
  double heat;
  double swap_share; /* of that work */
  removal_t *found;  /* by run */
} set_runs_t;

/* A draw from about the exponential distribution, without libm: the tosses of a
 * coin until it shows heads, plus a uniform part. */
static double draw_patience(random_t *random) {
  const int32_t tosses =
      lowest_set_bit(random_bits(random) | (UINT64_C(1) << 63));
  return tosses + random_unit(random);
}

static void anneal(const set_runs_t *runs, mover_t *mover, removal_t *kept,
                   removal_t *best) {
  const distance_search_t *search = runs->search;
  task_t *task = search->problem->task;
  mover_load(mover, kept);
  mover_survey(mover, false);
  const double overshoot_share =
      search->problem->reach ? search->tuning.overshoot_moves : 0;
  double overshoot_work = 0;
  double swap_work = 0;
  while (mover_work(mover) < runs->work && best->left > 0 &&
         walker_pace(&mover->counter.walker)) {
    const double before = mover_work(mover);
    if (overshoot_work < overshoot_share * before) {
      move_overshoot(mover);
      overshoot_work += mover_work(mover) - before;
    } else if (swap_work < runs->swap_share * (before - overshoot_work)) {
      move_swap(mover);
      swap_work += mover_work(mover) - before;
    } else {
      move_rebuild(mover);
    }
    const double rest = 1 - before / runs->work;
    const double allowed =
        runs->heat * rest * rest * draw_patience(&mover->random);
    if (mover->set.left > kept->left + allowed) {
      mover_load(mover, kept);
      continue;
    }
    removal_copy(kept, &mover->set);
    if (surely_lower(kept->left, best->left)) {
      removal_copy(best, kept);
    }
  }
  task_tick(task, (1 - 2 * STAGE_SHARE) / runs->runs);
}

/* The runs take the starts in turn. */
static void run_annealing(void *data, int64_t run, int32_t thread) {
  (void)thread;
  const set_runs_t *runs = data;
  const distance_search_t *search = runs->search;
  task_t *task = search->problem->task;
  mover_t mover =
      mover_new(search, runs->budget, runs->runs == 1, (uint64_t)run + 1);
  removal_t kept = removal_new(search);
  runs->found[run] = removal_new(search);
  if (!task_stopped(task)) {
    removal_copy(&kept, runs->starts + run % count_starts(search));
    removal_copy(runs->found + run, &kept);
    anneal(runs, &mover, &kept, runs->found + run);
  }
  task_free(task, kept.items);
  mover_free(&mover);
}

/* Improves the first of the starts. */
static void anneal_starts(mover_t *mover, removal_t *starts, double intact,
                          double count_work) {
  const distance_search_t *search = mover->search;
  const distance_tuning_t *tuning = &search->tuning;
  task_t *task = search->problem->task;
  mover_load(mover, starts);
  mover_survey(mover, false);
  const double members = fmax(starts->count, 1);
  const double round = members * mover->pass_work;
  /* The greedy starts took about one round and a half, and the descent will
   * take two. */
  const double total = search_work(search);
  const double spare = total - 1.5 * fmin(round, tuning->greedy_share * total) -
                       fmin(2 * round, tuning->descent_share * total);
  const double work = fmin(spare, search->effort * tuning->set_passes *
                                      search->free_items * round);
  const int32_t count = (int32_t)fmax(
      1, fmin(work / (tuning->run_passes * round), tuning->most_runs));
  set_runs_t runs = {search,
                     mover->budget,
                     starts,
                     count,
                     work / count,
                     tuning->heat * (intact - starts->left) / members,
                     mover->pass_work /
                         (mover->pass_work + tuning->pass_swaps * count_work),
                     TASK_ALLOC(task, count, removal_t)};
  task_loop(task, count > 1, count, run_annealing, &runs);
  for (int32_t run = 0; run < count && !task_stopped(task); run++) {
    if (surely_lower(runs.found[run].left, starts->left)) {
      removal_copy(starts, runs.found + run);
    }
  }
}

/* Tries to replace each member in turn, the last first, until a whole round
 * gains nothing or the work runs out. */
static void descend(mover_t *mover, removal_t *best, double work) {
  const double limit = mover_work(mover) + work;
  int32_t place = 0;
  mover_load(mover, best);
  for (int32_t failures = 0;
       failures < best->count && best->left > 0 && mover_work(mover) < limit &&
       !task_stopped(mover->search->problem->task);
       failures++) {
    place = (place > 0 && place <= best->count ? place : best->count) - 1;
    move_replace(mover, place);
    if (surely_lower(mover->set.left, best->left)) {
      removal_copy(best, &mover->set);
      failures = 0;
    }
    mover_load(mover, best);
  }
}

int32_t distance_set(const distance_search_t *search, double budget,
                     int32_t *members) {
  task_t *task = search->problem->task;
  task->total = 1;
  mover_t mover = mover_new(search, budget, true, 0);
  if (task_stopped(task) || search->free_items == 0) {
    return 0;
  }
  const double before = mover_work(&mover);
  const double intact = counter_sum(&mover.counter);
  const double count_work = mover_work(&mover) - before;
  removal_t *best = make_starts(&mover);
  if (!task_tick(task, STAGE_SHARE)) {
    return 0;
  }
  anneal_starts(&mover, best, intact, count_work);
  descend(&mover, best, search->tuning.descent_share * search_work(search));
  mover_prune(&mover);
  ASSERT(task_stopped(task) ||
         fabs(counter_sum(&mover.counter) - best->left) <= 1e-9 * best->left);
  memcpy(members, mover.set.items, (size_t)mover.set.count * sizeof *members);
  return mover.set.count;
}
