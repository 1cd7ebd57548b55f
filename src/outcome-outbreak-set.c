#include "outcome-outbreak-set.h"

#include "outcome-outbreak-greedy.h"
#include "outcome-outbreak-swap.h"

#include <math.h>

/* A sweep has at least this many moves, however few the members are. */
#define SHORTEST_SWEEP 8

/* The mean number of flips in a move. */
#define FLIPS_PER_MOVE 1.5

/* The members that are flipped to see how much work that is, and the share of
 * the search's work that may go to it. */
#define PILOT_FLIPS 8
#define PILOT_SHARE 0.01

typedef struct {
  outbreak_ledger_t *ledger;
  double budget;
  random_t random;
  item_list_t best;  /* on the last samples */
  item_list_t rival; /* what the best was, before those samples changed it */
} set_search_t;

static void take_top(const set_search_t *search, const item_list_t *order,
                     item_list_t *top) {
  const outbreak_ledger_t *ledger = search->ledger;
  double spent = 0;
  top->count = 0;
  for (int32_t at = 0; at < order->count; at++) {
    const int32_t item = order->items[at];
    if (!ledger->model.question.scenario.shielded[item] &&
        spent + ledger_cost(ledger, item) <= search->budget) {
      spent += ledger_cost(ledger, item);
      top->items[top->count++] = item;
    }
  }
}

static int64_t cases_with(outbreak_ledger_t *ledger, const item_list_t *set) {
  ledger_assign(ledger, set);
  ledger_recount(ledger);
  return ledger->cases;
}

/* Makes a greedy choice, and keeps the best of that and the starts. */
static void choose_start(set_search_t *search, double greedy_work,
                         const item_list_t *starts, int32_t count) {
  outbreak_ledger_t *ledger = search->ledger;
  outbreak_greedy(ledger, search->budget, greedy_work);
  item_list_copy(&search->best, &ledger->taken);
  const double work = ledger->tuning.choice_share * ledger->allowance;
  ledger_draw(ledger, work / (count + 1) / ledger->sample_work);
  int64_t least = cases_with(ledger, &search->best);
  for (int32_t at = 0; at < count; at++) {
    take_top(search, starts + at, &search->rival);
    if (cases_with(ledger, &search->rival) < least) {
      least = ledger->cases;
      item_list_copy(&search->best, &search->rival);
    }
  }
  item_list_copy(&search->rival, &search->best);
}

/* The work of flipping a member of the best set, for each sample. */
static double flip_work(const set_search_t *search) {
  outbreak_ledger_t *ledger = search->ledger;
  const item_list_t *best = &search->best;
  const double work = PILOT_SHARE * ledger->allowance;
  ledger_draw(ledger, work / (2 * PILOT_FLIPS) / ledger->sample_work);
  cases_with(ledger, best);
  const double before = ledger->work;
  for (int64_t flip = 0; flip < PILOT_FLIPS; flip++) {
    ledger_assign(ledger, best);
    ledger_flip(ledger, best->items[flip * best->count / PILOT_FLIPS]);
  }
  return (ledger->work - before) / PILOT_FLIPS / (double)ledger->samples;
}

/* Swaps on new samples, from the better there of the best set and its rival. */
static void run_stage(set_search_t *search, const swap_plan_t *plan,
                      double samples) {
  outbreak_ledger_t *ledger = search->ledger;
  ledger_draw(ledger, samples);
  const int64_t rival_cases = cases_with(ledger, &search->rival);
  if (rival_cases < cases_with(ledger, &search->best)) {
    cases_with(ledger, &search->rival);
  }
  item_list_copy(&search->rival, &ledger->taken);
  outbreak_swap(ledger, plan, &search->random, &search->best);
}

/* Returns whether there was the work for any stage. */
static bool run_stages(set_search_t *search) {
  outbreak_ledger_t *ledger = search->ledger;
  const outbreak_tuning_t *tuning = &ledger->tuning;
  const double move_work = FLIPS_PER_MOVE * flip_work(search);
  const double sweep = fmax(SHORTEST_SWEEP, search->best.count);
  bool ran = false;
  for (int32_t left = tuning->stages; left > 0; left--) {
    double haste = 1;
    for (int32_t later = 1; later < left; later++) {
      haste *= tuning->growth;
    }
    const double work = (ledger->allowance - ledger->work) / left;
    const double moves = haste * tuning->sweeps * sweep;
    const double samples = work / (moves * move_work + 3 * ledger->sample_work);
    const bool enough = samples >= tuning->least_samples;
    if (enough || (ledger->model.question.exact && work > 0)) {
      const swap_plan_t plan = {search->budget, work, 2 * moves, left > 1};
      run_stage(search, &plan, fmin(samples, ledger->most_samples / haste));
      ran = true;
    }
  }
  return ran;
}

void outbreak_set(outbreak_ledger_t *ledger, double budget,
                  const item_list_t *starts, int32_t start_count) {
  task_t *task = ledger->model.task;
  const outbreak_question_t *question = &ledger->model.question;
  const int32_t items = question->scenario.items;
  set_search_t search = {ledger,
                         budget,
                         random_stream(question->seed, 0),
                         {TASK_ALLOC(task, items, int32_t), 0},
                         {TASK_ALLOC(task, items, int32_t), 0}};
  if (task_stopped(task)) {
    return;
  }
  choose_start(&search, ledger->tuning.greedy_share * ledger->allowance, starts,
               start_count);
  if (search.best.count > 0 && !run_stages(&search)) {
    const double rest =
        (1 - ledger->tuning.choice_share) * ledger->allowance - ledger->work;
    item_list_t first = {TASK_ALLOC(task, items, int32_t), 0};
    if (rest > 0 && !task_stopped(task)) {
      item_list_copy(&first, &search.best);
      choose_start(&search, rest, &first, 1);
    }
  }
  ledger_assign(ledger, &search.best);
}
