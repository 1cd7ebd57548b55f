#include "outcome-outbreak-swap.h"

#include <math.h>

#define NO_ITEM (-1)

typedef struct {
  outbreak_ledger_t *ledger;
  const swap_plan_t *plan;
  random_t *random;
  int32_t items;
  double cheapest;   /* of all costs */
  double *yield;     /* by member: its cases for its cost, when last known */
  item_list_t round; /* the members that have yet to be tried in this sweep */

  /* The ledger as it was before the move. */
  item_list_t kept;
  int64_t kept_cases;
  int64_t *kept_prevented;
} swapper_t;

static void keep_state(swapper_t *swapper) {
  const outbreak_ledger_t *ledger = swapper->ledger;
  item_list_copy(&swapper->kept, &ledger->taken);
  swapper->kept_cases = ledger->cases;
  memcpy(swapper->kept_prevented, ledger->prevented,
         (size_t)swapper->items * sizeof *ledger->prevented);
}

static void undo_move(const swapper_t *swapper) {
  outbreak_ledger_t *ledger = swapper->ledger;
  ledger_assign(ledger, &swapper->kept);
  ledger->cases = swapper->kept_cases;
  memcpy(ledger->prevented, swapper->kept_prevented,
         (size_t)swapper->items * sizeof *ledger->prevented);
}

static void take(const swapper_t *swapper, int32_t item) {
  swapper->yield[item] = ledger_yield(swapper->ledger, item);
  ledger_flip(swapper->ledger, item);
}

/* Returns the cases that the member had prevented. */
static int64_t put_back(const swapper_t *swapper, int32_t member) {
  ledger_flip(swapper->ledger, member);
  swapper->yield[member] = ledger_yield(swapper->ledger, member);
  return swapper->ledger->prevented[member];
}

static int32_t best_item(const swapper_t *swapper, double room,
                         int32_t barred) {
  outbreak_ledger_t *ledger = swapper->ledger;
  int32_t best = NO_ITEM;
  double most = 0;
  for (int32_t item = 0; item < swapper->items; item++) {
    if (ledger_helps(ledger, item, room) && item != barred &&
        ledger_yield(ledger, item) > most) {
      best = item;
      most = ledger_yield(ledger, item);
    }
  }
  ledger_charge(ledger, 3.0 * swapper->items);
  return best;
}

/* Spends the rest of the budget, and returns whether that leaves fewer cases
 * than `limit`. The last item is not taken if it is plain that it would not. */
static bool refill(const swapper_t *swapper, int32_t barred, int64_t limit) {
  const outbreak_ledger_t *ledger = swapper->ledger;
  while (!task_stopped(ledger->model.task)) {
    const double room = swapper->plan->budget - ledger_spent(ledger);
    const int32_t item = best_item(swapper, room, barred);
    if (item == NO_ITEM) {
      break;
    }
    const bool last = room - ledger_cost(ledger, item) < swapper->cheapest;
    if (last && ledger->cases - ledger->prevented[item] >= limit) {
      return false;
    }
    take(swapper, item);
  }
  return ledger->cases < limit;
}

/* The cases that a move must stay below. `stake` is what it has put back. */
static int64_t case_limit(const swapper_t *swapper, int64_t stake,
                          double heat) {
  const double leeway = heat * random_unit(swapper->random) * (double)stake;
  return swapper->kept_cases +
         (int64_t)fmin(leeway, (double)swapper->kept_cases);
}

/* A member that prevents nothing is dropped, even if nothing replaces it. */
static bool replace_member(const swapper_t *swapper, int32_t member,
                           double heat) {
  const int64_t stake = put_back(swapper, member);
  return refill(swapper, member,
                case_limit(swapper, stake, heat) + (stake == 0));
}

/* An item that is drawn by the square of the cases that it would prevent. */
static int32_t draw_newcomer(const swapper_t *swapper) {
  outbreak_ledger_t *ledger = swapper->ledger;
  int32_t drawn = NO_ITEM;
  double total = 0;
  for (int32_t item = 0; item < swapper->items; item++) {
    if (ledger_helps(ledger, item, swapper->plan->budget)) {
      const double cases = (double)ledger->prevented[item];
      total += cases * cases;
      drawn =
          random_unit(swapper->random) * total <= cases * cases ? item : drawn;
    }
  }
  ledger_charge(ledger, 6.0 * swapper->items);
  return drawn;
}

