#include "strong-area.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The most items that one may wait for. It bounds the time of order_delay(). */
#define LONGEST_DELAY 32

typedef struct {
  double size;
  int32_t step;
  int32_t item;
} sized_item_t;

strong_order_t order_new(const strong_problem_t *problem) {
  const size_t room = (size_t)problem->free_items + 1;
  return (strong_order_t){TASK_ALLOC(problem->task, room, int32_t),
                          TASK_ALLOC(problem->task, room, double), 0, INFINITY};
}

void order_free(const strong_problem_t *problem, const strong_order_t *order) {
  task_free(problem->task, order->items);
  task_free(problem->task, order->largest);
}

void order_copy(const strong_problem_t *problem, const strong_order_t *from,
                strong_order_t *to) {
  const size_t steps = (size_t)problem->free_items;
  memcpy(to->items, from->items, steps * sizeof *to->items);
  memcpy(to->largest, from->largest, (steps + 1) * sizeof *to->largest);
  to->root = from->root;
  to->area = from->area;
}

static int larger_first(const void *left, const void *right) {
  const sized_item_t *one = left;
  const sized_item_t *two = right;
  return one->size != two->size
             ? (one->size < two->size) - (one->size > two->size)
             : one->step - two->step;
}

static double area_of(const strong_problem_t *problem,
                      const strong_order_t *order, double least) {
  double area = 0;
  for (int32_t step = 0; step < problem->free_items; step++) {
    area += strong_cost(problem, order->items[step]) *
            fmax(least, order->largest[step + 1]);
  }
  return area;
}

double order_settle(forest_t *forest, double least, strong_order_t *order) {
  const strong_problem_t *problem = forest->problem;
  const int32_t steps = problem->free_items;
  sized_item_t *sized = TASK_ALLOC(problem->task, steps, sized_item_t);
  if (task_stopped(problem->task)) {
    return INFINITY;
  }
  forest_curve(forest, order->items, steps, order->largest);
  const double before = area_of(problem, order, least);
  order->root = problem->nodes > 0 ? forest_root(forest, 0, steps) : 0;
  forest_sizes(forest, order->items, order->largest);
  for (int32_t step = 0; step < steps; step++) {
    sized[step] =
        (sized_item_t){order->largest[step], step, order->items[step]};
  }
  qsort(sized, (size_t)steps, sizeof *sized, larger_first);
  for (int32_t step = 0; step < steps; step++) {
    order->items[step] = sized[step].item;
    order->largest[step] = fmax(sized[step].size, order->largest[steps]);
  }
  order->area = area_of(problem, order, least);
  task_free(problem->task, sized);
  return before;
}

int32_t order_steps_to(const strong_problem_t *problem,
                       const strong_order_t *order, double limit) {
  for (int32_t step = 0; step <= problem->free_items; step++) {
    if (order->largest[step] <= limit) {
      return step;
    }
  }
  return -1;
}

double order_delay(const strong_problem_t *problem, const strong_order_t *order,
                   int32_t *items) {
  const int32_t steps = problem->free_items;
  /* From each step on: the least area, and how long its own item then waits. */
  double *area = TASK_ALLOC(problem->task, (size_t)steps + 1, double);
  int32_t *wait = TASK_ALLOC(problem->task, steps, int32_t);
  if (task_stopped(problem->task)) {
    return INFINITY;
  }
  const int32_t longest = problem->scenario.cost ? LONGEST_DELAY : 0;
  for (int32_t step = steps - 1; step >= 0; step--) {
    const double cost = strong_cost(problem, order->items[step]);
    double others = 0;
    area[step] = cost * order->largest[step + 1] + area[step + 1];
    for (int32_t last = step + 1; last < steps && last <= step + longest;
         last++) {
      others += strong_cost(problem, order->items[last]) * order->largest[step];
      const double delayed =
          others + cost * order->largest[last + 1] + area[last + 1];
      if (delayed < area[step]) {
        area[step] = delayed;
        wait[step] = last - step;
      }
    }
  }
  for (int32_t step = 0; step < steps; step += wait[step] + 1) {
    memcpy(items + step, order->items + step + 1,
           (size_t)wait[step] * sizeof *items);
    items[step + wait[step]] = order->items[step];
  }
  const double least = area[0];
  task_free(problem->task, area);
  task_free(problem->task, wait);
  return least;
}
