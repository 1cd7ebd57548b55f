#include "outcome-outbreak-greedy.h"

#include "core-heap.h"

#include <math.h>

/* The steps that it takes to put an item in the heap. */
enum { HEAP_STEPS = 6 };

typedef struct {
  outbreak_ledger_t *ledger;
  heap_t heap;
  double budget;
  double all_costs; /* the most that can be spent */
  double spent;
  double start; /* the ledger's work at first */
  double work;
} greedy_t;

/* Whether the work so far is no more than what has been spent allows. An order
 * gets half of its work for the first sixteenth of its cost. */
static bool on_schedule(const greedy_t *greedy, double spent) {
  const double share = spent / greedy->all_costs;
  const double due = isfinite(greedy->budget) ? share : sqrt(sqrt(share));
  return greedy->ledger->work - greedy->start <= due * greedy->work;
}

static void rank_items(greedy_t *greedy) {
  outbreak_ledger_t *ledger = greedy->ledger;
  const int32_t items = ledger->model.question.scenario.items;
  heap_t *heap = &greedy->heap;
  memset(heap->places, 0, (size_t)items * sizeof *heap->places);
  heap->count = 0;
  for (int32_t item = 0; item < items; item++) {
    if (ledger_helps(ledger, item, greedy->budget - greedy->spent)) {
      heap_set(heap, item, -ledger_yield(ledger, item));
    }
  }
  ledger_charge(ledger, (double)HEAP_STEPS * items);
}

static void draw_samples(const greedy_t *greedy) {
  outbreak_ledger_t *ledger = greedy->ledger;
  const double round_work = greedy->work / ledger->tuning.rounds;
  ledger_draw(ledger, round_work / ledger->sample_work);
  ledger_recount(ledger);
}

/* Takes items by the sums as they stand, until the work is on schedule. */
static void take_several(greedy_t *greedy) {
  outbreak_ledger_t *ledger = greedy->ledger;
  do {
    const int32_t item = heap_pop(&greedy->heap);
    if (greedy->spent + ledger_cost(ledger, item) <= greedy->budget) {
      greedy->spent += ledger_cost(ledger, item);
      ledger_mark(ledger, item);
    }
  } while (greedy->heap.count > 0 && !on_schedule(greedy, greedy->spent));
}

void outbreak_greedy(outbreak_ledger_t *ledger, double budget, double work) {
  task_t *task = ledger->model.task;
  const scenario_t *scenario = &ledger->model.question.scenario;
  greedy_t greedy = {.ledger = ledger,
                     .heap = heap_new(task, scenario->items),
                     .budget = budget,
                     .work = work};
  const double cheapest = ledger_cheapest(ledger);
  for (int32_t item = 0; item < scenario->items; item++) {
    if (!scenario->shielded[item]) {
      greedy.all_costs += ledger_cost(ledger, item);
    }
  }
  greedy.all_costs = fmin(greedy.all_costs, budget);
  while (ledger->taken.count > 0) {
    ledger_mark(ledger, ledger->taken.items[0]);
  }
  draw_samples(&greedy);
  greedy.start = ledger->work;
  while (!task_stopped(task)) {
    rank_items(&greedy);
    if (greedy.heap.count == 0) {
      break;
    }
    const int32_t best = greedy.heap.items[0];
    if (on_schedule(&greedy, greedy.spent + ledger_cost(ledger, best))) {
      greedy.spent += ledger_cost(ledger, best);
      ledger_flip(ledger, best);
      continue;
    }
    take_several(&greedy);
    if (greedy.spent + cheapest > budget) {
      break;
    }
    draw_samples(&greedy);
  }
  heap_free(task, &greedy.heap);
}