/* A member with a low yield. Those are out of date, so chance has a say. */
static int32_t weak_member(const swapper_t *swapper, int32_t spared) {
  const item_list_t *taken = &swapper->ledger->taken;
  int32_t weakest = spared;
  double least = INFINITY;
  for (int32_t at = 0; at < taken->count; at++) {
    const int32_t member = taken->items[at];
    const double yield =
        swapper->yield[member] * (1 + random_unit(swapper->random));
    if (member != spared && yield < least) {
      weakest = member;
      least = yield;
    }
  }
  return weakest;
}

static bool force_newcomer(const swapper_t *swapper, double heat) {
  const int32_t newcomer = draw_newcomer(swapper);
  if (newcomer == NO_ITEM) {
    return false;
  }
  take(swapper, newcomer);
  int64_t stake = 0;
  while (ledger_spent(swapper->ledger) > swapper->plan->budget) {
    stake += put_back(swapper, weak_member(swapper, newcomer));
  }
  return refill(swapper, NO_ITEM, case_limit(swapper, stake, heat));
}

/* Each member in turn, in a new random order for each sweep. */
static int32_t next_member(swapper_t *swapper) {
  item_list_t *round = &swapper->round;
  int32_t member = NO_ITEM;
  do {
    if (round->count == 0) {
      item_list_copy(round, &swapper->ledger->taken);
      random_shuffle(swapper->random, round->items, round->count);
    }
    member = round->items[--round->count];
  } while (!swapper->ledger->gone[member]);
  return member;
}

/* Returns whether the move was accepted. */
static bool try_move(swapper_t *swapper, double heat, bool may_force) {
  const double forced = may_force ? swapper->ledger->tuning.forced_share : 0;
  keep_state(swapper);
  const bool accepted =
      random_unit(swapper->random) < forced
          ? force_newcomer(swapper, heat)
          : replace_member(swapper, next_member(swapper), heat);
  if (!accepted) {
    undo_move(swapper);
  }
  return accepted;
}

static void run_moves(swapper_t *swapper, item_list_t *best) {
  const outbreak_ledger_t *ledger = swapper->ledger;
  const swap_plan_t *plan = swapper->plan;
  const double start = ledger->work;
  refill(swapper, NO_ITEM, INT64_MAX);
  item_list_copy(best, &ledger->taken);
  int64_t least = ledger->cases;
  int32_t failures = 0;
  for (int64_t move = 0;
       ledger->taken.count > 0 && !task_stopped(ledger->model.task); move++) {
    const double done =
        fmax((ledger->work - start) / plan->work, (double)move / plan->moves);
    const bool settled =
        swapper->round.count == 0 && failures >= ledger->taken.count;
    if (done >= 1 || (settled && !plan->exploring)) {
      break;
    }
    const double heat = plan->exploring ? ledger->tuning.heat * (1 - done) : 0;
    failures = try_move(swapper, heat, plan->exploring) ? 0 : failures + 1;
    if (ledger->cases < least ||
        (ledger->cases == least && ledger->taken.count < best->count)) {
      least = ledger->cases;
      item_list_copy(best, &ledger->taken);
    }
  }
}

void outbreak_swap(outbreak_ledger_t *ledger, const swap_plan_t *plan,
                   random_t *random, item_list_t *best) {
  task_t *task = ledger->model.task;
  const int32_t items = ledger->model.question.scenario.items;
  swapper_t swapper = {.ledger = ledger,
                       .plan = plan,
                       .random = random,
                       .items = items,
                       .cheapest = ledger_cheapest(ledger),
                       .yield = TASK_ALLOC(task, items, double),
                       .round = {TASK_ALLOC(task, items, int32_t), 0},
                       .kept = {TASK_ALLOC(task, items, int32_t), 0},
                       .kept_prevented = TASK_ALLOC(task, items, int64_t)};
  if (!task_stopped(task)) {
    run_moves(&swapper, best);
  }
  task_free(task, swapper.yield);
  task_free(task, swapper.round.items);
  task_free(task, swapper.kept.items);
  task_free(task, swapper.kept_prevented);
}
